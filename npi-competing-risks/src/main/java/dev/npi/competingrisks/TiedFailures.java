package dev.npi.competingrisks;

import dev.npi.core.Sweep;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The times at which two or more removable modes fail together, where their gains do not add up.
 *
 * <p>Removing r of a time's failures multiplies survival by 1 + r / s, where s is one more than the units that outlive
 * its failures. Products are carried as their excess over 1, so that small gains keep their digits.
 */
final class TiedFailures {
    /** The s of each time. */
    private final double[] places;
    /** For each mode, which of the times it fails at. */
    private final int[][] times;
    /** For each mode, its failures at each of its times. */
    private final double[][] counts;

    private TiedFailures(Builder builder) {
        places = builder.places.build().toArray();
        times = Stream.of(builder.times).map(own -> own.build().toArray()).toArray(int[][]::new);
        counts = Stream.of(builder.counts).map(own -> own.build().toArray()).toArray(double[][]::new);
    }

    /** Returns the number of times. */
    int size() {
        return places.length;
    }

    /** Returns about how many terms the {@link #gain} of some modes takes. */
    long terms(int[] modes) {
        long terms = places.length;
        for (int mode : modes) {
            terms += times[mode].length;
        }
        return terms;
    }

    /** Returns the failures by some modes at each time. */
    double[] removedBy(int... modes) {
        double[] removed = new double[places.length];
        for (int mode : modes) {
            for (int i = 0; i < times[mode].length; i++) {
                removed[times[mode][i]] += counts[mode][i];
            }
        }
        return removed;
    }

    double gain(double[] removed) {
        double excess = 0;
        for (int i = 0; i < places.length; i++) {
            excess += (1 + excess) * (removed[i] / places[i]);
        }
        return StrictMath.log1p(excess);
    }

    /**
     * Says whether one plan keeps a lead in gain over another, whichever open failures both go on to remove. At worst
     * these are all those of the times at which it is ahead, and none of the others.
     */
    boolean keepsLead(double[] leader, double[] other, double[] open, double lead) {
        double allowed = StrictMath.expm1(lead);
        double lost = 0;
        for (int i = 0; i < places.length && lost <= allowed; i++) {
            double ahead = Math.max(0, leader[i] - other[i]);
            lost += (1 + lost) * (ahead * open[i] / ((places[i] + other[i]) * (places[i] + leader[i] + open[i])));
        }
        return lost <= allowed;
    }

    /** Collects the times in a sweep. */
    static final class Builder {
        private final DoubleStream.Builder places = DoubleStream.builder();
        private final IntStream.Builder[] times;
        private final DoubleStream.Builder[] counts;
        private int size;

        Builder(int modes) {
            times = new IntStream.Builder[modes];
            counts = new DoubleStream.Builder[modes];
            Arrays.setAll(times, mode -> IntStream.builder());
            Arrays.setAll(counts, mode -> DoubleStream.builder());
        }

        /** Takes in the sweep's time if it is such a time, and says whether it is. */
        boolean addIfTied(Sweep sweep, double placesLeft, IntPredicate removable) {
            int failing = 0;
            for (int i = 0; i < sweep.failingModeCount(); i++) {
                failing += removable.test(sweep.modeIndex(i)) ? 1 : 0;
            }
            if (failing < 2) {
                return false;
            }
            for (int i = 0; i < sweep.failingModeCount(); i++) {
                times[sweep.modeIndex(i)].add(size);
                counts[sweep.modeIndex(i)].add((double) sweep.modeFailures(i));
            }
            places.add(placesLeft);
            size++;
            return true;
        }

        TiedFailures build() {
            return new TiedFailures(this);
        }
    }
}
