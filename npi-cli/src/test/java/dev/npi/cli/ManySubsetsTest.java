package dev.npi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManySubsetsTest {
    /** Their samples and their reports together would not fit. */
    @Test
    void theirCsvFitsASmallHeap(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("lots.csv"),
                IntStream.range(0, 60_000)
                        .mapToObj(i -> (i + 1) + (i % 2 == 0 ? ",seal,p" : ",wear,p") + i / 2)
                        .collect(joining("\n", "time,mode,lot\n", "\n")));
        Run run = Run.forked("risks '" + file + "' --by lot --format csv", folder, "-Xmx24m");
        assertThat(run.out().lines())
                .hasSize(60_001)
                .filteredOn(line -> line.startsWith("p29999,"))
                .hasSize(2);
    }
}
