package dev.npi.core;

import java.util.Arrays;

/**
 * Finds the likeliest survival at the ends of the {@link InnermostSpans}. Turnbull's own step (EM) alone may need
 * millions of rounds, so it takes turns with a step of the iterative convex minorant (Wellner and Zhan, 1997).
 *
 * <p>It stops when no span would gain from more probability: when for each, the mean over all units of 1 over the
 * probability of the unit's interval, where that takes in the span, is at most 1.
 */
final class TurnbullSearch {
    private static final double TOLERANCE = 1e-9;
    /** So many visits of a record take some seconds. */
    private static final double MOST_WORK = 3e8;

    private static final int HALVINGS = 12;

    private final InnermostSpans spans;
    private final int size;
    private final double units;
    /** The probability of outliving the start of each span, and at last 0. */
    private double[] survival;
    /** The derivative of the log-likelihood by each of those, and minus its second derivative. */
    private final double[] slopes;

    private final double[] bends;

    TurnbullSearch(InnermostSpans spans) {
        this.spans = spans;
        size = spans.ends.length;
        units = Arrays.stream(spans.units).sum();
        survival = new double[size + 1];
        Arrays.setAll(survival, i -> i == 0 ? 1 : (double) (size - i) / size);
        slopes = new double[size + 1];
        bends = new double[size + 1];
    }

    /** Searches, and says whether the condition came to hold. */
    boolean run() {
        for (double work = 0; work < MOST_WORK; work += spans.records + size + 100) {
            if (differentiate() <= 1 + TOLERANCE) {
                return true;
            }
            stepByMinorant();
            differentiate();
            stepByExpectation();
        }
        return false;
    }

    double[] survival() {
        return survival;
    }

    /** Returns the greatest gain of any span. */
    private double differentiate() {
        Arrays.fill(slopes, 0);
        Arrays.fill(bends, 0);
        for (int i = 0; i < spans.records; i++) {
            int from = spans.from[i];
            int to = spans.to[i];
            double inverse = 1 / (survival[from] - survival[to]);
            double slope = spans.units[i] * inverse;
            slopes[from] += slope;
            slopes[to] -= slope;
            bends[from] += slope * inverse;
            bends[to] += slope * inverse;
        }
        double greatest = 0;
        double gain = 0;
        for (int span = 0; span < size; span++) {
            gain += slopes[span];
            // A difference of two survivals is rounded, which bounds how well a small probability can meet the
            // condition.
            double rounding = 8 * Math.ulp(survival[span]) * Math.min(bends[span], bends[span + 1]);
            greatest = Math.max(greatest, (gain - rounding) / units);
        }
        return greatest;
    }

    /** Gives each span the share of the units that are expected to have failed in it. */
    private void stepByExpectation() {
        double[] masses = new double[size + 1];
        double gain = 0;
        for (int span = 0; span < size; span++) {
            gain += slopes[span];
            masses[span] = (survival[span] - survival[span + 1]) * Math.max(0, gain);
        }
        for (int span = size - 1; span >= 0; span--) {
            masses[span] += masses[span + 1];
        }
        double all = masses[0];
        Arrays.setAll(masses, span -> masses[span] / all);
        survival = masses;
    }

    /** Takes Newton's step for each survival on its own, makes the result fall, and goes as far towards it as pays. */
    private void stepByMinorant() {
        double[] target = falling();
        for (int halved = 0; halved < HALVINGS; halved++) {
            if (gainFrom(target) >= 0) {
                survival = target;
                return;
            }
            Arrays.setAll(target, i -> (target[i] + survival[i]) / 2);
        }
    }

    /** Pools adjacent violators. */
    private double[] falling() {
        double[] values = new double[size + 1];
        double[] weights = new double[size + 1];
        int[] firsts = new int[size + 1];
        int pools = 0;
        for (int i = 1; i < size; i++) {
            values[pools] = survival[i] + slopes[i] / bends[i];
            weights[pools] = bends[i];
            firsts[pools++] = i;
            for (; pools > 1 && values[pools - 1] > values[pools - 2]; pools--) {
                weights[pools - 2] += weights[pools - 1];
                values[pools - 2] +=
                        (values[pools - 1] - values[pools - 2]) * (weights[pools - 1] / weights[pools - 2]);
            }
        }
        double[] target = weights;
        for (int pool = 0; pool < pools; pool++) {
            int after = pool + 1 < pools ? firsts[pool + 1] : size;
            Arrays.fill(target, firsts[pool], after, Math.max(0, Math.min(1, values[pool])));
        }
        target[0] = 1;
        target[size] = 0;
        return target;
    }

    /** Returns by how much the log-likelihood would rise. Near the top, a difference of two sums would be mere noise. */
    private double gainFrom(double[] target) {
        double gain = 0;
        for (int i = 0; i < spans.records; i++) {
            int from = spans.from[i];
            int to = spans.to[i];
            if (target[from] <= target[to]) {
                return Double.NEGATIVE_INFINITY;
            }
            double change =
                    ((target[from] - survival[from]) - (target[to] - survival[to])) / (survival[from] - survival[to]);
            gain += spans.units[i] * (Math.abs(change) < 1e-4 ? change * (1 - change / 2) : Math.log(1 + change));
        }
        return gain;
    }
}
