package dev.npi.report.internal.picture;

import dev.npi.core.Lifetimes;
import dev.npi.core.RiskSet;
import dev.npi.core.Sweep;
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

    private Tally(Axis axis, double start) {
        this.axis = axis;
        ticks = Arrays.stream(axis.possibleTicks())
                .filter(tick -> tick >= start)
                .toArray();
    }

    /** Counts from {@code start} on: before the age that a curve is given, its sample says nothing. */
    static Tally of(Axis axis, double start, Stream<RiskSet> sets) {
        var tally = new Tally(axis, start);
        // Where as many enter as are censored, a record may merely have been cut in two.
        sets.forEachOrdered(
                set -> tally.add(set.time(), set.atRisk(), set.survivors() < set.atRisk() - set.failures()));
        return tally.finish();
    }

    /** Counts a sample whose censorings are not to be marked. */
    static Tally of(Axis axis, Lifetimes sample) {
        var tally = new Tally(axis, 0);
        for (Sweep sweep = sample.sweep(); sweep.next(); ) {
            tally.add(sweep.time(), sweep.atRisk(), false);
        }
        return tally.finish();
    }

    /** Returns the units under observation just before each possible tick. With no sample, there are no entries. */
    Map<Double, Long> atRisk() {
        return atRisk;
    }

    /** Returns the times on the axis at which units were censored, unless they are too many to mark. */
    Optional<List<Double>> censorings() {
        return censorings.size() > MAX_MARKS ? Optional.empty() : Optional.of(censorings);
    }

    private void add(double time, long units, boolean lost) {
        empty = false;
        count(time, units);
        if (censorings.size() <= MAX_MARKS && lost && axis.from() <= time && time <= axis.to()) {
            censorings.add(time);
        }
    }

    private Tally finish() {
        if (!empty) {
            count(Double.POSITIVE_INFINITY, 0);
        }
        return this;
    }

    private void count(double upTo, long units) {
        while (passed < ticks.length && ticks[passed] <= upTo) {
            atRisk.put(ticks[passed++], units);
        }
    }
}
