package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * Confidence limits for a share of all units of a kind. They say how far sampling noise may have misled, where
 * {@link ProbabilityBounds} say what to expect of one next unit.
 */
public record ConfidenceLimits(double lower, double upper) {
    /** Requires {@code 0 <= lower <= upper <= 1}. */
    public ConfidenceLimits {
        checkArgument(
                0 <= lower && lower <= upper && upper <= 1,
                "Need 0 <= lower <= upper <= 1, got [%s, %s].",
                lower,
                upper);
    }

    /**
     * Returns two-sided limits: a low quantile of the least share that the data allow, and a high one of the greatest.
     *
     * @param level above 0 and below 1, such as 0.95
     */
    public static ConfidenceLimits of(Share least, Share greatest, double level) {
        double tail = tail(level);
        double upper = greatest.quantile(1 - tail);
        return new ConfidenceLimits(Math.min(upper, least.quantile(tail)), upper);
    }

    /** Returns the probability that each limit may miss with. */
    static double tail(double level) {
        checkArgument(
                0 < level && level < 1,
                "A confidence level must lie between 0 and 1, such as 0.95, but got %s.",
                level);
        return Math.max(Math.ulp(1.0), (1 - level) / 2);
    }
}
