package dev.npi.precedence;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Counts the orderings of {@code x} units of X among {@code y} units of Y by what happens before the {@code r}-th Y.
 *
 * <p>Each term follows from the one before by small factors, so no two long numbers are multiplied needlessly.
 */
record Arrangements(long x, long y, long r) {
    /** Words of arithmetic that take a few seconds. The rank sums for 250 units a group fit, at any stop. */
    private static final double WORK_LIMIT = 3e8;

    boolean canCountFailures() {
        return (x + 1.0) * wordsPerStep() <= WORK_LIMIT;
    }

    boolean canCountRankSums() {
        return ((r - 1.0) * x * x / 2 + x + 1) * wordsPerStep() <= WORK_LIMIT
                // Scores are longs.
                && (double) x * (y + r) < 0x1p60;
    }

    BigInteger total() {
        return binomial(x + y, Math.min(x, y));
    }

    /** Counts those with at least {@code observed} X before the stop. */
    BigInteger withAtLeast(long observed) {
        BigInteger count = total();
        BigInteger exactly = tails();
        for (long s = 0; s < observed; s++) {
            count = count.subtract(exactly);
            exactly = scale(scale(exactly, x - s, x + y - r - s), s + r, s + 1);
        }
        return count;
    }

    /** Counts those with at least {@code observed} X in one gap, by inclusion and exclusion over the gaps. */
    BigInteger withRunOfAtLeast(long observed) {
        if (observed == 0) {
            return total();
        }
        BigInteger count = BigInteger.ZERO;
        BigInteger term = total();
        long free = x;
        for (long gaps = 1; gaps <= r && free >= observed; gaps++) {
            for (long i = 0; i < observed; i++) {
                term = scale(term, free, free + y);
                free--;
            }
            term = scale(term, r - gaps + 1, gaps);
            count = gaps % 2 == 1 ? count.add(term) : count.subtract(term);
        }
        return count;
    }

    /**
     * Counts, for each slope, those whose score {@code 2 v - slope * s} is at most the observed one. Here s is the
     * number of X before the stop, and v the number of pairs of such an X and an earlier Y.
     *
     * <p>For given s, the counts by v are the coefficients of the Gaussian binomial [s + r - 1 choose s].
     */
    BigInteger[] withScoreAtMost(long[] slopes, long observedS, long observedV) {
        BigInteger[] counts = new BigInteger[slopes.length];
        Arrays.fill(counts, BigInteger.ZERO);
        BigInteger[] byV = new BigInteger[Math.toIntExact(x * (r - 1) + 1)];
        Arrays.fill(byV, BigInteger.ZERO);
        byV[0] = BigInteger.ONE;
        BigInteger tails = tails();
        for (int s = 0; s <= x; s++) {
            int degree = (int) (s * (r - 1));
            if (s > 0) {
                nextGaussianBinomial(byV, s, degree);
                tails = scale(tails, x - s + 1, x + y - r - s + 1);
            }
            long[] lastV = new long[slopes.length];
            for (int i = 0; i < slopes.length; i++) {
                lastV[i] = Math.min(degree, observedV + Math.floorDiv(slopes[i] * (s - observedS), 2));
            }
            BigInteger running = BigInteger.ZERO;
            for (int v = 0, end = (int) Math.max(-1, Longs.max(lastV)); v <= end; v++) {
                running = running.add(byV[v]);
                for (int i = 0; i < slopes.length; i++) {
                    counts[i] = lastV[i] == v ? counts[i].add(running.multiply(tails)) : counts[i];
                }
            }
        }
        return counts;
    }

    /** Multiplies by 1 - z^(s + r - 1) and divides by 1 - z^s. Terms above the new degree cancel, so none is kept. */
    private void nextGaussianBinomial(BigInteger[] coefficients, int s, int degree) {
        int shift = (int) (s + r - 1);
        for (int v = degree; v >= shift; v--) {
            coefficients[v] = coefficients[v].subtract(coefficients[v - shift]);
        }
        for (int v = s; v <= degree; v++) {
            coefficients[v] = coefficients[v].add(coefficients[v - s]);
        }
    }

    /** Returns the number of ways to order the units after the stop, given no X before it. */
    private BigInteger tails() {
        return binomial(x + y - r, Math.min(x, y - r));
    }

    private double wordsPerStep() {
        double fewer = (double) Math.min(x, y);
        double bits = fewer * Math.log(Math.E * (x + y) / fewer) / Math.log(2);
        return 8 + bits / 32;
    }

    /** Guava's binomial takes only ints, and one group may have billions of units. */
    private static BigInteger binomial(long n, long k) {
        BigInteger value = BigInteger.ONE;
        for (long i = 1; i <= k; i++) {
            value = scale(value, n - k + i, i);
        }
        return value;
    }

    private static BigInteger scale(BigInteger value, long numerator, long denominator) {
        return value.multiply(BigInteger.valueOf(numerator)).divide(BigInteger.valueOf(denominator));
    }
}
