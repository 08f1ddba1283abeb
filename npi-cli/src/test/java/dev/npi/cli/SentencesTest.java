package dev.npi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the sentences would make a reader believe. */
class SentencesTest {
    /** Both groups fail from wear, the first far sooner. */
    private static final String UNLIKE =
            "group,hours,mode,count\nlab,10,wear,12\nlab,20,wear,6\nlab,30,censored,2\nfield,25,wear,3\nfield,40,censored,500\n";

    @Test
    void twoFailuresInThirtyComeWithTheirLimits() throws IOException {
        assertThat(said("findings", "survival -", "hours,status\n100,1\n200,1\n" + "500,0\n".repeat(28)))
                .contains(
                        "beyond 200 hours is 93.5%. For the population, the share is between 77.9% and 99.2% (95% confidence)");
    }

    @Test
    void noneLeavesTheLimitsOut() throws IOException {
        JsonNode result = Run.of("survival appliances.csv --confidence none --format json")
                .json();
        assertThat(result.toString()).doesNotContain("confidence");
        assertThat(Run.of("incidence appliances.csv --confidence none --format json")
                        .json()
                        .at("/tables/incidence/0/confidence_lower")
                        .isNull())
                .isTrue();
    }

    @Test
    void aLeadThatChanceExplainsSaysSo() throws IOException {
        assertThat(said("findings", "risks appliances.csv", ""))
                .contains(
                        "Its lead over FM6 could be chance (17 failures from FM9 against 7 from FM6; weighted-lead test p = 0.052).",
                        "clearly a likelier cause than FM15,");
    }

    @Test
    void theBestRemovalNamesItsAges() throws IOException {
        assertThat(said("findings", "risks appliances.csv --at 2500", ""))
                .contains(
                        "removing FM9 helps most",
                        "Removing FM9 ranks first from 2400 cycles to the end of the data; before that, FM6 does.");
        assertThat(said("findings", "risks appliances.csv --at 2000", ""))
                .contains("removing FM6 helps most", "after that, FM9 does", "could be chance");
    }

    @Test
    void failuresFromARemovedModeAreNotCalledRunning() throws IOException {
        assertThat(said("findings", "risks appliances.csv --remove FM9", ""))
                .contains("17 failed from a removed mode, and 3 had not failed when last seen");
    }

    @Test
    void codesAreCalledModesAndGroups() throws IOException {
        String coded = "days,status,arm\n1,1,1\n2,1,1\n3,2,2\n4,1,2\n5,0,2\n";
        assertThat(said("findings", "risks -", coded)).contains("failure is mode 1", "mode 2", " days");
        assertThat(said("findings", "precedence -", coded))
                .contains("unit of group 1 fails before the next of group 2");
    }

    @Test
    void labelsReachWhatWasRead() throws IOException {
        assertThat(said(
                        "read",
                        "incidence - --label group:1=treated,mode:2=death",
                        "days,status,arm\n1,1,1\n2,1,1\n3,2,2\n4,1,2\n5,0,2\n"))
                .contains("mode: 1 (3), death (1).", "group: treated (2), 2 (3).");
    }

    @Test
    void incidenceSaysSomethingOfEveryMode() throws IOException {
        assertThat(said("findings", "incidence appliances-groups.csv", ""))
                .contains("from FM9", "from FM6", "incidence of FM10, FM15, FM2, FM5 and FM1 could be chance.");
    }

    @Test
    void poolSaysWhetherToPool() throws IOException {
        assertThat(said("findings", "pool appliances-groups.csv", ""))
                .startsWith("There is no clear evidence against pooling.");
        assertThat(said("warnings", "pool appliances-groups.csv", "")).isEmpty();
        assertThat(said("findings", "pool -", UNLIKE))
                .startsWith("Do not pool these samples. The groups clearly differ: lab fails sooner than field");
        assertThat(Run.of("pool - --format json", UNLIKE).err()).startsWith("Warning: The samples differ");
    }

    @Test
    void combineWarnsAndAnswersFromOwnData() throws IOException {
        assertThat(said("warnings", "combine - --unit lab --at 15", UNLIKE)).contains("wear does not");
        assertThat(said("findings", "combine - --unit lab --at 15", UNLIKE))
                .containsSubsequence("own data alone", "between 38.1% and 42.9%")
                .doesNotContain("97.");
        assertThat(said("warnings", "combine - --unit lab --remove wear", UNLIKE))
                .isEmpty();
        assertThat(said("warnings", "combine appliances-groups.csv", "")).isEmpty();
    }

    @Test
    void aDifferenceIsNotHiddenByAWideRange() throws IOException {
        String early = "group,time,status,count\nA,1,1,20\nA,2,0,80\nB,1,1,1\nB,2,0,99\n";
        assertThat(said("findings", "precedence -", early))
                .contains("clearly differ: A fails sooner than B", "still include 50%")
                .doesNotContain("do not say");
    }

    @Test
    void aStopIsJudgedByWhatWasKnownThen() throws IOException {
        assertThat(said("findings", "precedence insulating-fluid.csv", ""))
                .contains("clearly differ", "at 2.06 minutes", "too early");
        String apart = "group,time,status,count\nA,1,1,18\nA,3,1,2\nB,2,1,1\nB,4,1,19\n";
        assertThat(said("findings", "precedence -", apart))
                .contains("could first have stopped at 1, after 18 failures");
    }

    @Test
    void twoAlikeGroupsAtTheTopHaveNoClearLeader() throws IOException {
        String data = IntStream.rangeClosed(1, 30)
                .mapToObj(i -> "A," + (100 + i) + "\nB," + (100.5 + i) + "\nC," + i + "\n")
                .collect(joining("", "group,time\n", ""));
        assertThat(said("findings", "compare -", data))
                .containsSubsequence(
                        "from B",
                        "B clearly last longer than those of C",
                        "between B and A could be chance",
                        "from C",
                        "The groups clearly differ",
                        "C clearly fail sooner than those of A and B");
    }

    @Test
    void tooManyGroupsLeaveTheTestOutWithANote() throws IOException {
        String data = IntStream.rangeClosed(1, 201)
                .mapToObj(i -> "g" + i + "," + i + "\n")
                .collect(joining("", "group,time\n", ""));
        JsonNode result =
                Run.of("compare - --table log_rank --format json", data).json();
        assertThat(result.at("/tables/log_rank")).isEmpty();
        assertThat(result.get("notes").toString()).contains("at most 200 groups");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "survival",
                "risks",
                "pool",
                "combine",
                "compare",
                "precedence --pair G1,G2",
                "incidence --keep FM9 --at 2500"
            })
    void theDefaultTextFitsAScreen(String command) {
        assertThat(Run.of(command + " appliances-groups.csv").out().lines().count())
                .isBetween(10L, 45L);
    }

    private static String said(String key, String command, String input) throws IOException {
        return Run.of(command + " --format json", input)
                .json()
                .get(key)
                .valueStream()
                .map(JsonNode::asText)
                .collect(joining(" "));
    }
}
