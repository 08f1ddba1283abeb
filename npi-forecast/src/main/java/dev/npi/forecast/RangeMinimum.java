package dev.npi.forecast;

import java.util.stream.IntStream;

/** Finds the least of any range of some numbers in O(log n), and at once if they never rise. */
final class RangeMinimum {
    /** The tree stands on blocks of so many values, which keeps it small. */
    private static final int BLOCK = 16;

    private final UnitCounts values;
    private final boolean rising;
    private final int blocks;
    /** Node i holds the lesser of nodes 2i and 2i + 1. The blocks are the nodes from {@code blocks} on. */
    private final long[] nodes;

    RangeMinimum(UnitCounts values) {
        this.values = values;
        rising = IntStream.range(1, values.size()).anyMatch(i -> values.get(i) > values.get(i - 1));
        blocks = rising ? values.size() / BLOCK : 0;
        nodes = new long[2 * blocks];
        for (int i = nodes.length - 1; i > 0; i--) {
            nodes[i] = i < blocks
                    ? Math.min(nodes[2 * i], nodes[2 * i + 1])
                    : scan((i - blocks) * BLOCK, (i - blocks + 1) * BLOCK);
        }
    }

    /** Returns the least of the values from one index to another, both included. */
    long of(int first, int last) {
        long least = values.get(last);
        if (!rising) {
            return least;
        }
        int low = (first + BLOCK - 1) / BLOCK;
        int high = last / BLOCK;
        if (low >= high) {
            return Math.min(least, scan(first, last));
        }
        least = Math.min(least, Math.min(scan(first, low * BLOCK), scan(high * BLOCK, last)));
        for (low += blocks, high += blocks; low < high; low /= 2, high /= 2) {
            least = low % 2 == 1 ? Math.min(least, nodes[low++]) : least;
            least = high % 2 == 1 ? Math.min(least, nodes[high - 1]) : least;
        }
        return least;
    }

    private long scan(int from, int to) {
        long least = Long.MAX_VALUE;
        for (int i = from; i < to; i++) {
            least = Math.min(least, values.get(i));
        }
        return least;
    }
}
