package com.example.cost;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.Sweep;
import java.util.Arrays;

/**
 * Bounds on the expected cost of the next failure.
 *
 * <p>Each mode is the cause with at least its lower probability. What those leave over may go to any mode, so it goes
 * to the cheapest for the lower bound and to the dearest for the upper. The bounds are sound, though not the sharpest.
 */
record ExpectedCost(double lower, double upper) {
    /** Takes the cost of each of the sample's modes, in their order. */
    static ExpectedCost of(Lifetimes sample, double[] costs) {
        double settledCost = 0;
        double open = 1;
        double upperSurvival = 1;
        for (Sweep sweep = sample.sweep(); sweep.next(); ) {
            double share = upperSurvival / (sweep.atRisk() + 1);
            long left = sweep.atRisk() - sweep.failures();
            // Every tied failure is given the chance of the last among them, which is the least.
            double perFailure = share * NextLifetime.outlastsFirst(left + 1, Math.max(0, costs.length - 1));
            for (int i = 0; i < sweep.failingModeCount(); i++) {
                settledCost += perFailure * sweep.modeFailures(i) * costs[sweep.modeIndex(i)];
            }
            open -= perFailure * sweep.failures();
            upperSurvival = share * (left + 1);
        }
        return new ExpectedCost(
                settledCost + open * Arrays.stream(costs).min().orElse(0),
                settledCost + open * Arrays.stream(costs).max().orElse(0));
    }
}
