package dev.npi.core;

import java.util.Comparator;

/**
 * A lower and an upper probability for one event.
 *
 * <p>The lower is the evidence for the event, one minus the upper is the evidence against it, and the gap is what the
 * data leave open. This is not a confidence interval.
 */
public record ProbabilityBounds(double lower, double upper) {
    private static final double ROUNDING = 1e-8;

    /** Requires {@code 0 <= lower <= upper <= 1}. */
    public ProbabilityBounds {
        if (!(0 <= lower && lower <= upper && upper <= 1)) {
            throw new IllegalArgumentException("Need 0 <= lower <= upper <= 1, got [" + lower + ", " + upper + "].");
        }
    }

    /**
     * Returns bounds that were computed in floating point, mending an overshoot of up to 1e-8.
     *
     * @throws IllegalArgumentException if they are further out of order than rounding explains
     */
    public static ProbabilityBounds clamped(double lower, double upper) {
        if (!(-ROUNDING <= lower && lower <= upper + ROUNDING && upper <= 1 + ROUNDING)) {
            return new ProbabilityBounds(lower, upper);
        }
        double top = Math.max(0, Math.min(1, upper));
        return new ProbabilityBounds(Math.max(0, Math.min(top, lower)), top);
    }

    /** Returns the order of falling lower, then falling upper bound. Bounds that agree to 12 digits are equal in it. */
    public static Comparator<ProbabilityBounds> highestFirst() {
        return (one, other) -> {
            int order = Long.compare(leadingBits(other.lower), leadingBits(one.lower));
            return order != 0 ? order : Long.compare(leadingBits(other.upper), leadingBits(one.upper));
        };
    }

    /** Returns the upper minus the lower probability. */
    public double imprecision() {
        return upper - lower;
    }

    /** Returns the bounds for the event not happening. */
    public ProbabilityBounds complement() {
        return new ProbabilityBounds(1 - upper, 1 - lower);
    }

    private static long leadingBits(double probability) {
        return (Double.doubleToLongBits(probability + 0.0) + (1 << 11)) >> 12;
    }
}
