package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Collections;
import java.util.function.Predicate;

/**
 * The log-rank test of whether groups differ in survival, with the hypergeometric variance.
 *
 * <pre>{@code
 * boolean differ = LogRank.of(suppliers).rejectsAt(0.05);
 * }</pre>
 *
 * <p>The p-value is from the chi-square distribution. The test can miss curves that cross.
 * It takes the distinct times of all groups times the number of groups.
 */
public final class LogRank {
    /** The most groups that one test takes. */
    public static final int MAX_GROUPS = 200;

    final GroupScores scores;

    private final GroupedLifetimes groups;
    private final double[] earlyExcess;

    private LogRank(GroupedLifetimes groups, Predicate<String> counted) {
        checkArgument(
                groups.names().size() <= MAX_GROUPS,
                "The log-rank test takes at most %s groups, but got %s. Merge some, or test them in pairs.",
                MAX_GROUPS,
                groups.names().size());
        this.groups = groups;
        var sums = new LogRankSums(groups.asMap().values(), counted);
        scores = sums.scores();
        earlyExcess = sums.earlyExcess;
    }

    /** Tests the failures by any mode. */
    public static LogRank of(GroupedLifetimes groups) {
        return new LogRank(groups, mode -> true);
    }

    /** Tests the failures by one mode, which some group must know. Those by other modes count as censorings. */
    public static LogRank of(GroupedLifetimes groups, String mode) {
        return new LogRank(groups, GroupSweep.only(mode, groups));
    }

    /** Returns the chi-square statistic. */
    public double statistic() {
        return scores.statistic;
    }

    /** Returns the degrees of freedom: one fewer than the groups that had a unit at risk at some failure, or 0. */
    public int degrees() {
        return scores.degrees;
    }

    /** Returns the probability of so large a statistic if the groups were alike. With nothing to compare, it is 1. */
    public double pValue() {
        return scores.pValue();
    }

    /**
     * Says whether the groups differ at a level such as 0.05.
     *
     * <p>This is stricter than the {@link #pValue}, which is too small when failures are few. The statistic is first
     * shrunk by e / (e + 1), for e failures a group. And if a group expects fewer than five, some group's share of
     * the failures must be that unlikely by the binomial distribution too, with the level divided by the degrees.
     */
    public boolean rejectsAt(double level) {
        return scores.rejectsAt(level);
    }

    /** Returns a group's failures, less those expected if all were alike. */
    public double excessFailures(String group) {
        return scores.excess(index(group));
    }

    /** Returns the same sum with the weights of Peto and Peto, by which early failures count for more. */
    double earlyExcessFailures(String group) {
        return earlyExcess[index(group)];
    }

    private int index(String group) {
        groups.group(group);
        return Collections.binarySearch(groups.names(), group);
    }

    @Override
    public String toString() {
        return "LogRank" + scores;
    }
}
