package dev.npi.core.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LazyReportTest {
    private static final Table MAIN = Table.of("main", "Main", List.of(Column.text("name")), Stream::empty);
    private static final Table OTHER = Table.of("other", "Other", List.of(Column.text("name")), Stream::empty);

    @Test
    void theRestIsAddedOnceAndOnlyWhenAskedFor() {
        var calls = new AtomicInteger();
        Report.Builder builder = Report.builder().finding("First.").note("Noted.");
        Report report = builder.buildLazily(MAIN, rest -> {
            calls.incrementAndGet();
            rest.finding("Second.").table(OTHER).table(MAIN);
        });
        builder.finding("Too late.");

        assertThat(report.mainTable()).isSameAs(MAIN);
        assertThat(report.notes()).containsExactly("Noted.");
        assertThat(report.warnings()).isEmpty();
        assertThat(report.assumptions()).hasSize(2);
        assertThat(calls).hasValue(0);

        assertThat(report.findings()).containsExactly("First.", "Second.");
        assertThat(report.tables()).containsExactly(OTHER, MAIN);
        assertThat(calls).hasValue(1);
    }

    @Test
    void whatWouldBeLostIsRefused() {
        assertThatIllegalStateException()
                .isThrownBy(Report.builder()
                        .buildLazily(MAIN, rest -> rest.table(MAIN).note("Late."))::tables)
                .withMessageContaining("before the report is built");
        assertThatIllegalStateException()
                .isThrownBy(Report.builder().buildLazily(MAIN, rest -> rest.table(OTHER))::tables)
                .withMessageContaining("main is not among");
        assertThatIllegalStateException()
                .isThrownBy(() -> Report.builder().table(OTHER).buildLazily(MAIN, rest -> rest.table(MAIN)))
                .withMessageContaining("come with the rest");
    }
}
