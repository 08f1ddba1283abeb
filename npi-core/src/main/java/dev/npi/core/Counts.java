package dev.npi.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of counts that takes a byte for each until one needs more. Where times are distinct, nearly all are 1. */
final class Counts {
    private byte[] small;
    private long @Nullable [] large;

    Counts(int capacity) {
        small = new byte[capacity];
    }

    /** Uses the given array. */
    Counts(long[] counts) {
        this(0);
        large = counts;
    }

    long get(int index) {
        return large == null ? small[index] : large[index];
    }

    void set(int index, long count) {
        if (large == null && count > Byte.MAX_VALUE) {
            large = toArray();
            small = new byte[0];
        }
        if (large == null) {
            small[index] = (byte) count;
        } else {
            large[index] = count;
        }
    }

    /** Returns them as longs, in the array that it uses if it has one. */
    long[] toArray() {
        if (large != null) {
            return large;
        }
        long[] all = new long[small.length];
        Arrays.setAll(all, index -> small[index]);
        return all;
    }

    Counts copyOfFirst(int size) {
        if (large != null) {
            return new Counts(Arrays.copyOf(large, size));
        }
        var copy = new Counts(size);
        System.arraycopy(small, 0, copy.small, 0, size);
        return copy;
    }
}
