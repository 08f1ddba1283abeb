package dev.npi.core;

import java.util.Arrays;

/**
 * Turnbull's (1976) estimate of survival: the distribution, of any shape, under which inspection data are likeliest.
 * It is to them what Kaplan-Meier is to known failure times, and equals it if there are only those.
 *
 * <p>The data fix only how much probability lies in each of some short intervals. Within one, the estimate is taken to
 * fall in a straight line. Beyond the last observation it stays level. It is immutable.
 */
public final class Turnbull {
    /** The intervals that may hold probability, in order. One whose ends are equal is that very age. */
    private final double[] starts;

    private final double[] ends;
    /** The probability of outliving the start of each interval, and at last 0. */
    private final double[] survival;

    private final boolean converged;

    Turnbull(Lifetimes known, Inspections inspections) {
        var spans = new InnermostSpans(known, inspections);
        var fit = new TurnbullSearch(spans);
        starts = spans.starts;
        ends = spans.ends;
        converged = fit.run();
        survival = fit.survival();
    }

    /**
     * Returns the estimate. It takes some dozens of passes over the distinct intervals.
     *
     * @throws IllegalArgumentException if units entered late
     */
    public static Turnbull of(Histories sample) {
        return sample.turnbull();
    }

    /** Estimates the fraction that outlives a time. Takes O(log n). */
    public double at(double time) {
        int found = Arrays.binarySearch(ends, Math.min(Double.MAX_VALUE, Checks.timeOrInfinity(time)));
        int passed = found >= 0 ? found + 1 : -found - 1;
        if (passed == ends.length || time <= starts[passed] || Double.isInfinite(ends[passed])) {
            return survival[passed];
        }
        double part = (time - starts[passed]) / (ends[passed] - starts[passed]);
        return survival[passed] + part * (survival[passed + 1] - survival[passed]);
    }

    /** Says whether the condition for the greatest likelihood holds to 1e-9, as it does unless the search gave up. */
    public boolean converged() {
        return converged;
    }
}
