package dev.npi.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Does what the message about each awkward input says first: adds its options, or corrects the file. */
class AdviceTest {
    private static final Path INPUTS = Run.RESOURCES.resolve("inputs");
    private static final String OPTION =
            "--(?:skip-incomplete|uncensored|nevada)|--[a-z-]+[ =](?:\"[^\"]*\"|\\S*[^\\s,.;])";
    private static final Pattern ADVICE = Pattern.compile("use ((?:" + OPTION + ")(?: (?:" + OPTION + "))*)");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> theFirstAdviceLeadsToTheRightUnits() throws IOException {
        return rows("advice.csv").stream()
                .map(row -> DynamicTest.dynamicTest(row.getField("arguments"), () -> follow(row)));
    }

    @Test
    void everyInputThatIsRefusedOrDoubtedIsFollowedUp() throws IOException {
        List<String> doubted = Stream.concat(rows("expected.csv").stream(), rows("layouts.csv").stream())
                .map(row -> row.getField("arguments"))
                .distinct()
                .filter(arguments -> Run.of(arguments + " --strict").code() != Npi.OK)
                .map(AdviceTest::file)
                .toList();
        assertThat(doubted)
                .isNotEmpty()
                .isSubsetOf(rows("advice.csv").stream()
                        .map(row -> file(row.getField("arguments")))
                        .toList());
    }

    private void follow(NamedCsvRecord row) throws IOException {
        String command = row.getField("arguments") + " --strict --format json";
        Run refused = Run.of(command);
        refused.assertRefused(row.getField("advice"));
        Matcher advice = ADVICE.matcher(refused.err());
        if (row.getField("old").isEmpty()) {
            assertThat(advice.find()).isTrue();
            assertThat(advice.group(1)).isEqualTo(row.getField("advice"));
            command += " " + advice.group(1);
        } else {
            assertThat(advice.results().map(found -> found.group(1)))
                    .as("Options that would cure it")
                    .isSubsetOf("--skip-incomplete");
            command = command.replace(
                    file(command), "'" + corrected(file(command), row.getField("old"), row.getField("new")) + "'");
        }
        JsonNode read = Run.of(command).json().get("input");
        assertThat(read.get("units").asText()).isEqualTo(row.getField("units"));
        assertThat(read.get("failures").asText()).isEqualTo(row.getField("failures"));
    }

    private Path corrected(String name, String old, String replacement) throws IOException {
        Path copy = Files.copy(INPUTS.resolve(name), folder.resolve(name));
        try (FileSystem zip = name.endsWith(".xlsx") ? FileSystems.newFileSystem(copy) : null) {
            Path text = zip == null ? copy : zip.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(text, Files.readString(text, ISO_8859_1).replaceAll(old, replacement), ISO_8859_1);
        }
        return copy;
    }

    private static String file(String command) {
        return command.split(" ")[1];
    }

    private static List<NamedCsvRecord> rows(String list) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(INPUTS.resolve(list))) {
            return csv.stream().toList();
        }
    }
}
