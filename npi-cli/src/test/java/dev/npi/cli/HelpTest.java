package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
    /** Each command has the options that bring all its tables. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "survival --at 5 --between 1,9",
                "risks --at 5",
                "incidence",
                "redesign --cost FM9=1 --at 2500",
                "pool --at 5",
                "censor --stop-after 2",
                "combine --at 5",
                "compare --at 5 --subset G1",
                "precedence --pair G1,G2 --stop-after G2=2",
                "forecast --next 100 --every 50"
            })
    void listsTheTablesAndChartsThatThereAre(String command) {
        String help = Run.of(command.split(" ")[0] + " --help").out();
        // Only inspection data have Turnbull's estimate.
        assertThat(ids(help.replaceFirst("turnbull,\\s+", ""), "Tables: (.*)Charts:"))
                .isEqualTo(ids(
                        Run.of(command + " appliances-groups.csv --table none").err(), "the tables are (.*)"));
        assertThat(ids(help, "Charts: (.*)Every analysis"))
                .isEqualTo(ids(
                        Run.of(command + " appliances-groups.csv --chart none").err(), "The charts are (.*)"));
    }

    @Test
    void opensWithAnExampleAndItsOwnOptions() {
        assertThat(Run.of("risks --help").out())
                .containsSubsequence(
                        "Example: npi risks", "Usage:", "--keep=", "Tables:", "--format=", "--time=", "--help");
    }

    /** The packages of release 0.1 find the options with this pattern. */
    @Test
    void everyOptionHasTheLineThatOlderPackagesRead() throws IOException {
        Pattern line = Pattern.compile("(?m)^ {1,6}(?:-\\w, )?--([\\w-]+)=?(\\S*)");
        JsonNode described = Run.of("describe").json();
        for (JsonNode analysis : described.get("analyses")) {
            Map<String, String> labels = new HashMap<>(Map.of("help", "", "version", "", "verbose", ""));
            Stream.of(described, analysis)
                    .flatMap(owner -> owner.get("options").valueStream())
                    .forEach(option -> labels.put(
                            option.get("name").asText(), option.get("label").asText()));
            assertThat(line.matcher(Run.of(analysis.get("name").asText() + " --help")
                                    .out())
                            .results()
                            .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2))))
                    .isEqualTo(labels);
        }
    }

    @Test
    void aFileAloneGetsTheQuestionsThatSuitIt() {
        Run run = Run.of("- --time age", "age,entry,status\n5,1,failed\n7,0,censored\n");
        assertThat(run.out())
                .containsSubsequence(
                        "Will the next unit survive?",
                        "npi survival - --time age",
                        "These do not",
                        "risks",
                        "entered late")
                .doesNotContain("npi risks");
        assertThat(Run.of("appliances.csv").out()).containsSubsequence("npi survival", "npi risks");
        Run.of("missing.csv").assertRefused("missing.csv");
        Run.of("riks appliances.csv").assertRefused("There is no analysis");
    }

    private static Set<String> ids(String text, String place) {
        String list = Pattern.compile(place, Pattern.DOTALL)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return Pattern.compile("[a-z_]+")
                .matcher(list)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }
}
