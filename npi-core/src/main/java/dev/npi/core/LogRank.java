package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.Predicate;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The log-rank test of whether groups differ in survival, with the hypergeometric variance.
 *
 * <pre>{@code
 * boolean differ = LogRank.of(suppliers).rejectsAt(0.05);
 * }</pre>
 *
 * <p>The p-value is from the chi-square distribution. The test can miss curves that cross. It takes the distinct times of all groups times the number of groups.
 */
public final class LogRank {
    /** The most groups that one test takes. */
    public static final int MAX_GROUPS = 200;

    private static final int FEW = 5;

    private final GroupedLifetimes groups;
    private final double[] observed;
    private final double[] expected;
    private final int degrees;
    private final double statistic;

    private LogRank(GroupedLifetimes groups, Predicate<String> counted) {
        checkArgument(
                groups.names().size() <= MAX_GROUPS,
                "The log-rank test takes at most %s groups, but got %s. Merge some, or test them in pairs.",
                MAX_GROUPS,
                groups.names().size());
        this.groups = groups;
        var sums = new LogRankSums(groups.asMap().values(), counted);
        observed = sums.observed;
        expected = sums.expected;
        degrees = sums.degrees();
        statistic = sums.statistic();
    }

    /** Tests the failures by any mode. */
    public static LogRank of(GroupedLifetimes groups) {
        return new LogRank(groups, mode -> true);
    }

    /** Tests the failures by one mode, which some group must know. Those by other modes count as censorings. */
    public static LogRank of(GroupedLifetimes groups, String mode) {
        if (groups.asMap().values().stream().noneMatch(group -> group.modes().contains(mode))) {
            throw Checks.unknown("mode", mode, groups.pooled().modes());
        }
        return new LogRank(groups, mode::equals);
    }

    /** Returns the chi-square statistic. */
    public double statistic() {
        return statistic;
    }

    /** Returns the degrees of freedom: one fewer than the groups that had a unit at risk at some failure, or 0. */
    public int degrees() {
        return degrees;
    }

    /** Returns the probability of so large a statistic if the groups were alike. With nothing to compare, it is 1. */
    public double pValue() {
        return beyond(statistic);
    }

    /**
     * Says whether the groups differ at a level such as 0.05.
     *
     * <p>This is stricter than the {@link #pValue}, which is too small when failures are few. The statistic is first
     * shrunk by e / (e + 1), for e failures a group. And if a group expects fewer than five, some group's share of
     * the failures must be that unlikely by the binomial distribution too, with the level divided by the degrees.
     */
    public boolean rejectsAt(double level) {
        checkArgument(0 < level && level < 1, "A level must lie between 0 and 1, such as 0.05, but got %s.", level);
        double failures = Arrays.stream(observed).sum();
        return beyond(statistic * failures / (failures + degrees + 1)) <= level
                && (Arrays.stream(expected).noneMatch(own -> 0 < own && own < FEW)
                        || leastTail(failures) * degrees <= level);
    }

    /** Returns a group's failures, less those expected if all were alike. Above 0, it fails sooner than the rest. */
    public double excessFailures(String group) {
        groups.group(group);
        int index = Collections.binarySearch(groups.names(), group);
        return observed[index] - expected[index];
    }

    private double beyond(double chiSquare) {
        return degrees == 0 ? 1 : RegularizedGamma.Q.value(degrees / 2.0, chiSquare / 2);
    }

    /** Returns the least one-sided binomial probability of a group's share of the failures. */
    private double leastTail(double failures) {
        double least = 1;
        for (int g = 0; g < observed.length; g++) {
            boolean many = observed[g] > expected[g];
            double count = many ? observed[g] : failures - observed[g];
            double share = Math.min(1, expected[g] / failures);
            if (count > 0) {
                least = Math.min(least, RegularizedBeta.value(many ? share : 1 - share, count, failures - count + 1));
            }
        }
        return least;
    }

    @Override
    public String toString() {
        return "LogRank[statistic " + statistic + ", " + degrees + " degrees, p " + pValue() + "]";
    }
}
