package dev.npi.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Table;
import dev.npi.report.internal.writer.WholeFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private static final List<String> NAMES = List.of("<script>", "=1+1", "-20", "a\u001b[2J\u009b", "Ölpumpe");
    private static final GroupedLifetimes DATA = GroupedLifetimes.of(
            Lifetimes.builder().failed(1).censored(2).failed(3).build());
    private static final Table TABLE = Table.of(
            "names",
            "Names",
            List.of(Column.text("name"), Column.time("time")),
            () -> NAMES.stream().map(name -> Row.of(name, Double.POSITIVE_INFINITY)));
    private static final Chart BARS = IntervalChart.of(
            "bars", "<b>Bars</b>", "P", () -> NAMES.stream().map(name -> new IntervalChart.Bar(name, 0.1, 0.9)));

    @Test
    void csvGuardsFormulasAndLeavesNumbers() throws IOException {
        assertThat(write(Format.CSV, BARS)).startsWith("name,time\n<script>,Inf\n'=1+1,Inf\n-20,Inf\n");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "JSON", "SVG", "HTML"})
    void controlsAreSpelledOut(Format format) throws IOException {
        assertThat(write(format, BARS))
                .contains("Ölpumpe")
                .containsIgnoringCase("\\u001b[2J\\u009b")
                .doesNotContain("\u001b", "\u009b");
    }

    @Test
    void markupStaysText() throws Exception {
        assertThat(write(Format.HTML, BARS))
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "<b>", "src=", "href=");
        var svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes(Format.SVG, BARS)));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<script>", "<b>Bars</b>");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 18, 30})
    void everyKindOfPictureHasInkOnAWhiteGround(int series) throws IOException {
        List<String> names =
                IntStream.range(0, series).mapToObj(i -> "series " + i).toList();
        Chart chart = series == 0
                ? BARS
                : SurvivalChart.of(
                        "curve",
                        "Curves",
                        names,
                        name -> NextLifetime.of(DATA.pooled()).survival());
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytes(Format.PNG, chart)));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(pixels[0]).isEqualTo(0xFFFFFFFF);
        assertThat(IntStream.of(pixels).filter(rgb -> rgb == 0xFF0072B2).count())
                .isGreaterThan(2000);
    }

    @Test
    void aMillionStepsMakeASmallFile() throws IOException {
        Lifetimes sample =
                Lifetimes.ofFailures(new SplittableRandom(1).doubles(1_000_000).toArray());
        assertThat(bytes(
                                Format.SVG,
                                SurvivalChart.of(
                                        "curve",
                                        "Curve",
                                        List.of("all"),
                                        name -> NextLifetime.of(sample).survival()))
                        .length)
                .isLessThan(150_000);
    }

    @Test
    void aFileIsWrittenWholeOrLeftAsItWas(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        Table failing = Table.of(
                "t",
                "T",
                List.of(Column.count("n")),
                () -> IntStream.range(0, 99_999).mapToObj(i -> Row.of(i / (99_998 - i))));
        Document document = Document.builder("x")
                .report(DATA, Report.builder().table(failing).build())
                .build();
        assertThatThrownBy(() -> Format.CSV.write(document, file)).isInstanceOf(ArithmeticException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Format.SVG.check(document))
                .withMessageContaining("nothing to draw");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "JSON", "HTML"})
    void warningsStandAboveTheAnswer(Format format) throws IOException {
        Report report = Report.builder()
                .table(TABLE)
                .finding("The answer.")
                .warnings(() -> List.of("Groups differ."))
                .build();
        Document document = Document.builder("x")
                .report(DATA, report)
                .warning("Odd column.")
                .build();
        var out = new ByteArrayOutputStream();
        format.write(document, out);
        assertThat(out.toString(UTF_8)).containsSubsequence("Odd column.", "Groups differ.", "The answer.");
        assertThat(document.remarks()).contains("Warning: Odd column.", "Warning: Groups differ.");
    }

    @Test
    void labelsAreCheckedAgainstTheModesOfHistoriesToo() {
        Document document = Document.builder("x")
                .report(
                        Histories.builder().failedAfterEntry(1, 2, "seal", 1).build(),
                        Report.builder().table(TABLE).build())
                .labels(Map.of("seal", "Seal", "pump", "Pump"))
                .build();
        assertThat(document.warningLines()).singleElement().asString().contains("\"pump\" was not used");
    }

    @Test
    void csvWorksOutNoFinding() throws IOException {
        Report report = Report.builder()
                .table(TABLE)
                .findings(() -> {
                    throw new AssertionError();
                })
                .build();
        var out = new ByteArrayOutputStream();
        Format.CSV.write(Document.builder("x").report(DATA, report).build(), out);
        assertThat(out.toString(UTF_8)).startsWith("name,time");
    }

    @Test
    void jsonGivesTheTypeOfEachColumn() throws IOException {
        assertThat(write(Format.JSON, BARS))
                .contains("\"columns\": {\"names\": {\"name\": \"text\", \"time\": \"time\"}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-r--", "r--r-----"})
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissionsAndItsDraftIsNeverMoreOpen(String mode, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
        WholeFile.write(file, out -> {
            assertThat(folder.toFile().listFiles())
                    .hasSize(2)
                    .allSatisfy(each -> assertThat(Files.getPosixFilePermissions(each.toPath()))
                            .isSubsetOf(PosixFilePermissions.fromString(mode)));
            out.write('n');
        });
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo(mode);
    }

    @Test
    void manySubsetsAreStackedInOrder() throws IOException {
        Document.Builder builder = Document.builder("x");
        IntStream.range(0, 1500)
                .forEach(i -> builder.subset(
                        "lot",
                        "v" + i,
                        DATA,
                        Report.builder().table(TABLE).note("Common.").build()));
        Document document = builder.build();
        assertThat(document.contents.onlyTable().rows().map(row -> row.get(0)).toList())
                .isEqualTo(IntStream.range(0, 1500 * NAMES.size())
                        .mapToObj(i -> "v" + i / NAMES.size())
                        .toList());
        assertThat(document.contents.notes()).containsExactly("Common.");
    }

    private static String write(Format format, Chart chart) throws IOException {
        return new String(bytes(format, chart), UTF_8);
    }

    private static byte[] bytes(Format format, Chart chart) throws IOException {
        var out = new ByteArrayOutputStream();
        format.write(
                Document.builder("x")
                        .report(
                                DATA,
                                Report.builder()
                                        .table(TABLE)
                                        .chart(chart)
                                        .finding(NAMES.get(0))
                                        .build())
                        .build(),
                out);
        return out.toByteArray();
    }
}
