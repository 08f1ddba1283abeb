package dev.npi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bearing-cages.csv --next -5                    | --next: -5 is negative
            bearing-cages.csv --next 0                     | must be above 0
            bearing-cages.csv                              | --next D
            insulating-fluid.csv --next 1                  | no units to forecast, as every unit in the data has failed
            bearing-cages.csv --next 1 --new 0             | no units to forecast
            bearing-cages.csv --until-age 50               | all have reached the age of 50
            appliances.csv --next 1 --remove FM99          | There is no mode "FM99"
            appliances.csv --next 1 --ages 200             | equals sign
            appliances.csv --next 1 --level 90             | between 0 and 1
            appliances.csv --next 1 --level 0.999999       | no level above 0.9999
            appliances.csv --next 1 --step 0               | 1 or more
            """)
    void refusals(String arguments, String message) {
        Run.of("forecast " + arguments).assertRefused(message);
    }

    @Test
    void saysWhenAndWhyNothingCanBeSaid() throws IOException {
        assertThat(findings("forecast tested/30-of-30.csv --next 5"))
                .contains("the data say nothing about the 30 units", "No unit was seen beyond an age of 2.")
                .doesNotContain("stock", "--until-age");
    }

    @Test
    void theCureThatItNamesWorks() throws IOException {
        // The last unit failed, so that cover has to end before its time.
        String question = "forecast insulating-fluid.csv --new 50 --next 20";
        assertThat(findings(question)).contains("50 units outrun", "beyond an age of 8.71", "--until-age 7.21.");
        assertThat(findings(question + " --until-age 7.21")).contains("No unit outruns the data.");
    }

    @Test
    void aHighLevelGetsMoreDraws() throws IOException {
        assertThat(findings("forecast appliances.csv --next 100 --level 0.999")).contains("50,000 simulated");
    }

    @Test
    void billionsOfCountsAreListedInSteps() throws IOException {
        String question = "forecast appliances.csv --new 5000000000 --next 7846 --format json";
        JsonNode result = Run.of(question).json();
        List<JsonNode> rows = result.get("tables").get("counts").valueStream().toList();
        assertThat(rows).hasSizeBetween(1000, 10_002);
        assertThat(rows.get(2).get("failures").asLong()
                        - rows.get(1).get("failures").asLong())
                .isEqualTo(1_000_000);
        assertThat(rows.get(0).get("upper").asDouble()).isBetween(1e-6, 1.001e-6);
        assertThat(rows.get(rows.size() - 1).get("lower").asDouble()).isBetween(1 - 1.001e-6, 1 - 0.99e-6);
        assertThat(result.get("notes").toString()).contains("approximation");
        assertThat(Run.of(question + " --step 1000000000").json().get("tables").get("counts"))
                .hasSizeBetween(3, 6);
    }

    @Test
    void thePageHasTheFan(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("page.html");
        assertThat(Run.of("forecast appliances.csv --new 20 --next 2500 -o " + page)
                        .code())
                .isZero();
        assertThat(Files.readString(page)).contains("<svg", "cycles from now");
    }

    private static String findings(String command) throws IOException {
        return Run.of(command + " --format json")
                .json()
                .get("findings")
                .valueStream()
                .map(JsonNode::asText)
                .collect(joining(" "));
    }
}
