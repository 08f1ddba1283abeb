package dev.npi.compatibility;

import static dev.npi.compatibility.Build.RELEASED;
import static dev.npi.compatibility.Build.TODAY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the release answered is answered alike today, unless corrections.csv says why the release was wrong. */
class CommandsTest {
    private static final String TEST_DATA = "npi-cli/src/test/resources";
    private static final Pattern WORD = Pattern.compile("(['\"])(.*?)\\1|(\\S+)");
    private static final Pattern CHARTS = Pattern.compile("The charts are \\[(.*)]");
    private static final List<String> ON_EVERY_FILE =
            List.of("survival", "risks", "combine", "pool", "censor --stop-after 2", "precedence", "compare");

    @Test
    void everyAnswerOfTheReleaseStands() throws IOException {
        Map<String, String> corrections = corrections();
        Set<String> corrected = new HashSet<>();
        List<String> breaks = new ArrayList<>();
        int answered = 0;
        for (List<String> command : commands()) {
            Build.Result released = run(RELEASED, command, "--format", "json");
            if (released.code() == 0) {
                answered++;
                Optional<String> difference = difference(released, command);
                Optional<String> excuse = command.stream()
                        .map(word -> new File(word).getName())
                        .filter(corrections::containsKey)
                        .findFirst();
                if (difference.isPresent() && excuse.isPresent()) {
                    corrected.add(excuse.get());
                } else {
                    difference.ifPresent(found -> breaks.add(String.join(" ", command) + ": " + found));
                }
            }
        }
        System.out.println("Compared " + answered + " commands that the release answers.");
        assertThat(answered).isGreaterThan(200);
        assertThat(breaks).withFailMessage(() -> String.join("\n", breaks)).isEmpty();
        assertThat(corrections.keySet()).as("Corrections that are needed").isEqualTo(corrected);
        assertThat(corrections.values()).noneMatch(String::isBlank);
    }

    @Test
    void everyReleasedOptionIsComparedAndStillOffered() throws IOException {
        List<List<String>> answered = commands().stream()
                .filter(command -> run(RELEASED, command).code() == 0)
                .toList();
        Set<String> common = Sets.intersection(RELEASED.options("censor"), RELEASED.options("risks"));
        for (String analysis : RELEASED.commands()) {
            assertThat(TODAY.options(analysis)).containsAll(RELEASED.options(analysis));
            Set<String> untried = new TreeSet<>(RELEASED.options(analysis));
            untried.removeAll(List.of("help", "version", "verbose", "format", "output"));
            answered.forEach(command -> untried.removeIf(option -> command.contains("--" + option)
                    && (common.contains(option) || command.get(0).equals(analysis))));
            assertThat(untried)
                    .as("Options of %s to add to commands.csv", analysis)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--stop-time 2500", "--stop-after 5", "--at-times 500=2,2000=1", "--stop-time 0"})
    void whatCensorStoredStillReadsWhole(String scheme) throws IOException {
        int stored = 0;
        for (Path file : inputs()) {
            Build.Result csv = run(RELEASED, words("censor '" + file + "' " + scheme, file), "--format", "csv");
            for (String analysis : csv.code() == 0 ? List.of("risks", "combine") : List.<String>of()) {
                List<String> command = List.of(analysis, "-", "--format", "json");
                Build.Result released = RELEASED.run(csv.out(), "", command);
                if (released.code() == 0) {
                    stored++;
                    Build.Result today = TODAY.run(csv.out(), "", command);
                    assertThat(today.json().get("input"))
                            .as("%s", file)
                            .isEqualTo(released.json().get("input"));
                    if (!corrections().containsKey(file.getFileName().toString())) {
                        assertThat(Differences.between(released.json(), today.json()))
                                .as("%s", file)
                                .isEmpty();
                    }
                    assertThat(today.json().get("warnings").toString())
                            .as("%s", file)
                            .doesNotContain("standard input");
                }
            }
        }
        assertThat(stored).isGreaterThan(4);
    }

    /** Returns why the release was wrong, by the name of the input file. */
    private static Map<String, String> corrections() throws IOException {
        Map<String, String> corrections = new HashMap<>();
        rows(Path.of("src/test/resources/corrections.csv"))
                .forEach(row -> corrections.put(row.getField("file"), row.getField("reason")));
        return corrections;
    }

    private static Optional<String> difference(Build.Result released, List<String> command) throws IOException {
        Build.Result today = run(TODAY, command, "--format", "json");
        if (today.code() != 0) {
            return Optional.of("it is refused: " + today.err().strip());
        }
        return Differences.between(released.json(), today.json())
                .or(() -> Optional.of("CSV holds another table")
                        .filter(found -> !csvHeader(RELEASED, command).equals(csvHeader(TODAY, command))))
                .or(() ->
                        Optional.of("a chart is gone, or another comes first").filter(found -> !keepsCharts(command)));
    }

    private static String csvHeader(Build build, List<String> command) {
        return run(build, command, "--format", "csv").out().lines().findFirst().orElse("");
    }

    private static boolean keepsCharts(List<String> command) {
        List<String> released = charts(RELEASED, command);
        List<String> today = charts(TODAY, command);
        return released.isEmpty()
                || (today.containsAll(released) && today.get(0).equals(released.get(0)));
    }

    /** Asking for a chart that there is not lists those that there are. */
    private static List<String> charts(Build build, List<String> command) {
        return CHARTS.matcher(run(build, command, "--chart", "none").err())
                .results()
                .flatMap(list -> Splitter.on(", ").omitEmptyStrings().splitToStream(list.group(1)))
                .toList();
    }

    private static Build.Result run(Build build, List<String> command, String... more) {
        return build.run(Stream.concat(command.stream(), Stream.of(more)).toArray(String[]::new));
    }

    /** Returns each command on each file, and the commands of each list of figures and of commands.csv. */
    private static Set<List<String>> commands() throws IOException {
        Set<List<String>> commands = new LinkedHashSet<>();
        for (Path file : inputs()) {
            ON_EVERY_FILE.forEach(command -> commands.add(words(command + " '" + file + "'", file)));
        }
        List<Path> lists = new ArrayList<>(List.of(Path.of("src/test/resources/commands.csv")));
        for (Build build : List.of(RELEASED, TODAY)) {
            build.files(name -> name.endsWith(".csv"), TEST_DATA).stream()
                    .filter(CommandsTest::isList)
                    .forEach(lists::add);
        }
        for (Path list : lists) {
            rows(list).forEach(row -> commands.add(words(row.getField("arguments"), list)));
        }
        return commands;
    }

    private static List<Path> inputs() throws IOException {
        return TODAY.files(name -> name.matches(".*\\.(csv|tsv|txt|xlsx|gz|zip)"), "examples", TEST_DATA).stream()
                .filter(file -> !isList(file) && !file.toString().contains("/target/"))
                .toList();
    }

    private static boolean isList(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(17), UTF_8).equals("source,arguments,");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Splits a command. The name of a file beside another, or of an example or test input, stands for its path. */
    private static List<String> words(String command, Path beside) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group(2) != null
                        ? word.group(2)
                        : Stream.of(
                                        beside.getParent(),
                                        TODAY.tree.resolve("examples"),
                                        TODAY.tree.resolve(TEST_DATA + "/inputs"))
                                .map(folder -> folder.resolve(word.group(3)))
                                .filter(Files::isRegularFile)
                                .map(Path::toString)
                                .findFirst()
                                .orElse(word.group(3)))
                .toList();
    }

    private static List<NamedCsvRecord> rows(Path list) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(list)) {
            return csv.stream().toList();
        }
    }
}
