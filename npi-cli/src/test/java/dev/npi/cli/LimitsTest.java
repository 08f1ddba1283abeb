package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that need a process of their own: most have a heap far smaller than their input. */
@Tag("small-heap")
class LimitsTest {
    private static final String SMALL_HEAP = "-Xmx48m";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,mode~1,a~2,  | x     | row 3: a cell is longer than 1 MB
            time,mode~1,"     | 2,b~  | row 2: a cell is longer than 1 MB
            ``                | 7     | longer than 1 MB
            ``                | 1,    | 10,000 columns
            time,mode~1,a~    | 1,    | row 3: there are more than 10,000 columns
            """)
    void endlessTextIsRefused(String start, String repeated, String message) throws Exception {
        Path file = folder.resolve("in.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            repeat(out, start.replace('~', '\n'), repeated.replace('~', '\n'), 64);
        }
        Run.forked("risks '" + file + "'", folder, SMALL_HEAP).assertRefused(message);
    }

    @Test
    void aLargePngNeedsLessMemoryThanItsPixels() throws Exception {
        Path file = folder.resolve("large.png");
        Run run = Run.forked("survival appliances.csv --size 2000x2000 -o '" + file + "'", folder, SMALL_HEAP);
        assertThat(run.code()).as(run.err()).isZero();
        // The width and the height in the image's header.
        assertThat(ByteBuffer.wrap(Files.readAllBytes(file)).getLong(16)).isEqualTo(5000L << 32 | 5000);
    }

    @Test
    void aBinaryFileIsRefused() throws Exception {
        byte[] noise = new byte[1 << 20];
        new SplittableRandom(1).nextBytes(noise);
        Run.forked("risks '" + Files.write(folder.resolve("in.csv"), noise) + "'", folder, SMALL_HEAP)
                .assertRefused("binary");
    }

    @ParameterizedTest
    @CsvSource({"<c/>, 2100, 2 GB", "x, 64, 1 MB"})
    void aWorkbookThatUnpacksWithoutEndIsRefused(String repeated, int megabytes, String message) throws Exception {
        Path file = folder.resolve("in.xlsx");
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            repeat(zip, "<worksheet>", repeated, megabytes);
        }
        Run.forked("risks '" + file + "'", folder, SMALL_HEAP).assertRefused(message);
    }

    @Test
    void memoryFollowsTheDistinctTimesAndRunningOutNamesTheCure() throws Exception {
        Path tied = folder.resolve("tied.csv");
        try (OutputStream out = Files.newOutputStream(tied)) {
            repeat(out, "time,status\n", "1,0\n2,1\n3,2\n4,1\n", 32);
        }
        assertThat(Run.forked("risks '" + tied + "' --threads 2 --format json", folder, SMALL_HEAP)
                        .json()
                        .at("/input/units")
                        .asLong())
                .isEqualTo(8 << 20);
        Path distinct = Files.write(folder.resolve("distinct.csv"), (Iterable<String>)
                IntStream.range(0, 3_000_000).mapToObj(String::valueOf)::iterator);
        Run run = Run.forked("survival '" + distinct + "'", folder, SMALL_HEAP);
        assertThat(run.err())
                .startsWith("npi: out of memory")
                .contains("-Xmx", "The data took it", "rounding")
                .hasLineCount(1);
        assertThat(run.code()).isEqualTo(Npi.FAILED);
    }

    @Test
    void anAnswerThatRunsOutOfMemoryDoesNotBlameTheData() throws Exception {
        Path strata = Files.write(folder.resolve("strata.csv"), (Iterable<String>) IntStream.range(0, 20_000)
                .mapToObj(row -> row == 0 ? "time,status,lot" : row + ",1,a" + row)::iterator);
        Run run = Run.forked("survival '" + strata + "' --by lot", folder, "-Xmx40m", "-XX:TieredStopAtLevel=1");
        assertThat(run.err())
                .contains("survival took the rest", "--by", "--format csv")
                .doesNotContain("round");
    }

    @Test
    void lookingForRepeatedIdsTakesBoundedMemory() throws Exception {
        int units = 3_000_000;
        Path file = Files.write(folder.resolve("ids.csv"), (Iterable<String>) IntStream.rangeClosed(0, 2 * units)
                .mapToObj(row -> row == 0 ? "id,time,status" : row % units + ",7," + row % 2)::iterator);
        assertThat(Run.forked("survival '" + file + "' --threads 2 --format json", folder, SMALL_HEAP)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("stands in several rows");
    }

    @Test
    void aTextRunLoadsNoChartOrWorkbookClass() throws Exception {
        assertThat(Run.forked("risks appliances.csv", folder, "-Xlog:class+load")
                        .out())
                .contains("dev.npi.report.internal.writer.TextOutput")
                .doesNotContain("org.apache.pdfbox", "org.apache.batik", "com.fasterxml.aalto", "java.awt");
    }

    private static void repeat(OutputStream out, String start, String repeated, int megabytes) throws IOException {
        out.write(start.getBytes(UTF_8));
        byte[] megabyte = repeated.repeat((1 << 20) / repeated.length()).getBytes(UTF_8);
        for (int i = 0; i < megabytes; i++) {
            out.write(megabyte);
        }
    }
}
