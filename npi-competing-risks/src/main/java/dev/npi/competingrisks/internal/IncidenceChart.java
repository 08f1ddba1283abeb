package dev.npi.competingrisks.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Words;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The chart of cumulative incidence, for the commands that have one. */
final class IncidenceChart {
    private IncidenceChart() {}

    /** Returns the chart in which each series is one mode of one sample. */
    static BandChart of(
            String title,
            List<String> series,
            UnaryOperator<String> modes,
            Function<String, CompetingRisks> samples,
            OptionalDouble level) {
        BandChart chart = BandChart.of(
                        "incidence",
                        title,
                        series,
                        name -> samples.apply(name)
                                .incidence(modes.apply(name))
                                .map(at -> new BandChart.Step(
                                        at.time(), at.bounds(), OptionalDouble.of(at.aalenJohansen()))))
                .withBandLabel("NPI lower and upper")
                .withEstimateLabel("Aalen-Johansen")
                .withSamples(name -> samples.apply(name).sample());
        if (level.isEmpty()) {
            return chart;
        }
        return chart.withOuterBand(new BandChart.OuterBand(
                Words.number(100 * level.getAsDouble()) + "% confidence", (name, times) -> {
                    String mode = modes.apply(name);
                    double[] justAfter = Arrays.stream(times).map(Math::nextUp).toArray();
                    return Lists.transform(
                            requireNonNull(samples.apply(name)
                                    .incidenceConfidence(level.getAsDouble())
                                    .at(List.of(mode), justAfter)
                                    .get(mode)),
                            limits -> new ProbabilityBounds(limits.lower(), limits.upper()));
                }));
    }
}
