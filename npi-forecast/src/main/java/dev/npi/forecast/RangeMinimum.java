package dev.npi.forecast;

import java.util.stream.IntStream;

/** Finds the least of any range of some numbers in O(log n), and at once if they never rise. */
final class RangeMinimum {
    private final long[] values;
    /** Node i holds the lesser of nodes 2i and 2i + 1. The values are the nodes from {@code values.length} on. */
    private final long[] nodes;

    RangeMinimum(long[] values) {
        this.values = values;
        boolean rising = IntStream.range(1, values.length).anyMatch(i -> values[i] > values[i - 1]);
        nodes = new long[rising ? values.length : 0];
        for (int i = nodes.length - 1; i > 0; i--) {
            nodes[i] = Math.min(node(2 * i), node(2 * i + 1));
        }
    }

    /** Returns the least of the values from one index to another, both included. */
    long of(int first, int last) {
        long least = values[last];
        if (nodes.length > 0) {
            for (int low = first + nodes.length, high = last + nodes.length; low < high; low /= 2, high /= 2) {
                least = low % 2 == 1 ? Math.min(least, node(low++)) : least;
                least = high % 2 == 1 ? Math.min(least, node(high - 1)) : least;
            }
        }
        return least;
    }

    private long node(int index) {
        return index < values.length ? nodes[index] : values[index - values.length];
    }
}
