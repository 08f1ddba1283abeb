package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.npi.cli.workbench.Request;
import dev.npi.cli.workbench.Upload;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.io.InputException;
import dev.npi.io.LifetimeData;
import dev.npi.io.SourceSummary;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the workbench's page is told, without the server between. */
class DeskTest {
    private static final String TABLES = "&extension=json";

    @TempDir
    Path folder;

    private final Map<String, Upload> uploads = new HashMap<>();
    private final Map<String, Analysis> catalogue = new HashMap<>();
    private Desk desk;
    private boolean wasRead;

    @BeforeEach
    void offerTheExamples() throws IOException {
        catalogue.putAll(Catalogue.load(""));
        catalogue.put("spares", new SparesPlugin());
        desk = new Desk(catalogue);
        for (String name : new String[] {"appliances", "appliances-groups", "bearing-cages", "parts"}) {
            uploads.put(name, new Upload(name + ".csv", Run.EXAMPLES.resolve(name + ".csv")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            risks    | appliances        | merge=a+b%3DFM9,FM6&unknown=&at=2500
            compare  | appliances-groups | subset=G1&stop-time=3000
            forecast | bearing-cages     | next=300
            """)
    void theCopiedCommandGivesTheSameAnswer(String analysis, String file, String options) throws IOException {
        String query = "analysis=" + analysis + "&file=" + file;
        String command =
                command(query, options).options(catalogue.get(analysis)).typed();
        JsonNode copied = Run.of(command + " --format json").json();
        JsonNode shown = ask(query + TABLES, options);
        assertThat(shown.get("tables")).isNotEmpty().isEqualTo(copied.get("tables"));
        assertThat(shown.get("findings")).isEqualTo(copied.get("findings"));
    }

    @Test
    void readsAgainOnlyIfTheReadingOrTheFileHasChanged() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "hours,status\n1,a\n2,b\n3,b\n");
        uploads.put("1", new Upload("a.csv", file));
        String query = "analysis=survival&file=1" + TABLES;
        assertThat(ask(query, "censored=a").at("/input/failures").asInt()).isEqualTo(2);
        assertThat(wasRead).isTrue();
        assertThat(ask(query, "censored=a&at=2&title=x").at("/input/failures").asInt())
                .isEqualTo(2);
        assertThat(wasRead).isFalse();
        assertThat(ask(query, "censored=b").at("/input/failures").asInt()).isEqualTo(1);
        Files.writeString(file, "hours,status\n1,a\n2,a\n3,a\n4,b\n");
        assertThat(ask(query, "censored=b").at("/input/failures").asInt()).isEqualTo(3);
    }

    @Test
    void aQuestionThatTakesAllThatWasInspectedReadsNothing() throws IOException {
        ask("file=appliances", "");
        for (String analysis : List.of("risks", "survival", "incidence")) {
            assertThat(ask("analysis=" + analysis + "&file=appliances", "")
                            .get("page")
                            .asText())
                    .contains("SHA-256");
            assertThat(wasRead).as(analysis).isFalse();
        }
    }

    @Test
    void whatWasInspectedStandsInOnlyForTheSameReading() throws IOException {
        int reused = 0;
        for (File file : Run.RESOURCES.resolve("inputs").toFile().listFiles(each -> each.length() < 5000)) {
            uploads.put("1", new Upload(file.getName(), file.toPath()));
            LifetimeData whole;
            try {
                whole = InputOptions.reader(Arguments.parse(InputOptions.ALL, Map.of()))
                        .withHistories()
                        .read(file.toPath());
            } catch (InputException refused) {
                continue;
            }
            for (String name : List.of("survival", "risks", "compare")) {
                Analysis analysis = catalogue.get(name);
                var job = new Job(
                        analysis, command("analysis=" + name + "&file=1", "").options(analysis), List.of());
                if (job.leavesNothingOf(whole)) {
                    reused++;
                    assertThat(digest(job.reader().read(file.toPath())))
                            .as("%s %s", name, file)
                            .isEqualTo(digest(whole));
                }
            }
        }
        assertThat(reused).isGreaterThan(50);
    }

    @Test
    void offersTheDatasNamesAndSaysWhyAQuestionDoesNotSuit() throws IOException {
        JsonNode reading = ask("file=appliances", "");
        assertThat(reading.get("modes")).extracting(JsonNode::asText).contains("FM9", "FM6");
        assertThat(reading.get("questions").toString())
                .contains("{\"name\":\"spares\",\"unsuited\":null}", "{\"name\":\"compare\",\"unsuited\":\"The data");
        ask("file=appliances", "");
        assertThat(wasRead).isFalse();
    }

    @Test
    void listsTheSheetsEvenIfTheChosenOneIsRefused() throws IOException {
        uploads.put("1", new Upload("book.xlsx", Run.RESOURCES.resolve("inputs/duration.xlsx")));
        JsonNode reading = ask("file=1", "sheet=Absent");
        assertThat(reading.get("refusal").asText()).contains("book.xlsx", "Absent");
        assertThat(reading.get("sheets")).isNotEmpty();
    }

    @Test
    void aFileThatIsNoTextIsRefusedInTheCommandsWordsAndCanBeCured() throws IOException {
        uploads.put("1", new Upload("a.csv", Files.write(folder.resolve("a"), new byte[] {1, 0, 0, 2, 3, 0, 0, 0, 4})));
        assertThat(ask("file=1", "").get("refusal").asText()).contains("--encoding");
        Files.writeString(folder.resolve("a"), "time,status\n1,failed\n", Charset.forName("UTF-32BE"));
        assertThat(ask("file=1", "encoding=UTF-32BE").at("/input/units").asInt())
                .isOne();
    }

    @Test
    void takesNoPathToReadOrWrite() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.txt"), "FM9 and FM6");
        String path = mine.toUri().getRawPath();
        assertRefused("analysis=risks&file=appliances", "output=" + path, "--output names a path");
        assertRefused("analysis=spares&file=appliances", "part=FM9&prices=" + path, "--prices names a path");
        assertRefused("analysis=system&file=appliances", "structure-file=" + path, "no longer has this file");
        assertRefused("analysis=risks&file=" + path, "", "no longer has this file");
        assertRefused("analysis=risks&file=appliances", "output%3D" + path + "=", "There is no option");
        assertThat(ask("analysis=risks&file=appliances", "title=--output%3D" + path)
                        .get("page")
                        .asText())
                .contains("--output=" + path);
        assertThat(mine).hasContent("FM9 and FM6");

        uploads.put("2", new Upload("plant.txt", mine));
        assertThat(ask("analysis=system&file=appliances" + TABLES, "structure-file=2")
                        .get("tables"))
                .isEqualTo(Run.of("system appliances.csv --structure-file '" + mine + "' --format json")
                        .json()
                        .get("tables"));
    }

    /** The tests of both packages run the calls of this list. */
    @Test
    void spellsTheCallsOfBothPackages() throws IOException {
        List<String> cases = Files.readAllLines(Run.EXAMPLES.resolveSibling("bindings/calls.tsv"));
        assertThat(cases).hasSizeGreaterThan(1);
        for (String line : cases.subList(1, cases.size())) {
            String[] spelled = line.split("\t", 3);
            List<String> pieces = List.of(spelled[0].replace("'", "").split(" --"));
            String[] start = pieces.get(0).replace(".csv", "").split(" ", 2);
            String options = pieces.stream()
                    .skip(1)
                    .map(option -> URLEncoder.encode(option, UTF_8).replaceFirst("\\+", "="))
                    .collect(joining("&"));
            JsonNode calls =
                    ask("analysis=" + start[0] + "&file=" + start[1], options).get("calls");
            assertThat(calls)
                    .extracting(JsonNode::asText)
                    .containsExactly("npi " + spelled[0], spelled[1], "import npi\n" + spelled[2]);
        }
    }

    @Test
    void aFileIsNeverTakenForAnOption() throws IOException {
        uploads.put("1", new Upload("-it's.csv", Run.EXAMPLES.resolve("appliances.csv")));
        assertThat(ask("analysis=survival&file=1", "").at("/calls/r").asText()).contains("\"./-it's.csv\"");
    }

    @Test
    void openRefusesWhatItCannotServe() {
        Run.of("open absent.csv --no-browser").assertRefused("absent.csv: there is no such file");
        Run.of("open --port 70000 --no-browser").assertRefused("70000 is not a port");
    }

    private static List<Object> digest(LifetimeData data) {
        SourceSummary source = data.sources().get(0);
        List<Object> units = data.historySubsets().isEmpty()
                ? List.of(data.groups().names(), data.lifetimes())
                : List.of(
                        data.histories().orElseThrow().modes(),
                        data.histories().orElseThrow().failures());
        return List.of(
                units,
                data.warnings(),
                data.notes(),
                source.columns(),
                source.unusedColumns(),
                source.censoredValues());
    }

    private PageCommand command(String query, String options) {
        var request = new Request(query, options, uploads);
        return PageCommand.toRun(catalogue.get(request.field("analysis")), request);
    }

    private void assertRefused(String query, String options, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ask(query, options))
                .withMessageContaining(message);
    }

    private JsonNode ask(String query, String options) throws IOException {
        var out = new ByteArrayOutputStream();
        wasRead = false;
        desk.reply(new Request(query, options, uploads), out, share -> wasRead = true);
        return new ObjectMapper().readTree(out.toString(UTF_8));
    }
}
