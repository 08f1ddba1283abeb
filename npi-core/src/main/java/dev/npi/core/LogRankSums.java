package dev.npi.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/**
 * The sums of the log-rank test, from one pass through all groups.
 *
 * <p>The covariance of two groups is a sum over failure times of a weight times both numbers at risk. That is also a sum
 * over pairs of their units, of the weights until the first of the two leaves. So a group's row changes only when
 * its own units leave, and every term is positive.
 */
final class LogRankSums {
    final double[] observed;
    final double[] expected;

    private final int groups;
    private final double[] atRisk;

    /** Together, [g][h] and [h][g] are minus the covariance of two groups. */
    private final double[][] pairs;

    private double hazard;
    private double weights;

    /** One group's cursor, which rests at the next time to be taken in. */
    private record Cursor(int group, Sweep sweep, BitSet counted) implements Comparable<Cursor> {
        long failures() {
            long failures = 0;
            for (int i = 0; i < sweep.failingModeCount(); i++) {
                failures += counted.get(sweep.modeIndex(i)) ? sweep.modeFailures(i) : 0;
            }
            return failures;
        }

        @Override
        public int compareTo(Cursor other) {
            int order = Double.compare(sweep.time(), other.sweep.time());
            return order != 0 ? order : group - other.group;
        }
    }

    LogRankSums(Collection<Lifetimes> samples, Predicate<String> counted) {
        groups = samples.size();
        atRisk = samples.stream().mapToDouble(Lifetimes::units).toArray();
        observed = new double[groups];
        expected = new double[groups];
        pairs = new double[groups][groups];
        var waiting = new PriorityQueue<Cursor>();
        int group = 0;
        for (Lifetimes sample : samples) {
            var cursor = new Cursor(group++, sample.sweep(), new BitSet());
            sample.modes().stream().filter(counted).forEach(mode -> cursor.counted.set(sample.modeIndex(mode)));
            if (cursor.sweep.next()) {
                waiting.add(cursor);
            }
        }
        takeIn(waiting);
    }

    int degrees() {
        return (int) Math.max(
                0, Arrays.stream(expected).filter(failures -> failures > 0).count() - 1);
    }

    /**
     * Eliminates one group after another. The rows of the covariance add up to 0, so each pivot is found as a sum, and
     * is exactly 0 for a group that adds nothing.
     */
    double statistic() {
        double[] excess = new double[groups];
        Arrays.setAll(excess, group -> observed[group] - expected[group]);
        double[][] links = new double[groups][groups];
        for (int g = 0; g < groups; g++) {
            for (int h = g + 1; h < groups; h++) {
                links[g][h] = pairs[g][h] + pairs[h][g];
            }
        }
        double statistic = 0;
        for (int g = 0; g < groups; g++) {
            double pivot = Arrays.stream(links[g]).sum();
            for (int h = g + 1; pivot > 0 && h < groups; h++) {
                double part = links[g][h] / pivot;
                statistic += excess[g] * excess[g] * part / pivot;
                excess[h] += excess[g] * part;
                for (int j = h + 1; j < groups; j++) {
                    links[h][j] += links[g][j] * part;
                }
            }
        }
        return statistic;
    }

    private void takeIn(PriorityQueue<Cursor> waiting) {
        double units = Arrays.stream(atRisk).sum();
        List<Cursor> due = new ArrayList<>();
        while (!waiting.isEmpty()) {
            double time = waiting.element().sweep.time();
            long failures = 0;
            due.clear();
            while (!waiting.isEmpty() && waiting.element().sweep.time() == time) {
                Cursor cursor = waiting.remove();
                long own = cursor.failures();
                observed[cursor.group] += own;
                failures += own;
                due.add(cursor);
            }
            double rate = failures / units;
            hazard += rate;
            weights += rate * (units - failures) / (units * Math.max(1, units - 1));
            for (Cursor cursor : due) {
                units -= leave(cursor);
                if (cursor.sweep.next()) {
                    waiting.add(cursor);
                }
            }
        }
    }

    private double leave(Cursor cursor) {
        double leaving = (double) (cursor.sweep.failures() + cursor.sweep.censored());
        atRisk[cursor.group] -= leaving;
        expected[cursor.group] += leaving * hazard;
        double weight = leaving * weights;
        double[] row = pairs[cursor.group];
        for (int other = 0; other < groups; other++) {
            row[other] += weight * atRisk[other];
        }
        return leaving;
    }
}
