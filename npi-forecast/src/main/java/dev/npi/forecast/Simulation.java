package dev.npi.forecast;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Draws the failures of groups of units that run through different windows, under one kind of rates. In each draw all
 * groups share one {@link HazardPath}, and then their units fail independently.
 */
final class Simulation {
    /** Units that run through one window. */
    record Group(Stretch stretch, long units) {}

    /**
     * Past so many groups, neighbours share one binomial count at their mean chance. That keeps its mean, and can only
     * spread it (Hoeffding, 1956).
     */
    private static final int MAX_BINOMIALS = 64;

    /** Each lot of so many draws has a generator of its own, so that it does not matter which thread takes it. */
    private static final int LOT = 100;

    private final long certain;
    private final long[] units;
    private final HazardPath path;

    Simulation(List<Group> groups) {
        certain = groups.stream()
                .filter(group -> Double.isInfinite(group.stretch.hazard()))
                .mapToLong(Group::units)
                .sum();
        List<Group> open = groups.stream()
                .filter(group -> Double.isFinite(group.stretch.hazard()) && group.stretch.hazard() > 0)
                .toList();
        units = open.stream().mapToLong(Group::units).toArray();
        path = new HazardPath(open.stream().map(Group::stretch).toList());
    }

    Distribution run(int draws, long seed) {
        long[] failures = new long[draws];
        long[] seeds = LongStream.generate(new Variates(seed)::seed)
                .limit((draws + LOT - 1) / LOT)
                .toArray();
        IntStream.range(0, seeds.length).parallel().forEach(lot -> {
            var random = new Variates(seeds[lot]);
            HazardPath.Draw hazards = path.newDraw();
            for (int i = lot * LOT; i < Math.min(draws, (lot + 1) * LOT); i++) {
                hazards.redraw(random);
                failures[i] = count(hazards, random);
            }
        });
        return Distribution.drawn(failures);
    }

    private long count(HazardPath.Draw hazards, Variates random) {
        int sharing = (units.length + MAX_BINOMIALS - 1) / MAX_BINOMIALS;
        long failures = certain;
        for (int first = 0; first < units.length; first += sharing) {
            long all = 0;
            double expected = 0;
            for (int i = first; i < Math.min(units.length, first + sharing); i++) {
                all += units[i];
                expected += units[i] * Hazards.chance(hazards.of(i));
            }
            failures += random.binomial(all, expected / all);
        }
        return failures;
    }
}
