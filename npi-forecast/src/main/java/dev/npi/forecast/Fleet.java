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
 */
record Fleet(Lifetimes aged, Lifetimes shipments, double untilAge) {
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
                "There are no units to forecast: all have reached the age of %s, at which cover ends.",
                Words.number(untilAge));
    }

    /** Returns the ages through which the units will run under cover. */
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
