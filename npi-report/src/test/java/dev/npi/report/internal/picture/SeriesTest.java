package dev.npi.report.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.BandChart.Step;
import dev.npi.core.spi.Outline;
import dev.npi.core.spi.SurvivalChart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The numbers that are drawn. */
class SeriesTest {
    @Test
    void aSmallSampleKeepsItsExactSteps() {
        SurvivalCurve curve = NextLifetime.of(Sketch.sample(999, 1)).survival();
        List<Step> steps = Sketch.series(Sketch.curve(curve)).steps();
        assertThat(steps.stream().mapToDouble(Step::time).toArray())
                .isEqualTo(curve.times().toArray());
        assertThat(steps).allMatch(step -> step.bounds().equals(curve.justAfter(step.time())));
    }

    @ParameterizedTest
    @EnumSource
    void thinningOnlyWidensBothBands(Scale scale) {
        SurvivalCurve curve = NextLifetime.of(Sketch.sample(2500, 2)).survival();
        Series series = Sketch.bands(
                        Sketch.curve(curve).withConfidence(0.95), Sketch.PLAIN.with(own -> own.scale = scale))
                .series()
                .findFirst()
                .orElseThrow();
        assertThat(series.steps()).hasSizeLessThan(700);
        assertHolds(series.steps(), curve, curve::justAfter);
        assertHolds(series.outer(), curve, time -> {
            var limits = curve.confidence(0.95).at(Math.nextUp(time));
            return new ProbabilityBounds(limits.lower(), limits.upper());
        });
        assertThat(series.censorings()).isEmpty();
    }

    @Test
    void aLargeSampleIsReadOnceFromItsOutlineAndNeverFromItsCurves() {
        Lifetimes large = Sketch.sample(21_000, 3);
        SurvivalCurve curve = NextLifetime.of(large).survival();
        List<List<String>> asked = new ArrayList<>();
        var outline = new Outline() {
            @Override
            public Lifetimes sample() {
                return large;
            }

            @Override
            public List<List<Step>> steps(List<String> series, double[] times) {
                asked.add(List.copyOf(series));
                return Collections.nCopies(
                        series.size(),
                        Arrays.stream(times)
                                .mapToObj(time -> new Step(time, curve.justAfter(time), OptionalDouble.empty()))
                                .toList());
            }
        };
        SurvivalChart chart = SurvivalChart.of("c", "C", List.of("x", "y"), name -> fail(name))
                .withOutlines(name -> outline);
        Series series = Sketch.series(chart);
        assertThat(asked).containsExactly(List.of("x", "y"));
        assertHolds(series.steps(), curve, curve::justAfter);
        assertThat(series.atRisk()).isEqualTo(Sketch.series(Sketch.curve(curve)).atRisk());
    }

    @Test
    void withNoFailureTheConfidenceBandIsThatOfClopperAndPearson() {
        var curve = NextLifetime.of(Lifetimes.builder().censored(5, 10).build()).survival();
        List<Step> outer =
                Sketch.series(Sketch.curve(curve).withConfidence(0.95)).outer();
        assertThat(outer.get(0).bounds().lower()).isBetween(Math.pow(0.025, 0.1) - 1e-9, Math.pow(0.025, 0.1) + 1e-9);
        assertThat(outer.get(1).bounds()).isEqualTo(new ProbabilityBounds(0, 1));
    }

    @Test
    void delayedEntryHasItsNumbersAtRiskAndNoMarkAtACut() {
        Histories data = Histories.builder()
                .censored(2, 1)
                .failedAfterEntry(2, 7, 1)
                .failed(3, 1)
                .censored(5, 1)
                .censoredAfterEntry(4, 8, 2)
                .build();
        Series series = Sketch.series(Sketch.curve(data.survival()));
        assertThat(series.censorings().orElseThrow()).extracting(Step::time).containsExactly(5.0, 8.0);
        assertThat(new TreeMap<>(series.atRisk()).values()).containsExactly(3L, 3L, 3L, 3L, 2L, 4L, 3L, 3L, 2L);
        assertThat(series.steps().get(series.steps().size() - 1).estimate()).hasValue(2.0 / 3 * (2.0 / 3));
    }

    @Test
    void inspectionsHaveNumbersAtRiskButNoEstimate() {
        Histories data =
                Histories.builder().failedBetween(1, 4, 2).censored(6, 3).build();
        Series series = Sketch.series(Sketch.curve(data.survival()));
        assertThat(series.hasEstimate()).isFalse();
        assertThat(series.atRisk()).containsEntry(4.0, 5L).containsEntry(5.0, 3L);
    }

    @Test
    void nobodyIsCountedBeforeTheGivenAge() {
        var curve =
                NextLifetime.of(Lifetimes.ofFailures(1, 2, 5, 8)).givenAge(3).survival();
        assertThat(Sketch.series(Sketch.curve(curve)).atRisk())
                .doesNotContainKeys(0.0, 2.0)
                .containsEntry(3.0, 2L);
    }

    private static void assertHolds(List<Step> drawn, SurvivalCurve curve, DoubleFunction<ProbabilityBounds> truth) {
        TreeMap<Double, ProbabilityBounds> byTime = new TreeMap<>();
        drawn.forEach(step -> byTime.put(step.time(), step.bounds()));
        curve.times().forEach(time -> {
            ProbabilityBounds shown = byTime.floorEntry(time).getValue();
            ProbabilityBounds exact = truth.apply(time);
            assertThat(shown.lower()).isLessThanOrEqualTo(exact.lower());
            assertThat(shown.upper()).isGreaterThanOrEqualTo(exact.upper());
        });
    }
}
