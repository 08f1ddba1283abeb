package dev.npi.competingrisks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.BandChart.Step;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.Outline;
import dev.npi.core.spi.SurvivalChart;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The quick way to draw a chart gives what its curves and its steps do. */
class OutlinesTest {
    private static final double[] TIMES =
            IntStream.range(0, 16).mapToDouble(i -> i / 2.0).toArray();

    @Property(seed = "1", tries = 50)
    void whatIfsAreTheirCurves(@ForAll long seed) {
        for (String id : List.of("marginal", "removal")) {
            var chart = (SurvivalChart) chart(id, seed);
            List<String> names = Lists.reverse(chart.series());
            List<List<Step>> outlined =
                    chart.outline(names.get(0)).orElseThrow().steps(names, TIMES);
            for (int i = 0; i < names.size(); i++) {
                SurvivalCurve curve = chart.curve(names.get(i));
                assertThat(outlined.get(i)).hasSize(TIMES.length).allSatisfy(step -> {
                    double time = step.time();
                    assertThat(step.bounds().lower())
                            .isCloseTo(curve.justAfter(time).lower(), within(1e-12));
                    assertThat(step.bounds().upper())
                            .isCloseTo(curve.justAfter(time).upper(), within(1e-12));
                    assertThat(step.estimate().orElseThrow())
                            .isCloseTo(curve.kaplanMeier().orElseThrow().at(time), within(1e-12));
                });
            }
        }
    }

    @Property(seed = "1", tries = 50)
    void incidenceIsItsStepsAndNeverFalls(@ForAll long seed) {
        var chart = (BandChart) chart("incidence", seed);
        List<String> names = chart.series();
        Outline outline = chart.outline(names.get(0)).orElseThrow();
        assertThat(chart.outline(names.get(1))).hasValue(outline);
        for (int i = 0; i < names.size(); i++) {
            List<Step> steps = chart.steps(names.get(i)).toList();
            double[] times = steps.stream().mapToDouble(Step::time).toArray();
            assertThat(outline.steps(names, times).get(i)).isEqualTo(steps);
            assertThat(outline.outerBands(names, times).get(i))
                    .isEqualTo(chart.outerBand().orElseThrow().bounds().apply(names.get(i), times));
            for (int k = 1; k < steps.size(); k++) {
                assertThat(steps.get(k).bounds().upper())
                        .isGreaterThan(steps.get(k - 1).bounds().upper() - 1e-12);
            }
        }
    }

    private static Chart chart(String id, long seed) {
        var random = new SplittableRandom(seed);
        Lifetimes.Builder units = Lifetimes.builder();
        for (int i = 0; i < 12; i++) {
            units.failed(random.nextInt(7), "m" + i % 3, random.nextInt(3))
                    .censored(random.nextInt(6), random.nextInt(2));
        }
        var analysis = new RisksAnalysis();
        return analysis
                .run(GroupedLifetimes.of(units.build()), Arguments.parse(analysis.parameters(), Map.of()))
                .charts()
                .stream()
                .filter(chart -> chart.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
