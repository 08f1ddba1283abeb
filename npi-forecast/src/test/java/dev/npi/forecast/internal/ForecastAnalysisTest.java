package dev.npi.forecast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.Histories;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ForecastAnalysisTest {
    private static final Histories CUT = Histories.builder()
            .failed(1, 3)
            .censored(2, 20)
            .failedAfterEntry(2, 3, 4)
            .censoredAfterEntry(2, 6, 11)
            .build();

    @Test
    void startStopRowsAreJoinedWithAWarningUntilTheUserDecides() {
        Report guessed = run(CUT, "next=2");
        assertThat(guessed.warnings()).singleElement().asString().contains("15 of the 31", "not counted");
        assertThat(forecast(guessed).get(1)).isEqualTo(16L);
        assertThat(run(CUT, "next=2", "start-stop=yes").warnings()).isEmpty();
        assertThat(forecast(run(CUT, "next=2", "start-stop=no")).get(1)).isEqualTo(31L);
        assertThat(run(CUT, "next=2", "new=5").warnings()).isEmpty();
    }

    @Test
    void aFewCoincidencesAreCountedWithANote() {
        Report report = run(
                Histories.builder()
                        .censored(2, 1)
                        .censoredAfterEntry(2, 5, 1)
                        .censoredAfterEntry(1, 6, 4)
                        .build(),
                "next=1");
        assertThat(report.warnings()).isEmpty();
        assertThat(report.notes()).singleElement().asString().contains("1 of the 6", "--start-stop yes");
        assertThat(forecast(report).get(1)).isEqualTo(6L);
    }

    @Test
    void aGapAtTheYoungestAgesIsNamed() {
        Histories late = Histories.builder()
                .failedAfterEntry(3, 5, 1)
                .censoredAfterEntry(3, 9, 4)
                .build();
        assertThat(String.join(" ", run(late, "next=6", "new=10").findings()))
                .contains("Nobody was watched at some ages up to 3")
                .doesNotContain("--until-age");
    }

    @Test
    void inspectionsServeOnlyNewUnits() {
        Histories inspected =
                Histories.builder().failedBetween(1, 2, 1).censored(3, 4).build();
        assertThat(forecast(run(inspected, "next=2", "new=6")).get(1)).isEqualTo(6L);
        for (String other : List.of("seed=1", "ages=1=5", "shipments=1=5")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> run(inspected, "next=2", other))
                    .withMessageContaining("Give --new M");
        }
    }

    @Test
    void theFanRisesToTheFiguresOfTheTable() {
        Report report = run(CUT, "next=3", "ages=0=40,1=30");
        var chart = (BandChart) report.charts().get(0);
        double[] times = chart.steps("all").mapToDouble(BandChart.Step::time).toArray();
        List<ProbabilityBounds> outer = chart.outerBand().orElseThrow().bounds().apply("all", times);
        assertThat(outer.stream().map(ProbabilityBounds::upper).toList()).isSorted();
        assertThat(outer.stream().map(ProbabilityBounds::lower).toList()).isSorted();
        assertThat(times).startsWith(0).endsWith(3);
        assertThat(outer.get(times.length - 1).upper() * chart.valueScale())
                .isCloseTo(((Long) forecast(report).get(6)).doubleValue(), within(1e-9));
    }

    private static Row forecast(Report report) {
        return report.table("forecast").rows().findFirst().orElseThrow();
    }

    private static Report run(Histories data, String... options) {
        Map<String, List<String>> texts = new HashMap<>();
        for (String option : options) {
            String[] sides = option.split("=", 2);
            texts.put(sides[0], List.of(sides[1]));
        }
        return new ForecastAnalysis().run(data, Arguments.parse(Options.ALL, texts));
    }
}
