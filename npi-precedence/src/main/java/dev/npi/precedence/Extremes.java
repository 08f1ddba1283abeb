package dev.npi.precedence;

import dev.npi.core.ProbabilityBounds;

/** For every group, the probability of failing first and of lasting longest, from one race. */
final class Extremes {
    private final double[] firstLower;
    private final double[] firstUpper;
    private final double[] longestLower;
    private final double[] longestUpper;

    Extremes(Race race) {
        int groups = race.contestants.length;
        firstLower = new double[groups];
        firstUpper = new double[groups];
        longestLower = new double[groups];
        longestUpper = new double[groups];
        while (race.next()) {
            for (int i = 0; i < race.arrivals(); i++) {
                addTerms(race.contestants, race.arrived(i));
            }
        }
        for (int group = 0; group < groups; group++) {
            firstUpper[group] += race.contestants[group].firstMass;
            longestUpper[group] += race.contestants[group].after;
        }
    }

    ProbabilityBounds failsFirst(int group) {
        return ProbabilityBounds.clamped(firstLower[group], firstUpper[group]);
    }

    ProbabilityBounds lastsLongest(int group) {
        return ProbabilityBounds.clamped(longestLower[group], longestUpper[group]);
    }

    private void addTerms(Contestant[] contestants, int group) {
        Contestant own = contestants[group];
        double lower = 1;
        double before = 1;
        double after = 1;
        double notLower = 1;
        double notBefore = 1;
        double notAfter = 1;
        for (Contestant other : contestants) {
            if (other != own) {
                lower *= other.lower;
                before *= other.before;
                after *= other.after;
                notLower *= other.notLower;
                notBefore *= other.notBefore;
                notAfter *= other.notAfter;
            }
        }
        firstLower[group] += own.failureMass * lower;
        firstUpper[group] += own.failureMass * before + own.censoringMass * after;
        longestLower[group] += own.failureMass * notBefore + own.censoringMass * notAfter;
        longestUpper[group] += own.failureMass * notLower;
    }
}
