package dev.npi.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rows of a time, an outcome and a count, in arrays of a fixed capacity. */
final class Rows {
    final double[] times;
    final char[] outcomes;
    /** Absent for as long as every row is one unit. */
    long @Nullable [] counts;

    int size;

    Rows(int capacity, boolean counted) {
        this(new double[capacity], new char[capacity], counted ? new long[capacity] : null, 0);
    }

    Rows(double[] times, char[] outcomes, long @Nullable [] counts, int size) {
        this.times = times;
        this.outcomes = outcomes;
        this.counts = counts;
        this.size = size;
    }

    void add(double time, int outcome, long count) {
        if (counts == null && count != 1) {
            counts = new long[times.length];
            Arrays.fill(counts, 0, size, 1);
        }
        if (counts != null) {
            counts[size] = count;
        }
        times[size] = time;
        outcomes[size++] = (char) outcome;
    }

    long count(int row) {
        return counts == null ? 1 : counts[row];
    }

    /** The bits of times that are not negative order as the times do. */
    long bits(int row) {
        return Double.doubleToRawLongBits(times[row]);
    }
}
