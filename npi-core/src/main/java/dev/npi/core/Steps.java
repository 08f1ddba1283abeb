package dev.npi.core;

import java.util.Arrays;

/** The growing arrays behind a step function of time, and the search in them. */
final class Steps {
    double[] times;
    double[] upper;
    double[] lowerAt;
    double[] lowerAfter;
    int size;

    Steps(int capacity) {
        times = new double[capacity];
        upper = new double[capacity];
        lowerAt = new double[capacity];
        lowerAfter = new double[capacity];
    }

    /** Returns the bounds under rc-A(n) for a unit that faces {@code modes} modes, from {@code origin} on. */
    static Steps of(Lifetimes sample, double origin, int modes) {
        var steps = new Steps(sample.distinctTimes() + 1);
        Sweep sweep = sample.sweep();
        if (sweep.nextTime() > origin) {
            steps.add(origin, 1, 1, NextLifetime.outlastsFirst(sample.units(), modes));
        }
        // Upper is share * (survivors + 1). Failures leave the share alone, so they add no rounding error.
        double share = 1 / (sample.units() + 1.0);
        double upper = 1;
        while (sweep.next()) {
            if (sweep.failures() > 0) {
                upper = Math.min(upper, share * (sweep.atRisk() - sweep.failures() + 1.0));
            }
            if (sweep.censored() > 0) {
                share = upper / (sweep.survivors() + 1.0);
            }
            int silentModes = sweep.time() == origin ? 0 : Math.max(0, modes - sweep.failingModeCount());
            steps.add(
                    sweep.time(),
                    upper,
                    upper * NextLifetime.outlastsFirst(sweep.atRisk(), silentModes),
                    upper * NextLifetime.outlastsFirst(sweep.survivors(), modes));
        }
        return steps;
    }

    /** Adds a step. Rounding is not allowed to make a curve rise. */
    void add(double time, double upperBound, double lowerAtTime, double lowerAfterTime) {
        if (size == times.length) {
            resize(2 * size);
        }
        times[size] = time;
        upper[size] = size == 0 ? upperBound : Math.min(upperBound, upper[size - 1]);
        lowerAt[size] = size == 0 ? lowerAtTime : Math.min(lowerAtTime, lowerAfter[size - 1]);
        lowerAfter[size] = Math.min(lowerAfterTime, lowerAt[size]);
        size++;
    }

    /** Returns the last step at or before a time, or -1. */
    int floor(double time) {
        int index = Arrays.binarySearch(times, 0, size, Checks.timeOrInfinity(time));
        return index >= 0 ? index : -index - 2;
    }

    Steps copy() {
        var copy = new Steps(size);
        for (int i = 0; i < size; i++) {
            copy.add(times[i], upper[i], lowerAt[i], lowerAfter[i]);
        }
        return copy;
    }

    private void resize(int capacity) {
        times = Arrays.copyOf(times, capacity);
        upper = Arrays.copyOf(upper, capacity);
        lowerAt = Arrays.copyOf(lowerAt, capacity);
        lowerAfter = Arrays.copyOf(lowerAfter, capacity);
    }
}
