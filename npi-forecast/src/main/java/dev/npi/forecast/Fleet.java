package dev.npi.forecast;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import dev.npi.core.Lifetimes;
import dev.npi.core.Observation;
import dev.npi.core.Sweep;
import dev.npi.core.spi.Words;

/**
 * The units of a forecast.
 *
 * @param aged the units in service, by age
 * @param shipments the new units, by the delay until they start
 * @param untilAge the age at which cover ends, which may be infinite
 * @param grouped whether close ages were put together
 */
record Fleet(Lifetimes aged, Lifetimes shipments, double untilAge, boolean grouped) {
    /** Takes like units, with their age now and those at which they start and end a covered period. */
    interface LotVisitor {
        void visit(double age, double start, double end, long count);
    }

    private static final long MAX_UNITS = 1L << 53;
    /** The greatest power of ten that a double holds exactly. */
    private static final double MAX_SCALE = 1e22;

    Fleet {
        checkArgument(aged.units() + shipments.units() > 0, "There are no units to forecast.");
        checkArgument(
                aged.units() + shipments.units() <= MAX_UNITS,
                "The units to forecast add up to more than 2^53, which is the limit. Check the counts.");
        checkArgument(
                shipments.units() > 0 || aged.sweep().nextTime() < untilAge,
                "There are no units to forecast: all have reached the age of %s, at which coverage ends.",
                Words.number(untilAge));
    }

    Fleet(Lifetimes aged, Lifetimes shipments, double untilAge) {
        this(aged, shipments, untilAge, false);
    }

    /** Visits the units that are covered before the end of a period, which lies between two times from now. */
    void forEachLot(double from, double to, LotVisitor visitor) {
        for (Sweep lot = shipments.sweep(); lot.next() && lot.time() < to; ) {
            double start = Math.max(0, from - lot.time());
            visitor.visit(0, Math.min(untilAge, start), Math.min(untilAge, to - lot.time()), lot.censored());
        }
        for (Sweep lot = aged.sweep(); lot.next() && lot.time() < untilAge; ) {
            double age = lot.time();
            visitor.visit(age, Math.min(untilAge, age + from), Math.min(untilAge, age + to), lot.censored());
        }
    }

    /** Returns this fleet with about so many ages at most, by putting neighbours together at their mean age. */
    Fleet withAgesUpTo(int ages) {
        return aged.distinctTimes() <= ages
                ? this
                : new Fleet(Cohorts.grouped(aged, untilAge, ages), shipments, untilAge, true);
    }

    /** Returns the ages through which the units will run below the age limit. */
    Windows windows(double period) {
        var windows = new Windows(aged.distinctTimes() + shipments.distinctTimes());
        for (Observation lot : Lists.reverse(shipments.observations().toList())) {
            if (lot.time() < period) {
                windows.add(Windows.NEW, Math.min(untilAge, sum(period, -lot.time())), lot.count());
            }
        }
        for (Sweep cohort = aged.sweep(); cohort.next() && cohort.time() < untilAge; ) {
            double end = Math.max(Math.nextUp(cohort.time()), sum(cohort.time(), period));
            windows.add(cohort.time(), Math.min(untilAge, end), cohort.censored());
        }
        return windows;
    }

    /** Returns how long it is until the last unit reaches the end of its cover. */
    double timeUntilCoverEnds() {
        return sum(
                untilAge,
                shipments.units() > 0 ? shipments.lastTime() : -aged.sweep().nextTime());
    }

    /**
     * Adds two times as the decimals that they were written as. In binary, 0.7 + 0.1 falls short of a failure at 0.8.
     */
    private static double sum(double one, double other) {
        double size = Math.abs(one) + Math.abs(other);
        double scale = 1;
        while (size * scale < 1e14 && scale < MAX_SCALE) {
            scale *= 10;
        }
        double wholeOne = Math.rint(one * scale);
        double wholeOther = Math.rint(other * scale);
        return wholeOne / scale == one && wholeOther / scale == other ? (wholeOne + wholeOther) / scale : one + other;
    }
}
