package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.Verdict.Outcome;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** Each group's failures beside those expected if all were alike, and the chi-square test of the gaps. */
final class GroupScores {
    private static final int FEW = 5;

    final int degrees;
    final double statistic;

    private final double[] observed;
    private final double[] expected;

    /** The statistic that a rejection rests on, which may be less than the published one. */
    private final double trusted;

    GroupScores(double[] observed, double[] expected, int degrees, double statistic) {
        this(observed, expected, degrees, statistic, statistic);
    }

    private GroupScores(double[] observed, double[] expected, int degrees, double statistic, double trusted) {
        this.trusted = trusted;
        this.observed = observed;
        this.expected = expected;
        this.degrees = degrees;
        this.statistic = statistic;
    }

    /** Returns these scores, which then reject only if another statistic for them would too. */
    GroupScores checkedBy(GroupScores other) {
        return new GroupScores(observed, expected, degrees, statistic, Math.min(trusted, other.statistic));
    }

    double excess(int group) {
        return observed[group] - expected[group];
    }

    double pValue() {
        return beyond(statistic);
    }

    /** See {@link LogRank#rejectsAt}. */
    boolean rejectsAt(double level) {
        checkArgument(0 < level && level < 1, "A level must lie between 0 and 1, such as 0.05, but got %s.", level);
        double failures = Arrays.stream(observed).sum();
        return beyond(trusted * failures / (failures + degrees + 1)) <= level
                && (Arrays.stream(expected).noneMatch(own -> 0 < own && own < FEW)
                        || leastTail(failures) * degrees <= level);
    }

    /** Says whether the groups differ, with the level divided among so many tests. */
    Outcome outcomeAmong(long tests) {
        if (pValue() > Verdict.LEVEL) {
            return Outcome.COULD_BE_CHANCE;
        }
        if (rejectsAt(Verdict.LEVEL / tests)) {
            return Outcome.CLEAR;
        }
        return pValue() > Verdict.LEVEL / tests ? Outcome.ONE_OF_MANY : Outcome.TOO_FEW;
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
            double share = Math.max(0, Math.min(1, expected[g] / failures));
            if (count > 0) {
                least = Math.min(least, RegularizedBeta.value(many ? share : 1 - share, count, failures - count + 1));
            }
        }
        return least;
    }

    @Override
    public String toString() {
        return "[statistic " + statistic + ", " + degrees + " degrees, p " + pValue() + "]";
    }
}
