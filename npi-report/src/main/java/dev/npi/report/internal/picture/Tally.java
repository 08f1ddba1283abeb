package dev.npi.report.internal.picture;

import dev.npi.core.RiskSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The numbers at risk and the times of censoring that go with an axis, from one pass over a sample. */
final class Tally {
    /** More marks than this would run together, and hide the curve. */
    private static final int MAX_MARKS = 300;

    private final Axis axis;
    private final double[] ticks;
    private final Map<Double, Long> atRisk = new HashMap<>();
    private final List<Double> censorings = new ArrayList<>();
    private int passed;
    private boolean empty = true;

    /** Counts from {@code start} on: before the age that a curve is given, its sample says nothing. */
    Tally(Axis axis, double start, Stream<RiskSet> sets) {
        this.axis = axis;
        ticks = Arrays.stream(axis.possibleTicks())
                .filter(tick -> tick >= start)
                .toArray();
        sets.forEachOrdered(this::add);
        if (!empty) {
            count(Double.POSITIVE_INFINITY, 0);
        }
    }

    /** Returns the units under observation just before each possible tick. With no sample, there are no entries. */
    Map<Double, Long> atRisk() {
        return atRisk;
    }

    /** Returns the times on the axis at which units were censored, unless they are too many to mark. */
    Optional<List<Double>> censorings() {
        return censorings.size() > MAX_MARKS ? Optional.empty() : Optional.of(censorings);
    }

    private void add(RiskSet set) {
        empty = false;
        count(set.time(), set.atRisk());
        // Where as many enter as are censored, a record may merely have been cut in two.
        boolean lost = set.survivors() < set.atRisk() - set.failures();
        if (censorings.size() <= MAX_MARKS && lost && axis.from() <= set.time() && set.time() <= axis.to()) {
            censorings.add(set.time());
        }
    }

    private void count(double upTo, long units) {
        while (passed < ticks.length && ticks[passed] <= upTo) {
            atRisk.put(ticks[passed++], units);
        }
    }
}
