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

    /** Adds the next steps of a walk, up to so many. */
    void addFrom(StepCursor walk, int most) {
        for (int i = 0; i < most && walk.next(); i++) {
            add(walk.time, walk.upper, walk.lowerAt, walk.lowerAfter);
        }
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

    StepCursor walk() {
        return new Walk();
    }

    private void resize(int capacity) {
        times = Arrays.copyOf(times, capacity);
        upper = Arrays.copyOf(upper, capacity);
        lowerAt = Arrays.copyOf(lowerAt, capacity);
        lowerAfter = Arrays.copyOf(lowerAfter, capacity);
    }

    private final class Walk extends StepCursor {
        private int next;

        Walk() {}

        Walk(Walk other) {
            super(other);
            next = other.next;
        }

        @Override
        public boolean next() {
            if (next == size) {
                return false;
            }
            Steps all = Steps.this;
            arrive(all.times[next], all.upper[next], all.lowerAt[next], all.lowerAfter[next]);
            next++;
            return true;
        }

        @Override
        public StepCursor copy() {
            return new Walk(this);
        }
    }
}
