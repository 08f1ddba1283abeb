package dev.npi.io.internal.layout;

import dev.npi.core.Lifetimes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of each bucket of one thread. A file may have a hundred thousand subsets of ten rows each, and a
 * builder for each would take many times their memory. A bucket's rows lie together in pages, to be read back quickly.
 */
final class RowLog {
    /** Stands for the row before a bucket's first. */
    static final int NONE = -1;

    private static final int CENSORED = 0;
    /** A page is a link to the previous row, and then rows of two values each: the time, and the count with the outcome. */
    private static final int PAGE = 16;

    private static final int CHUNK = PAGE << 10;

    private final List<long[]> chunks = new ArrayList<>();
    private final List<String> modes = new ArrayList<>(List.of(""));
    private final Map<String, Integer> outcomes = new HashMap<>();
    private int size;

    /** Adds units that failed by a mode, or with none were censored, and returns the place of that row. */
    int add(int previous, double time, @Nullable String mode, long count) {
        int row = previous == NONE || (previous + 2) % PAGE == 0 ? addPage(previous) + 2 : previous + 2;
        long[] chunk = chunks.get(row / CHUNK);
        chunk[row % CHUNK] = Double.doubleToRawLongBits(time);
        chunk[row % CHUNK + 1] = count << 32 | (mode == null ? CENSORED : outcome(mode));
        return row;
    }

    /** Says whether there is a place for a row of so many units. */
    boolean takes(long count) {
        return count <= Integer.MAX_VALUE && size < Integer.MAX_VALUE - CHUNK;
    }

    /** Adds a row and all the earlier ones of its bucket to a builder. */
    void replay(int last, Lifetimes.Builder units) {
        int row = last;
        while (row != NONE) {
            long[] chunk = chunks.get(row / CHUNK);
            int at = row % CHUNK;
            int outcome = (int) chunk[at + 1];
            if (outcome == CENSORED) {
                units.censored(Double.longBitsToDouble(chunk[at]), chunk[at + 1] >> 32);
            } else {
                units.failed(Double.longBitsToDouble(chunk[at]), modes.get(outcome), chunk[at + 1] >> 32);
            }
            row = row % PAGE == 2 ? (int) chunk[at - 2] : row - 2;
        }
    }

    private int addPage(int previous) {
        if (size % CHUNK == 0) {
            chunks.add(new long[CHUNK]);
        }
        chunks.get(size / CHUNK)[size % CHUNK] = previous;
        size += PAGE;
        return size - PAGE;
    }

    private int outcome(String mode) {
        Integer outcome = outcomes.get(mode);
        if (outcome == null) {
            outcome = modes.size();
            outcomes.put(mode, outcome);
            modes.add(mode);
        }
        return outcome;
    }
}
