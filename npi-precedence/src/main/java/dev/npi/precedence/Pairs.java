package dev.npi.precedence;

import dev.npi.core.ProbabilityBounds;
import java.util.Arrays;

/** For every ordered pair of groups, the probability that the first fails before the second, from one race. */
final class Pairs {
    private final double[][] lower;
    private final double[][] upper;

    Pairs(Race race) {
        Contestant[] contestants = race.contestants;
        lower = new double[contestants.length][contestants.length];
        upper = new double[contestants.length][contestants.length];
        for (int group = 0; group < contestants.length; group++) {
            Arrays.fill(upper[group], contestants[group].firstMass);
        }
        while (race.next()) {
            for (int i = 0; i < race.arrivals(); i++) {
                int first = race.arrived(i);
                for (int second = 0; second < contestants.length; second++) {
                    lower[first][second] += contestants[first].surelyBefore(contestants[second]);
                    upper[first][second] += contestants[first].possiblyBefore(contestants[second]);
                }
            }
        }
    }

    ProbabilityBounds failsBefore(int first, int second) {
        return ProbabilityBounds.clamped(lower[first][second], upper[first][second]);
    }
}
