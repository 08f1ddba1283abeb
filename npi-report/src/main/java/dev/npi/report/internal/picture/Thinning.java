package dev.npi.report.internal.picture;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a step band to at most two steps for each slice of the time axis. It only ever widens the band: within a
 * slice it keeps the least lower and the greatest upper bound.
 */
record Thinning(Axis axis, int slices) {
    /** A band with no more steps than this is drawn exactly. */
    static final int EXACT_STEPS = 1000;

    /** Thins any band, by looking at all its steps. */
    List<Step> thin(Stream<Step> steps) {
        var slicer = new Slicer();
        steps.forEachOrdered(slicer);
        slicer.closeSlice();
        return slicer.kept;
    }

    /** Returns the times at which to read a band that runs from one time to another and never turns back. */
    double[] grid(double first, double last) {
        return DoubleStream.concat(
                        DoubleStream.of(first, last), axis.slices(slices).filter(time -> first < time && time < last))
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * Widens the readings of a band that never turns back, so that each holds all up to the next. One that is further
     * than a slice from the next stays as it is, as it is exact or out of sight.
     */
    List<Step> widen(List<Step> readings) {
        return IntStream.range(0, readings.size())
                .mapToObj(i -> {
                    Step step = readings.get(i);
                    Step next = readings.get(Math.min(i + 1, readings.size() - 1));
                    return place(next) - place(step) < 1.01 ? hull(step, next) : step;
                })
                .toList();
    }

    private double place(Step step) {
        return axis.position(step.time()) * slices;
    }

    private static Step hull(Step step, Step other) {
        var bounds = new ProbabilityBounds(
                Math.min(step.bounds().lower(), other.bounds().lower()),
                Math.max(step.bounds().upper(), other.bounds().upper()));
        return new Step(step.time(), bounds, step.estimate());
    }

    private final class Slicer implements Consumer<Step> {
        private final List<Step> kept = new ArrayList<>();
        private double slice = Double.NaN;
        private @Nullable Step latest;

        @Override
        public void accept(Step step) {
            double own = Math.floor(place(step));
            if (own != slice) {
                closeSlice();
                slice = own;
                kept.add(step);
                return;
            }
            if (latest != null) {
                kept.set(kept.size() - 1, hull(kept.get(kept.size() - 1), latest));
            }
            latest = step;
        }

        /** The last step of a slice stays exact, as it may hold for long after. */
        private void closeSlice() {
            if (latest != null) {
                kept.add(latest);
                latest = null;
            }
        }
    }
}
