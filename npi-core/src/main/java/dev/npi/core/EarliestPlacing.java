package dev.npi.core;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The most optimistic placing of inspection data, as the end of a window moves on.
 *
 * <p>A failure that has been found by the end happens as early as it can, when most units are at risk. The others
 * survive the window. So each inspection changes earlier rates, and only those from the earliest change are redone.
 */
final class EarliestPlacing {
    private final Slots slots;
    private final Iterator<Map.Entry<Double, Lifetimes>> inspections;
    private final Sweep known;
    private final double age;
    private final long[] placed;
    private Map.@Nullable Entry<Double, Lifetimes> due;

    /** One more than the last slot in use. */
    private int used;
    /** The first slot that has changed since {@link #mean} was last asked for. */
    private int changed;

    private final List<RateProduct> products = new ArrayList<>(List.of(new RateProduct()));
    private final long[] goneBefore;

    /** The times at which a failure can be placed, each with the units that are not censored before it. */
    static final class Slots {
        private final double[] times;
        private final long[] room;

        /** Takes the sample in which every failure is at its earliest. */
        Slots(Lifetimes earliest) {
            var at = DoubleStream.builder();
            var left = LongStream.builder();
            long uncensored = earliest.units();
            for (Sweep sweep = earliest.sweep(); sweep.next(); uncensored -= sweep.censored()) {
                if (sweep.failures() > 0) {
                    at.add(sweep.time());
                    left.add(uncensored);
                }
            }
            times = at.build().toArray();
            room = left.build().toArray();
        }
    }

    EarliestPlacing(Slots slots, Lifetimes ends, Inspections found, double age) {
        this.slots = slots;
        this.age = age;
        known = ends.sweep();
        inspections = found.lowersByUpper().entrySet().iterator();
        due = Iterators.getNext(inspections, null);
        placed = new long[slots.times.length];
        goneBefore = new long[placed.length + 1];
    }

    /** Returns when a failure happens at the earliest: just after it was last seen to be sound. */
    static double justAfter(double lower) {
        return Math.nextUp(lower);
    }

    /** Places all that is found by a time, which must not be earlier than the last one given. */
    EarliestPlacing advanceTo(double end) {
        while (known.nextUpTo(end)) {
            place(known.time(), known.failures());
        }
        for (; due != null && due.getKey() <= end; due = Iterators.getNext(inspections, null)) {
            for (Sweep lowers = due.getValue().sweep(); lowers.next(); ) {
                place(justAfter(lowers.time()), lowers.failures());
            }
        }
        return this;
    }

    void addRates(RateSink rates) {
        long gone = 0;
        for (int slot = 0; slot < used; gone += placed[slot++]) {
            addRates(slot, gone, rates);
        }
    }

    /** Returns the mean of the product of {@link #addRates}, without redoing what has not changed. */
    double mean() {
        for (; changed < used; changed++) {
            if (products.size() == changed + 1) {
                products.add(new RateProduct());
            }
            addRates(changed, goneBefore[changed], products.get(changed + 1).becoming(products.get(changed)));
            goneBefore[changed + 1] = goneBefore[changed] + placed[changed];
        }
        return products.get(used).mean();
    }

    private void addRates(int slot, long gone, RateSink rates) {
        rates.add(slots.room[slot] - gone, slots.times[slot] > age ? placed[slot] : 0);
    }

    private void place(double time, long failures) {
        if (failures > 0) {
            int slot = Arrays.binarySearch(slots.times, time);
            placed[slot] += failures;
            used = Math.max(used, slot + 1);
            changed = Math.min(changed, slot);
        }
    }
}
