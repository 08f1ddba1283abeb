package dev.npi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class InspectTest {
    private static final Set<String> NO_TABLES = Set.of("small.arff", "cut.csv.gz");

    @Test
    void itShowsEachColumnAndThenTheWarningsAndTheOptions() {
        Run run = Run.of("inspect - --ignore n", "id,hours,days_old,status,n\n1,5,x,0,3\n1,7,,1,4\n");
        assertThat(run.out()).startsWith("""
                Read 2 units from standard input: 1 failed, 1 censored.

                  column    role                            first values
                  id        none: an id                     1
                  hours     time                            5, 7
                  days_old  none: the header names no role  x, (blank)
                  status    status; censored is "0"         0, 1
                  n         none: ignored, as asked         3, 4

                To repeat this reading: --delimiter comma --decimal point --time hours --status status --ignore n --censored 0
                """);
        assertThat(Run.of("inspect long.csv").out()).contains("\nWarning: ", "--where PARAMCD=OS");
    }

    @Test
    void aRefusalIsPartOfTheResult() {
        Run run = Run.of("inspect calendar-year.csv");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("would be refused", "Refusal: ", "1992, 1984", "--time dtime");
        assertThat(Run.of("inspect calendar-year.csv --time nothing").out()).contains("there is no column", "1992");
        assertThat(Run.of("inspect -", "time,mode\n1,\u001B[2J\n").out()).doesNotContain("\u001B");
        Run.of("inspect small.arff").assertRefused("export");
    }

    @TestFactory
    Stream<DynamicTest> everyTableIsShownAndItsOptionsRepeatTheReading() {
        return Stream.of(Run.RESOURCES.resolve("inputs"), Run.EXAMPLES)
                .flatMap(folder -> Stream.of(folder.toFile().listFiles(File::isFile)))
                .filter(file ->
                        !NO_TABLES.contains(file.getName()) && !file.getName().endsWith(".md"))
                .map(file ->
                        DynamicTest.dynamicTest(file.getName(), () -> repeat("inspect '" + file + "' --format json ")));
    }

    private static void repeat(String command) throws IOException {
        JsonNode first = Run.of(command).json();
        assertThat(first.get("columns")).isNotEmpty();
        if (first.get("refusal").isNull()) {
            JsonNode again = Run.of(command + first.get("options").asText()).json();
            assertThat(again.get("input")).isEqualTo(first.get("input"));
            assertThat(again.get("columns")).isEqualTo(first.get("columns"));
        }
    }

    @Test
    void rolesStatusesAndCuresAreData() throws IOException {
        JsonNode json = Run.of("inspect - --format json --stdin-name pumps", "t,status,x\n5,2,a\n9,1,b\n6,2,c\n")
                .json();
        assertThat(json.at("/columns/1/role").asText()).isEqualTo("status");
        assertThat(json.at("/columns/1/options/0/argument").asText()).isEqualTo("status");
        assertThat(json.at("/statuses/0"))
                .hasToString("{\"column\":\"status\",\"value\":\"2\",\"meaning\":null,\"rows\":2}");
        assertThat(json.at("/rows/1")).hasToString("[\"9\",\"1\",\"b\"]");
        JsonNode refusal = json.at("/messages/0");
        assertThat(refusal.get("parts")
                        .valueStream()
                        .map(part -> part.get("text").asText())
                        .collect(joining()))
                .isEqualTo(json.get("refusal").asText())
                .startsWith("pumps, column")
                .contains("--censored 1 (3 units, 2 failed)");
        assertThat(refusal.get("cures")
                        .valueStream()
                        .map(cure -> cure.at("/options/0/name").asText() + " " + cure.get("failures")))
                .containsExactly("censored 2", "censored 1", "uncensored 3");
    }

    @Test
    void controlCharactersAreSpelledOutAndTheirColumnsNamedByNumber() throws IOException {
        String text = "\"time\tin hours\",mode\n1,\u009B2J\n2,censored\n";
        Run run = Run.of("inspect - --format json", text);
        assertThat(run.out()).doesNotContain("\u009B");
        assertThat(run.json().at("/columns/1/values/0").asText()).isEqualTo("\u009B2J");
        String options = run.json().get("options").asText();
        assertThat(options).contains("--time 1 ");
        assertThat(Run.of("inspect - " + options, text).out()).startsWith("Read 2 units");
    }
}
