package dev.npi.forecast;

import dev.npi.core.Share;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;

/**
 * The optimistic or the pessimistic rates of all the failures of a sample, in order. Each failure time has two slots:
 * an even one for its leading rate, and an odd one for the run of any others.
 *
 * <p>A hazard here is minus the logarithm of the mean share that survives, so that hazards add up.
 */
final class Slots {
    private final IntToLongFunction leading;
    private final IntToLongFunction atRisk;
    private final UnitCounts failures;
    /** The hazard before each failure time. */
    private final double[] sums;
    /** What rounding took from each sum. With it, a short window late in the data keeps its digits. */
    private final double[] remainders;
    /** The slots with a rate of 0, which the sums leave out. */
    private final NavigableSet<Integer> fatal = new TreeSet<>();

    Slots(IntToLongFunction leading, IntToLongFunction atRisk, UnitCounts failures) {
        this.leading = leading;
        this.atRisk = atRisk;
        this.failures = failures;
        sums = new double[failures.size() + 1];
        remainders = new double[failures.size() + 1];
        for (int i = 0; i < failures.size(); i++) {
            if (leading.applyAsLong(i) == 0) {
                fatal.add(2 * i);
            }
            double hazard = (leading.applyAsLong(i) == 0 ? 0 : hazard(2 * i)) + hazard(2 * i + 1);
            sums[i + 1] = sums[i] + hazard;
            double added = sums[i + 1] - sums[i];
            remainders[i + 1] = remainders[i] + ((sums[i] - (sums[i + 1] - added)) + (hazard - added));
        }
    }

    /** Returns the first of the rates in a slot, which fall by one from there. Past the last failure it is 0. */
    long firstRate(int slot) {
        if (slot == 2 * failures.size()) {
            return 0;
        }
        return slot % 2 == 0 ? leading.applyAsLong(slot / 2) : atRisk.applyAsLong(slot / 2) - 1;
    }

    private long length(int slot) {
        return slot % 2 == 0 ? 1 : failures.get(slot / 2) - 1;
    }

    /** Returns the hazard of the slots from one up to an even one, which is left out. */
    double hazard(int from, int to) {
        Integer nextFatal = fatal.ceiling(from);
        if (nextFatal != null && nextFatal < to) {
            return Double.POSITIVE_INFINITY;
        }
        int whole = (from + 1) / 2;
        return (sums[to / 2] - sums[whole])
                + (remainders[to / 2] - remainders[whole])
                + (from % 2 == 1 ? hazard(from) : 0);
    }

    /** Returns the share that survives the slots from one up to another, which is left out. Takes a pass over them. */
    Share share(int from, int to) {
        double mean = 1;
        double complement = 0;
        double spread = 0;
        for (int slot = from; slot < to; slot++) {
            double odds = odds(slot);
            if (Double.isInfinite(odds)) {
                return new Share(0, 1, 0);
            }
            mean /= 1 + odds;
            complement += mean * odds;
            spread += (1 + spread) * odds / (firstRate(slot) + 2);
        }
        double variance = mean * mean * spread;
        return new Share(mean, complement, Double.isFinite(variance) ? variance : 0);
    }

    private double hazard(int slot) {
        return Hazards.ofOdds(odds(slot));
    }

    private double odds(int slot) {
        return (double) length(slot) / (firstRate(slot) - length(slot) + 1);
    }
}
