package dev.npi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table {@code verdicts}, and that the sentences say no more than it does. */
class VerdictsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            compare twins.csv                       => groups-differ fails-sooner lasts-longer
            compare appliances-groups.csv           => groups-differ fails-sooner lasts-longer
            precedence insulating-fluid.csv         => groups-differ fails-sooner sooner-at-stop
            precedence crossing.csv --stop-after Q=9 => groups-differ fails-sooner
            pool crossing.csv                       => groups-differ fails-sooner
            combine appliances-groups.csv           => groups-differ
            incidence appliances-groups.csv         => incidence-differs groups-differ
            risks appliances.csv --keep FM9         => likelier-cause better-removal
            risks appliances.csv --remove FM9       => likelier-cause likelier-by-time better-removal
            redesign appliances.csv --cost FM9=1,FM6=1 --at 2500 --budget 1 => better-plan
            """)
    void strongWordsComeOnlyFromClearVerdicts(String command, String claims) throws IOException {
        JsonNode result = Run.of(command + " --format json").json();
        List<JsonNode> rows = result.at("/tables/verdicts").valueStream().toList();
        List<String> clear = rows.stream()
                .filter(row -> row.get("clear").asBoolean())
                .map(row -> row.get("claim").asText())
                .toList();
        String said = result.get("findings").toString() + result.get("warnings") + result.get("notes");
        assertThat(rows.stream().map(row -> row.get("claim").asText()).distinct())
                .containsExactly(claims.split(" "));
        assertThat(said.contains("clearly")).isEqualTo(!clear.isEmpty());
        assertThat(said.contains("sooner")).isEqualTo(clear.contains("fails-sooner"));
        assertThat(said).doesNotContain("ahead");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            compare twins.csv               => Units of P clearly fail sooner than those of R (log-rank p < 0.001). The difference between P and Q could be chance
            precedence crossing.csv         => The survival curve of Q crosses that of P
            risks lead-reversed.csv         => clearly a likelier cause than early (74 failures from wear against 153 from early
            risks lead-reversed.csv         => early is clearly the better choice (by that age, 114 failures from early against 0 from wear
            incidence incidence-differs.csv => fails from A by 3.9 is between 32.7% and 32.9% for X, and between 15.5% and 16.2% for Y. Over all ages, the groups clearly differ
            incidence incidence-differs.csv => differ in their rate of failure from B (log-rank p < 0.001). A rate is
            """)
    void theSentencesSayWhatWasTested(String command, String sentence) throws IOException {
        assertThat(findings(Run.of(command + " --format json"))).contains(sentence);
    }

    @Test
    void aPlanOfModesThatNeverFailedGivesWayToOneThatHas() throws IOException {
        String data = "time,mode\n1,seal\n8,a\n8,b\n8,c\n9,censored\n";
        assertThat(findings(Run.of("redesign - --cost seal=3,a=1,b=1,c=1 --at 5 --budget 3 --format json", data)))
                .contains("the best plan for modes that had failed is to remove seal", "The last plan of the table");
    }

    private static String findings(Run run) throws IOException {
        return run.json().get("findings").valueStream().map(JsonNode::asText).collect(joining(" "));
    }
}
