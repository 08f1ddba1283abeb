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
import dev.npi.core.spi.Table;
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
        assertThat(guessed.warnings()).first().asString().contains("15 of the 31", "not counted");
        assertThat(forecast(guessed).get(1)).isEqualTo(16L);
        assertThat(run(CUT, "next=2", "start-stop=yes").warnings()).noneMatch(text -> text.contains("start-stop"));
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
        assertThat(report.warnings()).noneMatch(text -> text.contains("start-stop"));
        assertThat(report.notes()).singleElement().asString().contains("1 of the 6", "--start-stop yes");
        assertThat(forecast(report).get(1)).isEqualTo(6L);
    }

    @Test
    void aGapAtTheYoungestAgesIsNamed() {
        Histories late = Histories.builder()
                .failedAfterEntry(3, 5, 1)
                .censoredAfterEntry(3, 9, 4)
                .build();
        assertThat(String.join(" ", run(late, "next=4", "new=100", "level=0.5").findings()))
                .contains("will reach ages at which no unit was under observation");
    }

    @Test
    void theTextOfManyPeriodsNeedsNoSimulationForEach() {
        assertThat(run(CUT, "next=1,2,3").table("forecast").prominence()).isEqualTo(Table.Prominence.SUMMARY);
        assertThat(run(CUT, "next=1,2,3,4").table("forecast").prominence()).isEqualTo(Table.Prominence.DETAIL);
    }

    @Test
    void aTinyExpectedNumberIsSaidInWords() {
        assertThat(Phrases.expected(0.057, 2e-7)).isEqualTo("nearly 0 to 0.057");
        assertThat(Phrases.expected(0, 0)).isEqualTo("0");
    }

    @Test
    void inspectionsServeOnlyNewUnits() {
        Histories inspected =
                Histories.builder().failedBetween(1, 2, 1).censored(3, 4).build();
        assertThat(forecast(run(inspected, "next=2", "new=6")).get(1)).isEqualTo(6L);
        Report report = run(inspected, "next=2", "new=6", "every=1");
        assertThat(report.table("plan").rows()).isEmpty();
        assertThat(report.notes()).singleElement().asString().contains("no planning range");
        for (String other : List.of("seed=1", "ages=1=5", "shipments=1=5")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> run(inspected, "next=2", other))
                    .withMessageContaining("Give --new M");
        }
    }

    @Test
    void theFanRisesToTheFiguresOfTheTable() {
        Report report = run(CUT, "next=2.5", "ages=0=40,1=30");
        var chart = (BandChart) report.charts().get(0);
        double[] times = chart.steps("all").mapToDouble(BandChart.Step::time).toArray();
        List<ProbabilityBounds> outer = chart.outerBand().orElseThrow().bounds().apply("all", times);
        assertThat(outer.stream().map(ProbabilityBounds::upper).toList()).isSorted();
        assertThat(outer.stream().map(ProbabilityBounds::lower).toList()).isSorted();
        assertThat(times).startsWith(0).endsWith(2.5);
        assertThat(outer.get(times.length - 1).upper() * chart.valueScale())
                .isCloseTo(((Long) first(report, "plan").get(4)).doubleValue(), within(1e-9));
        assertThat(chart.joining()).isEqualTo(BandChart.Joining.LINES);
        assertThat(chart.edges()).isPresent();
    }

    @Test
    void wholePeriodsGetBarsAndACrushingIntervalIsLeftOut() {
        Histories months =
                Histories.builder().failed(1, 3).failed(2, 2).censored(3, 9000).build();
        Report report = run(months, "next=4");
        var chart = (BandChart) report.charts().get(0);
        assertThat(chart.joining()).isEqualTo(BandChart.Joining.BARS);
        assertThat(chart.steps("all").map(BandChart.Step::time)).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
        assertThat(chart.edges()).isEmpty();
        assertThat(report.caption("forecast").orElseThrow()).contains("0 to 9,000");
    }

    private static Row forecast(Report report) {
        return first(report, "forecast");
    }

    private static Row first(Report report, String table) {
        return report.table(table).rows().findFirst().orElseThrow();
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
