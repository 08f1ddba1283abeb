package dev.npi.core;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The Kaplan-Meier estimate of survival. Between observed times it lies within the NPI bounds. */
public final class KaplanMeier {
    private final double[] times;
    private final double[] estimates;

    KaplanMeier(Windows windows) {
        var at = DoubleStream.builder();
        var values = DoubleStream.builder();
        double estimate = 1;
        for (RateWalk walk = windows.walk(); walk.next(); ) {
            if (walk.hasFailures()) {
                RiskSet now = walk.riskSet();
                estimate *= (double) (now.atRisk() - now.failures()) / now.atRisk();
                at.add(now.time());
                values.add(estimate);
            }
        }
        times = at.build().toArray();
        estimates = values.build().toArray();
    }

    /** Returns the estimate from failures by any mode. Takes a sweep. */
    public static KaplanMeier of(Lifetimes sample) {
        return new KaplanMeier(Rates.of(sample).windows);
    }

    /** Estimates the fraction that outlives a time. It stays level beyond the last observation. Takes O(log n). */
    public double at(double time) {
        int index = Arrays.binarySearch(times, Checks.timeOrInfinity(time));
        int step = index >= 0 ? index : -index - 2;
        return step < 0 ? 1 : estimates[step];
    }
}
