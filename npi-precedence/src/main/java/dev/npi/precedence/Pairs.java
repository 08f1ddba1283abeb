package dev.npi.precedence;

import dev.npi.core.ProbabilityBounds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For a run of groups, the probability that each fails before each group of all, from one race. */
final class Pairs {
    /** The most pairs to hold at once, which is all those of 512 groups. */
    private static final int HELD = 1 << 18;

    private final int from;
    private final double[][] lower;
    private final double[][] upper;

    /** Takes the groups from a place on, as many as {@link #runLength} allows. */
    Pairs(Race race, int from) {
        Contestant[] contestants = race.contestants;
        int rows = Math.min(runLength(contestants.length), contestants.length - from);
        this.from = from;
        lower = new double[rows][contestants.length];
        upper = new double[rows][contestants.length];
        for (int row = 0; row < rows; row++) {
            Arrays.fill(upper[row], contestants[from + row].firstMass);
        }
        while (race.next()) {
            for (int i = 0; i < race.arrivals(); i++) {
                int row = race.arrived(i) - from;
                if (0 <= row && row < rows) {
                    addTerms(row, contestants);
                }
            }
        }
    }

    /** Returns how many of so many groups one race serves. */
    static int runLength(int groups) {
        return Math.max(1, HELD / groups);
    }

    ProbabilityBounds failsBefore(int first, int second) {
        return ProbabilityBounds.clamped(lower[first - from][second], upper[first - from][second]);
    }

    Stream<GroupPair> stream(List<String> names) {
        int others = names.size() - 1;
        return IntStream.range(0, lower.length * others).mapToObj(pair -> {
            int first = from + pair / others;
            int second = pair % others < first ? pair % others : pair % others + 1;
            return new GroupPair(names.get(first), names.get(second), failsBefore(first, second));
        });
    }

    private void addTerms(int row, Contestant[] contestants) {
        Contestant first = contestants[from + row];
        for (int second = 0; second < contestants.length; second++) {
            lower[row][second] += first.surelyBefore(contestants[second]);
            upper[row][second] += first.possiblyBefore(contestants[second]);
        }
    }
}
