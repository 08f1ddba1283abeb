package dev.npi.forecast;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The outlook for units that run through several windows. The expected number is exact, and the rest simulated. */
final class SeveralAges implements Outlook {
    static final int MAX_GROUPS = 16_384;

    private static final int MOST_DRAWS = 20_000;
    private static final int FEWEST_DRAWS = 1_000;
    /** Drawing so many groups takes about half a second. */
    private static final int GROUP_DRAWS = 4_000_000;

    /** The windows as they are simulated, under either kind of rates. */
    private record Groups(List<Simulation.Group> optimistic, List<Simulation.Group> pessimistic) {}

    private final Evidence evidence;
    private final Supplier<Windows> source;
    private final int size;
    private final int maxGroups;
    private final Supplier<Expectation> expectation = Suppliers.memoize(this::addUp);

    SeveralAges(Evidence evidence, Supplier<Windows> source, int size, int maxGroups) {
        this.evidence = evidence;
        this.source = source;
        this.size = size;
        this.maxGroups = maxGroups;
    }

    @Override
    public FailureCount.Method method() {
        return FailureCount.Method.SIMULATED;
    }

    @Override
    public Expectation expectation() {
        return expectation.get();
    }

    @Override
    public int draws() {
        int affordable = GROUP_DRAWS / Math.min(size, maxGroups);
        return Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, affordable / FEWEST_DRAWS * FEWEST_DRAWS));
    }

    private double widening(Groups groups) {
        if (size <= maxGroups) {
            return 0;
        }
        CountBounds exact = expectation().all();
        double gap = expected(groups.pessimistic) - expected(groups.optimistic);
        return Math.max(0, gap - (exact.upper() - exact.lower()));
    }

    @Override
    public Extremes extremes(int draws, long seed) {
        Groups groups = group();
        return new Extremes(
                new Simulation(groups.optimistic).run(draws, seed),
                new Simulation(groups.pessimistic).run(draws, seed),
                widening(groups));
    }

    private Expectation addUp() {
        Timeline timeline = evidence.timeline();
        Windows windows = source.get();
        double lower = 0;
        double upper = 0;
        double lowerBeyond = 0;
        long beyond = 0;
        OptionalDouble firstBeyond = OptionalDouble.empty();
        for (int i = 0; i < windows.size; i++) {
            long units = windows.counts.get(i);
            double least = units
                    * timeline.optimistic(windows.starts[i], windows.ends[i]).chance();
            double worst =
                    timeline.pessimistic(windows.starts[i], windows.ends[i]).hazard();
            lower += least;
            upper += units * Hazards.chance(worst);
            if (Double.isInfinite(worst)) {
                firstBeyond = beyond == 0 ? OptionalDouble.of(windows.starts[i]) : firstBeyond;
                lowerBeyond += least;
                beyond += units;
            }
        }
        return new Expectation(
                new CountBounds(Math.min(lower, upper), upper), new CountBounds(lowerBeyond, beyond), firstBeyond);
    }

    /** A group runs through the ages that all its windows share at best, and those that any of them has at worst. */
    private Groups group() {
        Timeline timeline = evidence.timeline();
        Windows windows = source.get();
        var grouped = new Groups(new ArrayList<>(), new ArrayList<>());
        int first = 0;
        for (int last : Coarsening.lastOfEachGroup(timeline, windows, maxGroups)) {
            long units = 0;
            for (int i = first; i <= last; i++) {
                units += windows.counts.get(i);
            }
            grouped.optimistic.add(
                    new Simulation.Group(timeline.optimistic(windows.starts[last], windows.ends[first]), units));
            grouped.pessimistic.add(
                    new Simulation.Group(timeline.pessimistic(windows.starts[first], windows.ends[last]), units));
            first = last + 1;
        }
        return grouped;
    }

    private static double expected(List<Simulation.Group> groups) {
        double sum = 0;
        for (Simulation.Group group : groups) {
            sum += group.units() * group.stretch().chance();
        }
        return sum;
    }
}
