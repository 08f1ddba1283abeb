package dev.npi.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Predicate;

/**
 * The sums of the log-rank test, from one pass through all groups.
 *
 * <p>The covariance of two groups is a sum over failure times of a weight times both numbers at risk. That is also a sum
 * over pairs of their units, of the weights until the first of the two leaves. So a group's row changes only when
 * its own units leave, and every term is positive.
 */
final class LogRankSums {
    private final int groups;
    private final double[] atRisk;
    private final double[] observed;
    private final double[] expected;

    /** Observed less expected failures, each weighted by the pooled Kaplan-Meier estimate just before it. */
    final double[] earlyExcess;

    /** Together, [g][h] and [h][g] are minus the covariance of two groups. */
    private final double[][] pairs;

    private double hazard;
    private double weights;
    private double surviving = 1;
    private double failed;

    LogRankSums(Collection<Lifetimes> samples, Predicate<String> counted) {
        groups = samples.size();
        atRisk = samples.stream().mapToDouble(Lifetimes::units).toArray();
        observed = new double[groups];
        expected = new double[groups];
        earlyExcess = new double[groups];
        pairs = new double[groups][groups];
        takeIn(new GroupSweep(samples, counted));
    }

    GroupScores scores() {
        return new GroupScores(observed, expected, degrees(), statistic());
    }

    private int degrees() {
        return (int) Math.max(
                0, Arrays.stream(expected).filter(failures -> failures > 0).count() - 1);
    }

    /**
     * Eliminates one group after another. The rows of the covariance add up to 0, so each pivot is found as a sum, and
     * is exactly 0 for a group that adds nothing.
     */
    private double statistic() {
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

    private void takeIn(GroupSweep sweep) {
        double units = Arrays.stream(atRisk).sum();
        while (sweep.next()) {
            double rate = sweep.failures() / units;
            hazard += rate;
            weights += rate * (units - sweep.failures()) / (units * Math.max(1, units - 1));
            failed += surviving * rate;
            for (int i = 0; i < sweep.size(); i++) {
                int group = sweep.group(i);
                double leaving =
                        (double) (sweep.sweep(i).failures() + sweep.sweep(i).censored());
                observed[group] += sweep.failures(i);
                earlyExcess[group] += surviving * sweep.failures(i) - leaving * failed;
                leave(group, leaving);
                units -= leaving;
            }
            surviving *= 1 - rate;
        }
    }

    private void leave(int group, double leaving) {
        atRisk[group] -= leaving;
        expected[group] += leaving * hazard;
        double weight = leaving * weights;
        double[] row = pairs[group];
        for (int other = 0; other < groups; other++) {
            row[other] += weight * atRisk[other];
        }
    }
}
