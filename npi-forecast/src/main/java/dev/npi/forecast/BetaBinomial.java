package dev.npi.forecast;

import dev.npi.core.Share;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The failures among some units, if the share that fails has a beta distribution.
 *
 * @param failing the first shape of that distribution
 * @param lasting the second
 */
record BetaBinomial(long units, double failing, double lasting) {
    /** A table for this standard deviation has up to two million entries. A wider one is all but continuous. */
    private static final double MAX_DEVIATION = 20_000;

    private static final long ALWAYS_TABULATED = 1_000_000;
    /** With both shapes past this, a beta distribution is a slightly skewed normal one, and its function is slow. */
    private static final double NEARLY_NORMAL = 1e6;

    /** Matches the two moments of a share. If it is 0 or 1 for certain, one shape is 0. */
    static BetaBinomial of(long units, Share surviving) {
        double size = surviving.mean() * surviving.complement() / surviving.variance() - 1;
        if (size > 0 && Double.isFinite(size)) {
            return new BetaBinomial(units, surviving.complement() * size, surviving.mean() * size);
        }
        return new BetaBinomial(units, Math.rint(surviving.complement()), Math.rint(surviving.mean()));
    }

    boolean isCertain() {
        return failing == 0 || lasting == 0;
    }

    /** A very small shape gives a long tail, which the deviation does not show. */
    boolean isTabulated() {
        double variance = mean() * (lasting / size()) * (size() + units) / (size() + 1);
        boolean shortTail = lasting >= 0.5 && (failing >= 0.5 || units / size() <= MAX_DEVIATION);
        return units <= ALWAYS_TABULATED || (variance <= MAX_DEVIATION * MAX_DEVIATION && shortTail);
    }

    Distribution distribution() {
        if (isCertain()) {
            return Distribution.certain(failing == 0 ? 0 : units);
        }
        return isTabulated() ? tabulated() : this::atMostIfContinuous;
    }

    private double size() {
        return failing + lasting;
    }

    private double mean() {
        return units * (failing / size());
    }

    /** Walks down from the mean to the first count that matters, and then up to the last. */
    private Distribution tabulated() {
        long middle = Math.min(units, Math.round(mean()));
        long first = middle;
        double weight = 1;
        while (first > 0 && weight > Distribution.NEGLIGIBLE) {
            weight /= riseAfter(--first);
        }
        DoubleStream.Builder weights = DoubleStream.builder().add(weight);
        for (long count = first; count < middle || (count < units && weight > Distribution.NEGLIGIBLE); count++) {
            weight *= riseAfter(count);
            weights.add(weight);
        }
        return Distribution.weighted(first, weights.build().toArray());
    }

    /** Returns the probability of one more failure than a count, over that of the count. */
    private double riseAfter(long count) {
        return (units - count) * (count + failing) / ((count + 1) * (units - count - 1 + lasting));
    }

    /** Takes the count, over all the units, for a beta variable with the same two moments. */
    private double atMostIfContinuous(long count) {
        if (count >= units) {
            return 1;
        }
        double shrinking = (units - 1) / (size() + units);
        double alpha = failing * shrinking;
        double beta = lasting * shrinking;
        double share = (count + 0.5) / units;
        if (Math.min(alpha, beta) < NEARLY_NORMAL) {
            return RegularizedBeta.value(share, alpha, beta);
        }
        double sum = alpha + beta;
        double z = (share - alpha / sum) * sum * Math.sqrt((sum + 1) / (alpha * beta));
        double skewness = 2 * (beta - alpha) * Math.sqrt((sum + 1) / (alpha * beta)) / (sum + 2);
        double near = Math.max(-40, Math.min(40, z));
        return Erfc.value((skewness * (near * near - 1) / 6 - near) / Math.sqrt(2)) / 2;
    }
}
