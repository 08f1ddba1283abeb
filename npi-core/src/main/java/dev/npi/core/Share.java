package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * A share of the population, such as the part that outlives some age, of which the data give the mean and the variance.
 * It is taken to have the beta distribution with those two moments.
 *
 * @param mean the expected share
 * @param complement one minus the mean, which is kept apart so that it has all its digits when it is small
 * @param variance its variance
 */
public record Share(double mean, double complement, double variance) {
    /** With both shapes past this, the Cornish-Fisher expansion is right to rounding, and the beta function is slow. */
    private static final double NEARLY_NORMAL = 1e6;

    private static final double LOG_OF_NOTHING = -700;

    /** Requires a mean and a complement that add up to 1, and a variance of 0 or more. */
    public Share {
        if (!(mean >= 0 && complement >= 0 && Math.abs(mean + complement - 1) < 1e-6 && variance >= 0)) {
            throw new IllegalArgumentException("No share has the mean " + mean + ", the complement " + complement
                    + " and the variance " + variance + ".");
        }
    }

    /** Returns the value that the share stays below with a probability, which must lie between 0 and 1. */
    public double quantile(double probability) {
        checkArgument(
                0 < probability && probability < 1, "A probability must lie between 0 and 1, but got %s.", probability);
        if (isFixed()) {
            return Math.min(1, mean);
        }
        return mean <= complement
                ? ofSmallShare(mean * size(), complement * size(), probability)
                : 1 - ofSmallShare(complement * size(), mean * size(), 1 - probability);
    }

    /** Says whether a quantile is at most some value, mostly without finding it. */
    boolean quantileIsAtMost(double probability, double value) {
        return (isFixed() || Math.min(mean, complement) * size() > NEARLY_NORMAL)
                ? quantile(probability) <= value
                : RegularizedBeta.value(value, mean * size(), complement * size()) >= probability;
    }

    /** Returns the sum of the two shapes. */
    private double size() {
        return mean * complement / variance - 1;
    }

    private boolean isFixed() {
        return variance == 0 || !(mean * size() > 0 && complement * size() > 0);
    }

    private static double ofSmallShare(double alpha, double beta, double probability) {
        if (alpha > NEARLY_NORMAL) {
            return nearlyNormal(alpha, beta, probability);
        }
        // On the logarithm, so that a limit near 0 keeps its digits.
        DoubleUnaryOperator excess = log -> RegularizedBeta.value(StrictMath.exp(log), alpha, beta) - probability;
        if (excess.applyAsDouble(LOG_OF_NOTHING) >= 0) {
            return 0;
        }
        double start = Math.max(LOG_OF_NOTHING, StrictMath.log(alpha / (alpha + beta)));
        return StrictMath.exp(new BrentSolver(1e-15, 1e-14, 0).findRoot(excess, LOG_OF_NOTHING, start, 0));
    }

    private static double nearlyNormal(double alpha, double beta, double probability) {
        double size = alpha + beta;
        double mean = alpha / size;
        double spread = mean * (beta / size);
        double tilt = (beta - alpha) / size;
        double skewness = 2 * tilt * Math.sqrt((size + 1) / spread) / (size + 2);
        double kurtosis = 6 * (tilt * tilt * (size + 1) / (spread * (size + 2)) - 1) / (size + 3);
        double z = -Math.sqrt(2) * InverseErfc.value(2 * probability);
        double corrected = z
                + skewness * (z * z - 1) / 6
                + kurtosis * z * (z * z - 3) / 24
                - skewness * skewness * z * (2 * z * z - 5) / 36;
        return mean + corrected * Math.sqrt(spread / (size + 1));
    }
}
