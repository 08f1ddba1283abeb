package dev.npi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("small-heap")
class CombineMemoryTest {
    /** Together, the curves of these groups would take 64 MB. */
    @Test
    void manyGroupsAndModesFitASmallHeap(@TempDir Path folder) throws Exception {
        var random = new SplittableRandom(1);
        Path file = Files.writeString(
                folder.resolve("many.csv"),
                Stream.generate(() -> random.nextDouble(1000) + ",m" + random.nextInt(150) + ",g" + random.nextInt(250))
                        .limit(8_000)
                        .collect(joining("\n", "time,mode,group\n", "\n")));
        Run run = Run.forked("combine '" + file + "' --at 100 --table at --format json", folder, "-Xmx32m");
        assertThat(run.json().at("/tables/at")).hasSize(250);
    }
}
