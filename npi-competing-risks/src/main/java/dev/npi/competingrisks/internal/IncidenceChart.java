package dev.npi.competingrisks.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Incidence;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.BandChart.Step;
import dev.npi.core.spi.Outline;
import dev.npi.core.spi.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The chart of cumulative incidence, for the commands that have one. */
final class IncidenceChart {
    /** An outline reads every mode at every time, of which a picture shows only the first few modes. */
    private static final int MAX_MODES_IN_AN_OUTLINE = 1000;

    private IncidenceChart() {}

    /** Returns the chart in which each series is one mode of one sample. All samples have the same modes. */
    static BandChart of(
            String title,
            List<String> series,
            UnaryOperator<String> modes,
            Function<String, CompetingRisks> samples,
            OptionalDouble level) {
        Function<String, Outline> outlines = name -> new OfSample(samples.apply(name), modes, level);
        BandChart chart = BandChart.of(
                        "incidence",
                        title,
                        series,
                        name -> samples.apply(name).incidence(modes.apply(name)).map(IncidenceChart::step))
                .withBandLabel("NPI lower and upper")
                .withEstimateLabel("Aalen-Johansen")
                .withSamples(name -> samples.apply(name).sample());
        if (samples.apply(series.get(0)).modes().size() <= MAX_MODES_IN_AN_OUTLINE) {
            chart = chart.withOutlines(outlines);
        }
        if (level.isEmpty()) {
            return chart;
        }
        return chart.withOuterBand(new BandChart.OuterBand(
                Words.number(100 * level.getAsDouble()) + "% confidence",
                (name, times) ->
                        outlines.apply(name).outerBands(List.of(name), times).get(0)));
    }

    private static Step step(Incidence at) {
        return new Step(at.time(), at.bounds(), OptionalDouble.of(at.aalenJohansen()));
    }

    private record OfSample(CompetingRisks risks, UnaryOperator<String> modes, OptionalDouble level)
            implements Outline {
        @Override
        public Lifetimes sample() {
            return risks.sample();
        }

        @Override
        public List<List<Step>> steps(List<String> series, double[] times) {
            List<List<Incidence>> byTime =
                    Lists.partition(risks.incidenceAt(times), risks.modes().size());
            return series.stream()
                    .map(name -> sample().modeIndex(modes.apply(name)))
                    .map(mode -> byTime.stream().map(all -> step(all.get(mode))).toList())
                    .toList();
        }

        @Override
        public List<List<ProbabilityBounds>> outerBands(List<String> series, double[] times) {
            if (level.isEmpty()) {
                return List.of();
            }
            List<String> own = series.stream().map(modes).toList();
            Map<String, List<ConfidenceLimits>> limits = risks.incidenceConfidence(level.getAsDouble())
                    .at(own, Arrays.stream(times).map(Math::nextUp).toArray());
            return own.stream()
                    .map(mode -> requireNonNull(limits.get(mode)).stream()
                            .map(at -> new ProbabilityBounds(at.lower(), at.upper()))
                            .toList())
                    .toList();
        }
    }
}
