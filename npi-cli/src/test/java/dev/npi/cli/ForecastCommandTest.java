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
            appliances.csv --next 1 --drift=-0.1           | --drift: -0.1 is negative
            appliances.csv --next 1 --drift 20             | 0.2 for 20%
            appliances.csv --next 1 --every 0              | --every: 0 is zero
            appliances.csv --next 100 --every 0.001        | more than 10,000 parts
            bearing-cages.csv --next 1 --running alive     | --running lists "alive"
            bearing-cages.csv --next 1 --running x --new 5 | Leave one of them out
            appliances.csv --next 1 --step 0               | 1 or more
            """)
    void refusals(String arguments, String message) {
        Run.of("forecast " + arguments).assertRefused(message);
    }

    @Test
    void thePlanLeadsAndAWideIntervalNamesItsCause() throws IOException {
        assertThat(findings("forecast one-old-unit.csv --next 30"))
                .startsWith("Plan for 0 to 2 failures in the next 30 days")
                .contains("This assumes", "0 to 9,531", "10,001 units will reach ages, from 365 days on")
                .endsWith("at most 1 unit was left under observation.");
        assertThat(findings("forecast one-old-unit.csv --new 10000 --next 300")).doesNotContain("wide");
    }

    @Test
    void theCureForAgesBeyondTheDataWorks() throws IOException {
        String question = "forecast one-old-unit.csv --next 3000 --format json";
        assertThat(Run.of(question).json().get("warnings").toString()).contains("beyond the data", "--until-age 500.");
        assertThat(Run.of(question + " --until-age 500").json().get("warnings")).isEmpty();
    }

    @Test
    void aHighLevelGetsEnoughDraws() throws IOException {
        assertThat(findings("forecast appliances.csv --next 100 --level 0.9999"))
                .contains("99.99% NPI prediction interval, simulated");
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
