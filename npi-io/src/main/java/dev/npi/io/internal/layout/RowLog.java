package dev.npi.io.internal.layout;

import dev.npi.core.Lifetimes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of each bucket of one thread, in the order read. A file may have a hundred thousand subsets of ten
 * rows each, and a builder for each would take many times their memory.
 */
final class RowLog {
    /** Stands for the row before a bucket's first. */
    static final int NONE = -1;

    private static final int CHUNK_ROWS = 1 << 12;
    private static final int CENSORED = 0;

    /** A row is its time, its count, and its outcome with the place of its bucket's previous row. */
    private static final int WIDTH = 3;

    private final List<long[]> chunks = new ArrayList<>();
    private final List<String> modes = new ArrayList<>(List.of(""));
    private final Map<String, Integer> outcomes = new HashMap<>();
    private int size;

    /** Adds units that failed by a mode, or with none were censored, and returns the place of that row. */
    int add(int previous, double time, @Nullable String mode, long count) {
        if (size % CHUNK_ROWS == 0) {
            chunks.add(new long[WIDTH * CHUNK_ROWS]);
        }
        long[] chunk = chunks.get(size / CHUNK_ROWS);
        int at = WIDTH * (size % CHUNK_ROWS);
        chunk[at] = Double.doubleToRawLongBits(time);
        chunk[at + 1] = count;
        chunk[at + 2] = (long) previous << 32 | (mode == null ? CENSORED : outcome(mode));
        return size++;
    }

    /** Adds a row and all the earlier ones of its bucket to a builder. */
    void replay(int last, Lifetimes.Builder units) {
        int row = last;
        while (row != NONE) {
            long[] chunk = chunks.get(row / CHUNK_ROWS);
            int at = WIDTH * (row % CHUNK_ROWS);
            int outcome = (int) chunk[at + 2];
            if (outcome == CENSORED) {
                units.censored(Double.longBitsToDouble(chunk[at]), chunk[at + 1]);
            } else {
                units.failed(Double.longBitsToDouble(chunk[at]), modes.get(outcome), chunk[at + 1]);
            }
            row = (int) (chunk[at + 2] >> 32);
        }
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
