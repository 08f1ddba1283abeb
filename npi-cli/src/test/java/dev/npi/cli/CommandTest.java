package dev.npi.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            risk appliances.csv                                   => are censor, combine, compare,
            risks                                                 => FILE
            risks appliances.csv --kep FM9                        => --kep
            risks -                                               => standard input: the file is empty
            risks appliances.csv --remove FM7                     => modes are FM1, FM10, FM15
            risks appliances.csv --at NaN                         => --at: "NaN"
            risks appliances.csv --at=-5                          => negative
            risks appliances.csv --table cause                    => tables are causes,
            risks appliances.csv --chart pie                      => charts are
            risks appliances.csv --format csv --table causes,mean => one table
            risks appliances.csv -o x.eps                         => .svg
            risks appliances.csv -o nowhere/x.txt                 => no folder
            survival appliances.csv --between 5,1                 => earlier time first
            survival appliances.csv --quantiles 50                => between 0 and 1
            survival appliances.csv --confidence 95               => Write 0.95 for 95%, or none
            incidence appliances.csv --confidence 0               => not between 0 and 1
            compare appliances.csv                                => at least two groups
            precedence appliances-groups.csv                      => --pair
            precedence insulating-fluid.csv --pair X,Z            => groups are X, Y
            precedence insulating-fluid.csv --stop-after Y=11     => never happened
            combine appliances-groups.csv --unit G4               => groups are G1, G2, G3
            censor insulating-fluid.csv                           => --stop-time
            censor insulating-fluid.csv --at-failures 3,9         => Group X: Stage 2
            risks appliances-groups.csv --by group --remove FM6   => group = G2: There is no mode
            """)
    void refuses(String command, String message) {
        Run.of(command).assertRefused(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"survival", "risks", "combine", "pool", "censor", "precedence", "compare", "incidence"})
    void theExampleInEachHelpWorksInEveryFormat(String analysis) throws IOException {
        assertThat(Run.of("--help").out()).contains("\n  " + analysis + " ");
        String help = Run.of(analysis + " --help").out();
        String example = help.substring(help.indexOf("Example: npi ") + 13, help.indexOf("Usage:"))
                .strip()
                .replaceFirst(" -o .*", "");
        List<String> extensions = List.of("txt", "json", "csv", "svg", "png", "html");
        Run run = Run.of(example
                + extensions.stream()
                        .map(extension -> " -o '" + folder.resolve("out." + extension) + "'")
                        .collect(joining()));
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(extensions)
                .allSatisfy(extension ->
                        assertThat(folder.resolve("out." + extension)).isNotEmptyFile());
        assertThat(Files.readString(folder.resolve("out.html")))
                .contains("<svg", "SHA-256", "npi " + analysis, Npi.version(), "exchangeable");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), "time\n1\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
        Run.of("survival '" + input + "' -o '" + link + "'").assertRefused("never overwritten");
        assertThat(input).hasContent("time\n1\n");
    }

    @Test
    void csvHoldsTheMainTableAndSendsNotesToStandardError() {
        assertThat(Run.of("survival tie.csv --format csv").out()).isEqualTo("""
                series,time,lower,upper,at_risk,failures,censored,kaplan_meier
                all,0,0.75,1,3,0,0,1
                all,5,0.375,0.75,3,1,1,0.6666666666666666
                all,8,0,0.375,1,1,0,0
                """);
        Run pooled = Run.of("survival insulating-fluid.csv --at 1 --format csv");
        assertThat(pooled.out()).startsWith("series,time,lower,upper\n");
        assertThat(pooled.err()).contains("Read 20 units", "are pooled");
    }

    @Test
    void whatCensorWritesReadsBackAsTheSameData() throws IOException {
        String data =
                "group,time,mode\n@x,1,=1+1\n@x,2,'=a\n@x,9,late\n-20,0.1,\"a,\u001b\"\n-20,3,censored\n-20,8,=1+1\n";
        String written = Run.of("censor - --stop-time 5 --format csv", data).out();
        assertThat(written).contains("'@x,1,failed,'=1+1,1", "late,0");
        assertThat(Run.of("censor - --stop-time 5 --format csv", written).out()).isEqualTo(written);
        assertThat(Run.of("risks - --format json", written)
                        .json()
                        .at("/tables/causes")
                        .findValuesAsText("mode"))
                .containsExactlyInAnyOrder("=1+1", "=a", "late", "a,\u001b");
        assertThat(Run.of("censor - --stop-time 5 --format csv", data.getBytes(UTF_8), "", true)
                        .out())
                .doesNotContain("\u001b");
    }

    @Test
    void byGivesWhatEachSubsetWouldAlone() throws IOException {
        String own = Files.readAllLines(Run.EXAMPLES.resolve("appliances-groups.csv")).stream()
                .filter(line -> line.startsWith("g") || line.startsWith("G2"))
                .collect(joining("\n"));
        List<String> alone = Run.of("risks - --format csv", own)
                .out()
                .lines()
                .skip(1)
                .map(line -> "G2," + line)
                .toList();
        assertThat(Run.of("risks appliances-groups.csv --by group --format csv")
                        .out()
                        .lines())
                .startsWith("by,mode,failures,lower,upper")
                .containsSequence(alone);
    }

    @Test
    void mostlyRunningUnitsLeadWithIncidence() {
        String text = Run.of("risks -", "time,mode,count\n1,a,3\n2,b,2\n3,censored,900\n")
                .out();
        assertThat(text)
                .contains("Most units (900 of 905)")
                .containsSubsequence("aalen_johansen", "causes the next failure");
    }

    @Test
    void aLongTableIsShortenedAndSaysHowToGetAllOfIt() {
        String data = IntStream.range(1, 500).mapToObj(String::valueOf).collect(joining("\n", "time\n", ""));
        assertThat(Run.of("survival - --table curve", data).out())
                .contains("--table curve --format csv")
                .containsSubsequence("\n    99  0.8000", "These are the first 100 rows");
    }

    @Test
    void testsThatDoNotApplyAreLeftOutWithANote() throws IOException {
        JsonNode result = Run.of("precedence insulating-fluid-progressive.csv --stop-after X=2 --format json")
                .json();
        assertThat(result.at("/tables/probability/0/second").asText()).isEqualTo("X");
        assertThat(result.at("/tables/tests")).isEmpty();
        assertThat(result.get("notes").toString()).contains("censored before the stop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void examplesSavedOnWindowsGiveTheSameInAnyLocale(String language) throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try (Stream<Path> files = Files.list(Run.EXAMPLES)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                Locale.setDefault(Locale.US);
                String clean =
                        Run.of("pool - --format csv", Files.readString(file)).out();
                Locale.setDefault(Locale.forLanguageTag(language));
                TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
                String saved = Files.readString(file)
                        .replace(',', ';')
                        .replace('.', ',')
                        .replace("\n", "\r\n")
                        .replace("minutes", "MINUTES");
                assertThat(Run.of("pool - --format csv", saved.getBytes(StandardCharsets.UTF_16), "", false)
                                .out())
                        .isNotEmpty()
                        .isEqualTo(clean);
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void threadsChangeNoBit() {
        var random = new SplittableRandom(1);
        String data = Stream.generate(() -> random.nextInt(900_000) / 8.0 + "," + random.nextInt(6))
                .limit(300_000)
                .collect(joining("\n", "time,status\n", ""));
        String command = "risks - --table causes,incidence,mean --format json --threads ";
        assertThat(Run.of(command + 1, data).out())
                .contains("\"units\": 300000")
                .isEqualTo(Run.of(command + 5, data).out());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void progressShowsOnlyOnATerminalAndOnlyAfterAWhile(boolean terminal) {
        var err = new ByteArrayOutputStream();
        var now = new AtomicLong();
        try (var progress = new Progress(new Console(null, null, err, false, terminal), List.of(folder), now::get)) {
            progress.accept(1 << 20);
            now.set(1_000_000_000);
            progress.accept(1 << 20);
        }
        assertThat(err.toString(UTF_8)).isEqualTo(terminal ? "\rReading: 2 MB\r" + " ".repeat(13) + "\r" : "");
    }
}
