package dev.npi.report.internal.picture;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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
        boolean endsAtLastStep) {
    Series(
            List<Step> steps,
            List<Step> outer,
            Optional<List<Step>> censorings,
            Map<Double, Long> atRisk,
            double scale) {
        this(steps, outer, censorings, atRisk, scale, false);
    }

    /** Returns the steps of a band with no estimate. */
    static List<Step> band(double[] times, List<ProbabilityBounds> bounds) {
        return IntStream.range(0, times.length)
                .mapToObj(i -> new Step(times[i], bounds.get(i), OptionalDouble.empty()))
                .toList();
    }

    boolean hasEstimate() {
        return steps.stream().allMatch(step -> step.estimate().isPresent());
    }

    double lastTime() {
        return steps.get(steps.size() - 1).time();
    }
}
