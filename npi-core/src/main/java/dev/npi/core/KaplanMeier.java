package dev.npi.core;

import java.util.Arrays;

/** The Kaplan-Meier estimate of survival. Between observed times it lies within the NPI bounds. */
public final class KaplanMeier {
    private final double[] times;
    private final double[] estimates;

    private KaplanMeier(Lifetimes sample) {
        times = new double[sample.distinctTimes()];
        estimates = new double[times.length];
        double estimate = 1;
        Sweep sweep = sample.sweep();
        for (int i = 0; sweep.next(); i++) {
            estimate *= (double) (sweep.atRisk() - sweep.failures()) / sweep.atRisk();
            times[i] = sweep.time();
            estimates[i] = estimate;
        }
    }

    /** Returns the estimate from failures by any mode. Takes a sweep. */
    public static KaplanMeier of(Lifetimes sample) {
        return new KaplanMeier(sample);
    }

    /** Estimates the fraction that outlives a time. It stays level beyond the last observation. Takes O(log n). */
    public double at(double time) {
        int index = Arrays.binarySearch(times, Checks.timeOrInfinity(time));
        int step = index >= 0 ? index : -index - 2;
        return step < 0 ? 1 : estimates[step];
    }
}
