package dev.npi.systems;

import dev.npi.core.spi.Words;

/** The limits of size and work that the manual states. Within them, any structure is handled in a heap of 256 MB. */
final class Limits {
    static final int COMPONENTS = 5_000;
    /** Names, gates and links, each counted wherever it stands. */
    static final int ENTRIES = 100_000;

    static final int NESTING = 300;

    /** The nodes of one decision diagram, with those that were needed on the way. */
    static final int NODES = 1 << 22;
    /** The steps that one attempt at a diagram may take. */
    static final long STEPS = 12_000_000;
    /** The nodes of a diagram that is kept, and passed over for each answer. */
    static final int KEPT_NODES = 1 << 21;

    private Limits() {}

    static void checkComponents(long count, Place place) {
        if (count > COMPONENTS) {
            throw place.refusal("A structure may have at most " + Words.count(COMPONENTS)
                    + " components. Take its parts one at a time.");
        }
    }

    static void checkEntries(int count, Place place) {
        if (count > ENTRIES) {
            throw place.refusal("A structure may have at most " + Words.count(ENTRIES)
                    + " names and gates in all. Name a block that repeats, or take its parts one at a time.");
        }
    }

    static void checkNesting(int depth, Place place) {
        if (depth > NESTING) {
            throw place.refusal("Blocks may be nested at most " + NESTING + " deep. Join them in wider gates.");
        }
    }

    static TooComplexException tooMuchWork() {
        return new TooComplexException(
                "The structure is too large or too interconnected to work out within the work limit."
                        + " Take its parts one at a time, or share fewer components between them.");
    }
}
