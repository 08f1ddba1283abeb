package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManyGroupsTest {
    private static final int GROUPS = 3000;

    /** One number for each pair would take 72 MB. The rows are read as far as the third race, of 35. */
    @Test
    void theShortlistAndThePairsNeedNoMemoryForEachPair(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("in.csv"),
                IntStream.range(0, 3 * GROUPS)
                        .mapToObj(i -> "g" + (1000 + i / 3) + "," + (1 + i * 7 % 100))
                        .collect(joining("\n", "group,time\n", "\n")));
        Path errors = folder.resolve("stderr");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx48m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "compare",
                        file.toString(),
                        "--table=shortlist,pairs",
                        "--format=json")
                .redirectError(errors.toFile())
                .start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            long rows = out.lines()
                    .takeWhile(line -> !line.contains("\"first\": \"g1180\""))
                    .filter(line -> line.contains("\"lower\""))
                    .count();
            assertThat(rows).as(Files.readString(errors)).isEqualTo(GROUPS + 180 * (GROUPS - 1));
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
