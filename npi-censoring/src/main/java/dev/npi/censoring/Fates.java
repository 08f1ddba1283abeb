package dev.npi.censoring;

import dev.npi.core.Lifetimes;
import dev.npi.core.Observation;
import java.util.SplittableRandom;

/**
 * How many running units await each fate of the data, in the order of {@link Lifetimes#observations}.
 *
 * <p>The counts sit in a tree of sums, so that a random withdrawal visits only the branches that it takes units from.
 */
final class Fates {
    private final long[] sums;
    private final int leaves;
    private final SplittableRandom random;
    private int next;

    Fates(Lifetimes data, long seed) {
        long[] counts = data.observations().mapToLong(Observation::count).toArray();
        leaves = Math.max(1, counts.length);
        sums = new long[2 * leaves];
        System.arraycopy(counts, 0, sums, leaves, counts.length);
        for (int node = leaves - 1; node > 0; node--) {
            sums[node] = sums[2 * node] + sums[2 * node + 1];
        }
        random = new SplittableRandom(seed);
    }

    /** Removes the units of the earliest fate that is left, and returns how many they are. */
    long takeNext() {
        int leaf = leaves + next++;
        long count = sums[leaf];
        for (int node = leaf; node > 0 && count > 0; node /= 2) {
            sums[node] -= count;
        }
        return count;
    }

    /** Removes some of the running units, each as likely as any other. */
    void withdraw(long count) {
        withdraw(1, count);
    }

    private void withdraw(int node, long count) {
        if (count > 0 && node < leaves) {
            long left = Hypergeometric.sample(sums[2 * node], sums[2 * node + 1], count, random);
            withdraw(2 * node, left);
            withdraw(2 * node + 1, count - left);
        }
        sums[node] -= count;
    }
}
