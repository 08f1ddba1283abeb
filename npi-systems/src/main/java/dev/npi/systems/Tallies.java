package dev.npi.systems;

import java.util.Arrays;

/**
 * Numbers the tallies that can be met on a way through a diagram. A tally says, for each type of which some components
 * are behind and some still ahead, how many were seen and how many of those had failed.
 */
final class Tallies {
    private static final int MOST_NUMBERS = 3_000_000;

    /** Three numbers for each type, in order of type: the type, those seen, and those failed. */
    private final Numbering numbering = new Numbering();

    private final int[] lastVariables;
    private final int[] scratch;

    /** Takes the last variable of each type, past which its count is of no more use. */
    Tallies(int[] lastVariables) {
        this.lastVariables = lastVariables;
        scratch = new int[3 * lastVariables.length];
    }

    int[] get(int tally) {
        return numbering.get(tally);
    }

    /** Returns where a type stands in a tally, or would stand. */
    static int indexOf(int[] tally, int type) {
        int index = 0;
        while (index < tally.length && tally[index] < type) {
            index += 3;
        }
        return index;
    }

    /** Returns a tally that has an entry for a type, if only of none seen. */
    static int[] including(int[] tally, int type) {
        int index = indexOf(tally, type);
        if (index < tally.length && tally[index] == type) {
            return tally;
        }
        int[] longer = Arrays.copyOf(tally, tally.length + 3);
        System.arraycopy(tally, index, longer, index + 3, tally.length - index);
        Arrays.fill(longer, index, index + 3, 0);
        longer[index] = type;
        return longer;
    }

    /** Returns the number of a tally, less the types that have no component at or after a variable. */
    int numberAt(int[] tally, int variable) {
        int length = 0;
        for (int index = 0; index < tally.length; index += 3) {
            if (lastVariables[tally[index]] >= variable) {
                scratch[length++] = tally[index];
                scratch[length++] = tally[index + 1];
                scratch[length++] = tally[index + 2];
            }
        }
        if (numbering.volume() > MOST_NUMBERS) {
            throw Limits.tooMuchWork();
        }
        return numbering.numberOf(scratch, length);
    }
}
