package dev.npi.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.report.internal.content.Excerpt;
import dev.npi.report.internal.content.FirstPage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirstPageTest {
    private static final GroupedLifetimes DATA =
            GroupedLifetimes.of(Map.of("1", Lifetimes.builder().failed(1, "1").build()));
    private static final Table CAUSES = Table.of(
            "causes",
            "Causes",
            List.of(Column.text("group"), Column.text("mode"), Column.probability("aalen_johansen")),
            () -> IntStream.range(1, 30).mapToObj(i -> Row.of("1", String.valueOf(i), 0.01 * i)));

    @Test
    void oneChartAndOneTableAreOpenAndAllElseIsFolded() throws IOException {
        String page = new String(bytes(Format.HTML, document(1).build()), UTF_8);
        String first = page.substring(page.indexOf("<body"), page.indexOf("<details"));
        assertThat(first)
                .containsSubsequence(
                        "Doubt.", "Sentence 0", "Not shown: 19 more bars.", "Aalen-Johansen estimate", "12.0%")
                .containsOnlyOnce("<figure")
                .containsOnlyOnce("<table")
                .contains(">AML</td>\n<td class=\"text\">1<")
                .doesNotContain("13.0%");
        assertThat(page.substring(page.indexOf("<body")))
                .contains("29.0%", ">bar 29<")
                .doesNotContain("<details open", " style=", "<style", "<script");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 60})
    void theReportIsOneSheetOfA4HoweverMuchItSays(int sentences) throws IOException {
        Document document = document(sentences).onlyChart("report").build();
        try (PDDocument pdf = Loader.loadPDF(bytes(Format.PDF, document))) {
            assertThat(pdf.getNumberOfPages()).isOne();
            assertThat(pdf.getPage(0).getMediaBox().getHeight()).isCloseTo(842, within(1f));
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence("Doubt.", "Sentence " + (sentences - 1), "bar 10", "AML", "12.0%", "Assumed");
        }
    }

    @Test
    void ofManySubsetsEachGetsItsLeadAndTheRestIsFolded() throws IOException {
        Document.Builder document = Document.builder("x");
        for (String site : List.of("north", "south", "east")) {
            document.subset(
                    "site",
                    site,
                    DATA,
                    Report.builder()
                            .finding("Lead.")
                            .finding("Detail. ".repeat(60))
                            .table(CAUSES)
                            .build());
        }
        String page = new String(bytes(Format.HTML, document.build()), UTF_8);
        assertThat(page.substring(0, page.indexOf("<details")))
                .containsSubsequence("north: Lead.", "south: Lead.", "east: Lead.", "under Background")
                .doesNotContain("Detail.");
        assertThat(page).contains("east: Detail.");
    }

    @Test
    void aLongTableIsCutToTheTimeOfTheAnswerWithItsGroupsSideBySide() throws IOException {
        Table table = Table.of(
                "t",
                "T",
                List.of(Column.text("group"), Column.text("mode"), Column.time("time")),
                () -> IntStream.range(0, 18).mapToObj(i -> Row.of("g" + i / 6, "m" + i / 3 % 2, 10.0 + i % 3)));
        Document document = Document.builder("x")
                .report(
                        DATA,
                        Report.builder().table(table).headlineTime(() -> 11).build())
                .build();
        FirstPage.Headline headline = FirstPage.of(document.contents).table().orElseThrow();
        assertThat(headline.excerpt().columns().get(0).cells()).containsExactly("g0", "g1", "g2", "g0", "g1", "g2");
        assertThat(headline.excerpt().columns().get(2).cells()).containsOnly("11");
        assertThat(new String(bytes(Format.HTML, document), UTF_8))
                .containsSubsequence("These are the rows for 11.", "<details", "<td>12</td>");
    }

    @Test
    void aNameInAnotherScriptLeavesTheRestOfItsSentenceAlone() throws IOException {
        Report report = Report.builder()
                .finding("Units of מפעל צפון 2 (30) fail first, and מפעל 41.5% later.")
                .table(CAUSES)
                .build();
        Document.Builder document = Document.builder("x").report(DATA, report);
        assertThat(new String(bytes(Format.HTML, document.build()), UTF_8))
                .contains("of <bdi>מפעל צפון 2</bdi> (30) fail first, and <bdi>מפעל</bdi> 41.5% later.");
        try (PDDocument pdf =
                Loader.loadPDF(bytes(Format.PDF, document.onlyChart("report").build()))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Units of", "(30) fail first");
        }
    }

    @Test
    void theTextEndsWithTwoShortLines() throws IOException {
        List<String> lines = new String(bytes(Format.TEXT, document(1).build()), UTF_8)
                .lines()
                .toList();
        assertThat(lines.get(lines.size() - 2)).startsWith("Bounds are about the next unit");
        assertThat(lines)
                .last()
                .isEqualTo("Assumed: similar units; censoring unrelated to failure; independent modes.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lower   | 0.43552     | 43.6%           | 0.4355
            lower   | 0.000312    | 0.031%          | 0.000312
            lower   | 2.92e-8     | 1 in 34 million | 2.92e-8
            lower   | 0.99987     | 99.987%         | 0.99987
            lower   | 0.999999999 | over 99.9999%   | 0.999999999
            lower   | 1           | 100%            | 1
            p_value | 2.92e-8     | < 0.001         | 2.92e-8
            p_value | 0.0371      | 0.037           | 0.0371
            """)
    void probabilitiesCanBeReadAndNeverLookCertainUnlessTheyAre(String name, double value, String page, String text) {
        Table table = Table.of("t", "T", List.of(Column.probability(name)), () -> Stream.of(Row.of(value)));
        Document document = document(1).build();
        assertThat(Excerpt.forPage(table, 1, document.contents).columns().get(0).cells())
                .containsExactly(page);
        assertThat(Excerpt.forText(table, 1, document.contents)
                        .columns()
                        .get(0)
                        .cells()
                        .get(0))
                .startsWith(text);
    }

    private static Document.Builder document(int sentences) {
        Report report = Report.builder()
                .assumption("Modes act independently.", "independent modes")
                .assumption("Nothing else changes.", "")
                .findings(() -> IntStream.range(0, sentences)
                        .mapToObj(i -> "Sentence " + i)
                        .toList())
                .table(CAUSES)
                .chart(IntervalChart.of(
                        "bars",
                        "Bars",
                        "Cost",
                        () -> IntStream.range(1, 30).mapToObj(i -> new IntervalChart.Bar("bar " + i, 0, i))))
                .build();
        return Document.builder("x").report(DATA, report).warning("Doubt.").labels(NameKind.GROUP, Map.of("1", "AML"));
    }

    private static byte[] bytes(Output output, Document document) throws IOException {
        var out = new ByteArrayOutputStream();
        output.write(document, out);
        return out.toByteArray();
    }
}
