package dev.npi.censoring;

import java.util.SplittableRandom;

/**
 * Draws without replacement from two piles, in a time that grows as the square root of the number drawn.
 *
 * <p>The statistics libraries stop at 2^31 units.
 */
record Hypergeometric(long first, long second, long draws) {
    private static final double NEGLIGIBLE = 1e-17;

    /** Returns how many of the draws come from the first pile. */
    static long sample(long first, long second, long draws, SplittableRandom random) {
        return new Hypergeometric(first, second, draws).invert(random.nextDouble());
    }

    private long invert(double uniform) {
        long least = Math.max(0, draws - second);
        long most = Math.min(draws, first);
        long peak = Math.max(least, Math.min(most, (long) ((draws + 1.0) * (first + 1.0) / (first + second + 2.0))));
        double total = 1;
        double weight = 1;
        for (long k = peak; k < most && weight > NEGLIGIBLE; k++) {
            weight *= ratio(k);
            total += weight;
        }
        long k = peak;
        weight = 1;
        while (k > least && weight > NEGLIGIBLE) {
            weight /= ratio(--k);
            total += weight;
        }
        double rest = uniform * total - weight;
        while (rest > 0 && k < most && (k < peak || weight > NEGLIGIBLE)) {
            weight *= ratio(k++);
            rest -= weight;
        }
        return k;
    }

    /** Returns the probability of k + 1 over that of k. */
    private double ratio(long k) {
        return (double) (first - k) * (draws - k) / ((k + 1.0) * (second - draws + k + 1.0));
    }
}
