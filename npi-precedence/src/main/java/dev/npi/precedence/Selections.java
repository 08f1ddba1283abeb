package dev.npi.precedence;

import dev.npi.core.ProbabilityBounds;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first contestants of a race against the rest.
 *
 * <p>A lower bound sets the chosen units early and the others late, and an upper bound the reverse. Each sum runs over
 * the time at which the late {@link Side} is decided, which is a failure time or never.
 */
final class Selections {
    private Selections() {}

    /** Bounds both events for so many contestants, which must leave some out. */
    static GroupSubset subset(Race race, int size) {
        Contestant[] contestants = race.contestants;
        var includes = new Sums();
        var all = new Sums();
        while (race.nextFailure()) {
            Side chosen = Side.of(contestants, 0, size);
            Side rest = Side.of(contestants, size, contestants.length);
            includes.add(chosen.anyEarlyAlive, chosen.lastFailsNow, rest);
            all.add(chosen.allEarlyAlive, chosen.firstFailsNow, rest);
        }
        Side atEnd = Side.of(contestants, 0, size);
        return new GroupSubset(includes.bounds(atEnd.anyLateAlive), all.bounds(atEnd.allLateAlive));
    }

    /**
     * Bounds, for each contestant, the probability that it or an earlier one lasts longest. The upper bound is one minus
     * the lower bound of the later ones.
     */
    static List<ProbabilityBounds> shortlists(Race race) {
        int groups = race.contestants.length;
        double[] lower = new double[groups];
        double[] against = new double[groups];
        double[] restLastFailsNow = new double[groups];
        double[] restAnyEarlyAlive = new double[groups];
        while (race.nextFailure()) {
            var rest = new Side();
            for (int place = groups - 1; place > 0; place--) {
                rest.addToLast(race.contestants[place]);
                restLastFailsNow[place - 1] = rest.lastFailsNow;
                restAnyEarlyAlive[place - 1] = rest.anyEarlyAlive;
            }
            var chosen = new Side();
            for (int place = 0; place < groups - 1; place++) {
                chosen.addToLast(race.contestants[place]);
                lower[place] += restLastFailsNow[place] * chosen.anyEarlyAlive;
                against[place] += chosen.lastFailsNow * restAnyEarlyAlive[place];
            }
        }
        lower[groups - 1] = 1;
        return IntStream.range(0, groups)
                .mapToObj(place -> ProbabilityBounds.clamped(lower[place], 1 - against[place]))
                .toList();
    }

    /** The bounds that one unit of the chosen side, its first or its last, outlives all the rest. */
    private static final class Sums {
        private double lower;
        private double upper;
        /** The complement of the upper bound, which has the better digits when that is near 1. */
        private double against;

        void add(double earlyIsAlive, double lateFailsNow, Side rest) {
            lower += earlyIsAlive * rest.lastFailsNow;
            upper += lateFailsNow * rest.allEarlyFailed;
            against += lateFailsNow * rest.anyEarlyAlive;
        }

        ProbabilityBounds bounds(double lateNeverFails) {
            return ProbabilityBounds.clamped(lower, against < 0.5 ? 1 - against : upper + lateNeverFails);
        }
    }
}
