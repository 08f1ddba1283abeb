package dev.npi.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of numbers of units, which takes an int for each until one needs more. */
final class UnitCounts {
    private final int size;
    private int[] small;
    private long @Nullable [] large;

    UnitCounts(int size) {
        this.size = size;
        small = new int[size];
    }

    int size() {
        return size;
    }

    long get(int index) {
        return large == null ? small[index] : large[index];
    }

    void set(int index, long count) {
        if (large == null && count > Integer.MAX_VALUE) {
            large = Arrays.stream(small).asLongStream().toArray();
            small = new int[0];
        }
        if (large == null) {
            small[index] = (int) count;
        } else {
            large[index] = count;
        }
    }
}
