package dev.npi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.internal.SurvivalAnalysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoriesTest {
    /** Two units are watched from 0. The failures at 5 and 7 have 3 and 5 at risk, but at times only 2 were. */
    private static final Histories LATE = Histories.builder()
            .failed(5, 1)
            .censored(9, 1)
            .failedAfterEntry(2, 7, 1)
            .failedAfterEntry(5, 8, 1)
            .censoredAfterEntry(6, 12, 1)
            .failedAfterEntry(6, 11, 1)
            .build();

    @Test
    void lateEntriesHelpOnlyTheUpperBoundUntilTheNextFailure() {
        ProbabilityBounds bounds = LATE.survival().at(7.5);
        assertThat(bounds.lower()).isCloseTo(2.0 / 3 * 2 / 3 * 4 / 5, within(1e-15));
        assertThat(bounds.upper()).isCloseTo(3.0 / 4 * 5 / 6, within(1e-15));
        assertThat(List.of(LATE.units(), LATE.failures(), LATE.enteredLate())).containsExactly(6L, 4L, 4L);
        assertThat(LATE.survival().sample()).isEmpty();
    }

    @Test
    void inspectionsAreCountedByKind() {
        Histories.Builder other = Histories.builder().failedBetween(0, 5, 2).failedBetween(3, 3, 1);
        Histories data = Histories.builder()
                .failedBetween(2, 5, 4)
                .censored(9, 8)
                .takeAll(other)
                .build();
        assertThat(List.of(data.units(), data.failures(), data.leftCensored(), data.intervalCensored()))
                .containsExactly(15L, 7L, 2L, 4L);
        assertThat(data.survival().at(5)).isEqualTo(new ProbabilityBounds(8.0 / 16, 9.0 / 16));
        assertThat(data.survival().kaplanMeier()).isEmpty();
        assertThat(other.build().units()).isZero();
    }

    @Test
    void aRemovedModeIsACensoring() {
        Histories data = Histories.builder()
                .failedAfterEntry(1, 2, "seal", 1)
                .censored(3, 1)
                .build();
        assertThat(data.without(List.of("seal")).censored()).isEqualTo(2);
        assertRefused(() -> data.without(List.of("shaft")), "modes are seal");
        assertRefused(
                () -> Histories.builder().failedBetween(1, 2, 1).build().without(List.of("seal")), "inspection data");
    }

    @Test
    void aRecordThatCannotBeIsRefusedAndLeavesNoTrace() {
        Histories.Builder late = Histories.builder().censoredAfterEntry(1, 2, 1);
        assertRefused(() -> late.failedAfterEntry(7, 7, 1), "is not before");
        assertRefused(() -> late.failedAfterEntry(Double.NaN, 7, 1), "finite");
        assertRefused(() -> late.failedBetween(8, 7, 1), "above the upper");
        assertRefused(() -> late.failedBetween(1, 7, 1), "together");
        assertRefused(() -> Histories.builder().failedBetween(1, 7, 1).censoredAfterEntry(1, 2, 1), "together");
        assertRefused(() -> Histories.builder().failedBetween(1, 7, 1).takeAll(late), "together");
        assertThat(late.build().units()).isEqualTo(1);
    }

    @Test
    void tooManyInspectionTimesAreRefusedAtOnce() {
        Histories.Builder builder = Histories.builder();
        IntStream.range(1, Histories.MAX_INSPECTION_TIMES).forEach(time -> builder.failedBetween(0, time, 1));
        assertRefused(() -> builder.failedBetween(0, 0.5, 1), "20000 distinct inspection times");
        IntStream.rangeClosed(0, 50_000).forEach(time -> builder.failed(time, 1));
        assertRefused(builder::build, "at most a billion");
    }

    @Test
    void ifNobodyWasWatchedWhenYoungTheAnswerStartsLater() {
        Histories old = Histories.builder()
                .failedAfterEntry(10, 15, 1)
                .censoredAfterEntry(10, 20, 8)
                .censoredAfterEntry(30, 40, 2)
                .build();
        Report report = survival(old, Map.of("at", List.of("18")));
        assertThat(report.table("at").rows()).containsExactly(Row.of("all", 18.0, 0.0, 0.9));
        assertThat(String.join(" ", report.findings()))
                .containsSubsequence(
                        "No unit was observed between the ages of 0 and 10",
                        "--given-age 10",
                        "between 80.0% and 90.0%",
                        "ages of 20 and 30",
                        "--given-age 30");
        assertThat(report.assumptions().get(0)).contains("entered late");
        assertThat(survival(old, Map.of("given-age", List.of("50"))).findings().get(0))
                .contains("0 units");
    }

    @Test
    void oneInspectionEachExplainsItsWideBounds() {
        Histories once = Histories.builder()
                .failedBetween(0, 10.25, 3)
                .censored(10.25, 5)
                .failedBetween(0, 20.5, 1)
                .censored(20.5, 2)
                .build();
        Report report = survival(once, Map.of());
        assertThat(String.join(" ", report.findings())).contains("beyond 10.25", "inspected only once");
        assertThat(report.table("curve").rows().map(row -> row.get(4))).containsExactly(11L, 11L, 3L);
        assertRefused(() -> survival(once, Map.of("between", List.of("1,2"))), "Use --at");
    }

    private static Report survival(Histories data, Map<String, List<String>> options) {
        var analysis = new SurvivalAnalysis();
        return analysis.run(data, Arguments.parse(analysis.parameters(), options));
    }

    private static void assertRefused(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }
}
