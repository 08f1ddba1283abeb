package dev.npi.core.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.npi.core.spi.Table.Prominence;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PresentationTest {
    @Test
    void aLabelOfOneKindLeavesTheOtherKindAlone() {
        Wording wording = Wording.plain().withLabels(Map.of("2", "two")).withLabels(NameKind.GROUP, Map.of("1", "AML"));
        assertThat(List.of(wording.group("1"), wording.mode("1"), wording.group("2"), wording.mode("2")))
                .containsExactly("AML", "mode 1", "two", "two");
    }

    @Test
    void aColumnSaysWhatItHolds() {
        Table table = table("lead").withNames(NameKind.MODE, "over").withProminence(Prominence.DETAIL);
        assertThat(table.names("over")).contains(NameKind.MODE);
        assertThat(table.names("group")).contains(NameKind.GROUP);
        assertThat(table("lead").names("over")).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> table.withHeading("under", "Under"));
    }

    @Test
    void theHeadlineIsTheFirstSummaryUnlessAnotherIsNamed() {
        Report.Builder report = Report.builder()
                .table(table("long").withProminence(Prominence.DETAIL))
                .table(table("short"))
                .table(table("best"));
        assertThat(report.build().headlineTable()).map(Table::id).contains("short");
        assertThat(report.headlineTable("best").build().headlineTable())
                .map(Table::id)
                .contains("best");
    }

    @Test
    void aChartCanBeAmendedAfterItIsAdded() {
        Report report = Report.builder()
                .table(table("bars"))
                .chart(IntervalChart.of("bars", "Bars", "Cost", Stream::empty))
                .amendChart("bars", IntervalChart.class, chart -> chart.withNames(NameKind.MODE))
                .build();
        assertThat(report.charts().get(0).names()).contains(NameKind.MODE);
    }

    private static Table table(String id) {
        return Table.of(id, "A table", List.of(Column.text("group"), Column.text("over")), Stream::empty);
    }
}
