package dev.npi.report.internal.picture;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart.Joining;
import dev.npi.core.spi.BandChart.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What there is to draw of one band, on a given time axis.
 *
 * @param outer the paler band around it, or no steps
 * @param censorings the steps at which to mark a censoring, unless they are too many
 * @param atRisk the numbers at risk by time, at the possible ticks
 * @param scale the value that a probability of 1 is shown as
 * @param endsAtLastStep whether nothing is drawn beyond the last step
 */
record Series(
        List<Step> steps,
        List<Step> outer,
        Optional<List<Step>> censorings,
        Map<Double, Long> atRisk,
        double scale,
        boolean endsAtLastStep,
        Extras extras) {
    /** Returns a series of probabilities whose last bounds hold on. */
    Series(List<Step> steps, List<Step> outer, Optional<List<Step>> censorings, Map<Double, Long> atRisk) {
        this(steps, outer, censorings, atRisk, 1, false, Extras.NONE);
    }

    /** Returns the steps of a band with no estimate. */
    static List<Step> band(double[] times, List<ProbabilityBounds> bounds) {
        return IntStream.range(0, times.length)
                .mapToObj(i -> new Step(times[i], bounds.get(i), OptionalDouble.empty()))
                .toList();
    }

    /** Returns it as its chart shows it, with only some layers. The bounds stay, as the axes are fitted to them. */
    Series shown(Part part, Set<Layer> layers, Extras more) {
        boolean estimate = layers.contains(Layer.ESTIMATE);
        return new Series(
                estimate ? steps : withoutEstimates(steps),
                layers.contains(Layer.CONFIDENCE) ? outer : List.of(),
                layers.contains(Layer.MARKS)
                        ? censorings.map(marks -> estimate ? marks : withoutEstimates(marks))
                        : Optional.of(List.of()),
                atRisk,
                part.valueScale(),
                part.endsAtLastStep(),
                more);
    }

    boolean hasEstimate() {
        return steps.stream().allMatch(step -> step.estimate().isPresent());
    }

    /** Says whether any line or band would be left of it without its bounds. */
    boolean hasMoreThanBounds() {
        return hasEstimate() || !outer.isEmpty() || !extras.overlays().isEmpty();
    }

    double lastTime() {
        return steps.get(steps.size() - 1).time();
    }

    /** Returns the height of a step's estimate, or else of its upper bound. */
    static double height(Step step) {
        return step.estimate().orElse(step.bounds().upper());
    }

    /**
     * Returns the corners of one of its bands, to be joined by straight lines. Each bar has two.
     *
     * @param right the time up to which the last step holds, unless the series ends there
     */
    List<Step> corners(List<Step> band, double right) {
        if (extras.joining() == Joining.LINES) {
            return band;
        }
        List<Step> corners = new ArrayList<>();
        for (int i = 0; i < band.size() - (extras.joining() == Joining.BARS ? 1 : 0); i++) {
            Step step = band.get(i);
            double end = endsAtLastStep ? lastTime() : Math.max(right, lastTime());
            corners.add(step);
            corners.add(new Step(i + 1 < band.size() ? band.get(i + 1).time() : end, step.bounds(), step.estimate()));
        }
        return corners;
    }

    /** Returns the bounds that hold from a time on. */
    ProbabilityBounds at(double time) {
        return steps.stream()
                .takeWhile(step -> step.time() <= time)
                .reduce(steps.get(0), (earlier, later) -> later)
                .bounds();
    }

    /** Returns how far the lower bound moves at a time. */
    double jumpAt(double time) {
        return Math.abs(at(time).lower() - at(Math.nextDown(time)).lower());
    }

    private static List<Step> withoutEstimates(List<Step> steps) {
        return steps.stream()
                .map(step -> new Step(step.time(), step.bounds(), OptionalDouble.empty()))
                .toList();
    }
}
