package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Collections;

/**
 * Gray's test (1988) of whether groups differ in the cumulative incidence of one failure mode, with weight 1.
 *
 * <pre>{@code
 * double p = Gray.of(arms, "relapse").pValue();
 * }</pre>
 *
 * <p>{@link LogRank} compares the rates at which units still at risk fail. This compares the shares of all units that
 * fail by the mode, which also differ if another mode ends one group's units first. It takes a sweep, and the square
 * of the number of groups for each time at which the mode fails.
 */
public final class Gray {
    /** Terms of arithmetic that take several seconds. */
    private static final double MAX_WORK = 2e9;

    final GroupScores scores;

    private Gray(GroupScores scores) {
        this.scores = scores;
    }

    /**
     * Tests one mode, which some group must know.
     *
     * @throws IllegalArgumentException unless {@link #isWithinWorkLimit}
     */
    public static Gray of(GroupedLifetimes groups, String mode) {
        checkArgument(
                isWithinWorkLimit(groups, mode),
                "Gray's test of %s groups is past the work limit. Merge some, or test them in pairs.",
                groups.names().size());
        return new Gray(GraySums.scores(groups.asMap().values(), GroupSweep.only(mode, groups)));
    }

    /** Says whether the test takes at most several seconds, as for 200 groups with 50,000 failures by the mode. */
    public static boolean isWithinWorkLimit(GroupedLifetimes groups, String mode) {
        double size = groups.names().size();
        double times = groups.asMap().values().stream()
                .filter(group -> Collections.binarySearch(group.modes(), mode) >= 0)
                .mapToDouble(group -> (double) Math.min(group.failures(mode), group.distinctTimes()))
                .sum();
        return size <= LogRank.MAX_GROUPS && size * size * times <= MAX_WORK;
    }

    /** Returns the chi-square statistic. */
    public double statistic() {
        return scores.statistic;
    }

    /** Returns the degrees of freedom: one fewer than the groups that can be compared, or 0. */
    public int degrees() {
        return scores.degrees;
    }

    /** Returns the probability of so large a statistic if the incidences were equal. With nothing to compare, it is 1. */
    public double pValue() {
        return scores.pValue();
    }

    @Override
    public String toString() {
        return "Gray" + scores;
    }
}
