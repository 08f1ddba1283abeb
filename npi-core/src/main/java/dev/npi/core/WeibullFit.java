package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The Weibull distribution that fits a sample best, by maximum likelihood with right censoring and delayed entry.
 * Unlike the rest of this package it assumes a shape: survival to age t is exp(-(t / scale)^shape).
 *
 * <p>It counts failures by any mode, and takes an age of 0 as half the least positive one. There is no fit without two
 * distinct failure ages, or if the likelihood has no maximum. A fit takes about ten sweeps, and is immutable.
 */
public final class WeibullFit {
    /** A likelihood that still rises at one of these is taken to have no maximum. */
    private static final double LEAST_SHAPE = 1e-2;

    private static final double GREATEST_SHAPE = 1e6;

    private final WeibullProfile profile;

    private WeibullFit(WeibullProfile profile) {
        this.profile = profile;
    }

    /** Returns the fit to a sample, if there is one. */
    public static Optional<WeibullFit> of(Lifetimes sample) {
        return of(Rates.of(sample));
    }

    /**
     * Returns the fit to the sample behind some rates, which may have delayed entry. After {@link Rates#givenAge}, it
     * rests on the later ages alone.
     *
     * @throws IllegalArgumentException if the sample has inspections
     */
    public static Optional<WeibullFit> of(Rates rates) {
        return constrained(rates, 0, LEAST_SHAPE, GREATEST_SHAPE)
                .filter(fit -> LEAST_SHAPE < fit.shape() && fit.shape() < GREATEST_SHAPE);
    }

    /**
     * Returns the best fit whose shape lies within two limits, which is safer to extrapolate.
     *
     * @param earlier how long before its recorded age each failure is taken to have happened: half a period for ages
     *     that were rounded up to whole periods, and else 0. No failure may be moved to before its unit's entry
     */
    public static Optional<WeibullFit> constrained(
            Rates rates, double earlier, double leastShape, double greatestShape) {
        checkArgument(
                rates.windows instanceof WatchedWindows, "A Weibull fit needs known failure times, not inspections.");
        checkArgument(
                0 < leastShape && leastShape <= greatestShape && Double.isFinite(greatestShape),
                "Need 0 < least shape <= greatest shape, got [%s, %s].",
                leastShape,
                greatestShape);
        var ages = new WeibullProfile.Ages(rates.windows, Checks.time(earlier));
        return Optional.of(ages)
                .filter(WeibullProfile.Ages::suffice)
                .map(enough -> WeibullProfile.best(enough, leastShape, greatestShape))
                .filter(best -> Double.isFinite(best.logScale()))
                .map(WeibullFit::new);
    }

    /** Returns the shape. Below 1 the failure rate falls with age, and above 1 it rises. */
    public double shape() {
        return profile.shape();
    }

    /** Returns the scale, or characteristic life: the age by which 63.2% have failed. */
    public double scale() {
        return Math.exp(profile.logScale());
    }

    /** Returns the lower of the shape's two-sided Wald limits at a level such as 0.95, formed on its logarithm. */
    public double lowerShape(double level) {
        return shape() / shapeFactor(level);
    }

    /** Returns the upper limit that goes with {@link #lowerShape}. */
    public double upperShape(double level) {
        return shape() * shapeFactor(level);
    }

    /** Returns the variance of the logarithm of the shape. It is infinite if the data do not pin the shape down. */
    public double logShapeVariance() {
        return profile.curvature() > 0 ? 1 / profile.curvature() : Double.POSITIVE_INFINITY;
    }

    /** Returns the age at which the fit is surest: doubt about the shape does not move its cumulative hazard there. */
    public double pivotAge() {
        return Math.exp(profile.logPivot());
    }

    /** Returns (age / scale)^shape, which is minus the logarithm of the fitted survival. */
    public double cumulativeHazard(double age) {
        return Math.exp(shape() * (Math.log(Checks.timeOrInfinity(age)) - profile.logScale()));
    }

    @Override
    public String toString() {
        return "WeibullFit[shape " + shape() + ", scale " + scale() + "]";
    }

    private double shapeFactor(double level) {
        checkArgument(0 < level && level < 1, "A confidence level must lie between 0 and 1, but got %s.", level);
        return Math.exp(InverseErfc.value(1 - level) * Math.sqrt(2 * logShapeVariance()));
    }
}
