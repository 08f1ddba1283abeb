package dev.npi.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code redesign}, and the subsets and shortlist of {@code compare}, say and refuse. */
class DecisionsTest {
    private static final String MODES = "hours,mode,count\n1,1,40\n1,2,10\n1,3,10\n2,4,1\n9,5,1\n10,censored,50\n";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            redesign appliances.csv --cost FM9=-1 --at 5              => --cost: -1 is negative
            redesign appliances.csv --cost FM9=1 --at 5 --budget=-1   => --budget: -1 is negative
            redesign appliances.csv --cost FM7=1 --at 5               => no mode "FM7". The modes are FM1,
            redesign appliances.csv --cost FM9=1,FM9=2 --at 5         => "FM9" is named twice
            redesign appliances.csv --cost FM9=1                      => with --at T
            redesign appliances.csv --cost FM9=1 --at 5,6             => give just one
            redesign appliances.csv --at 5                            => with --cost M=C
            compare four-sources.csv --subset S1,S5                   => no group "S5". The groups are S1,
            compare four-sources.csv --subset S1,S2,S3,S4             => holds all 4 groups
            """)
    void badArgumentsAreRefused(String command, String message) {
        Run.of(command).assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            1=5,2=5 --at 5 --budget 5   => remove mode 1, at a cost of 5. The probability that the next unit survives beyond 5 hours
            1=5,2=5 --at 5 --budget 5   => clearly better than the closest rival found, which has mode 2 in place of mode 1 (by that age, 40 failures from mode 1 against 10 from mode 2
            1=5,2=5 --at 5              => (95% confidence)
            1=5,2=5 --at 5 --budget 4   => no plan does better than doing nothing
            2=5,3=5 --at 5 --budget 5   => mode 3 in place of mode 2 is just as good
            2=5,3=4,4=1 --at 5 --budget 5 => could be chance (by that age, 11 failures from mode 3 and mode 4 against 10 from mode 2
            1=5,4=1 --at 5              => Part of the plan rests on very few failures up to that age: 1 from mode 4.
            1=5,5=1 --at 5              => none from mode 5. Removing a mode with none only narrows the bounds.
            5=1 --at 5                  => no plan removes a mode that had failed by 5 hours, so none is recommended
            1=9,5=1 --at 5 --budget 5   => The last plan of the table removes only modes that had not failed
            1=5 --at 11                 => No plan can be recommended
            1=1,2=1,3=1,4=1,5=1 --at 5  => counts as certain, which no data can show
            """)
    void aPlanIsNoSurerThanItsFailures(String options, String sentence) throws IOException {
        assertThat(findings("redesign - --time hours --mode mode --cost " + options, MODES))
                .contains(sentence);
    }

    @Test
    void anAgeBeyondTheDataIsWarnedOf() {
        assertThat(Run.of("redesign appliances.csv --cost FM9=1 --at 20000 --format csv")
                        .err())
                .contains("no unit was observed beyond 13403 cycles");
    }

    @Test
    void theChartIsOfCostAndMarksABudgetThatBinds(@TempDir Path folder) throws IOException {
        Path chart = folder.resolve("plans.svg");
        String command = "redesign appliances.csv --cost FM9=120,FM6=45 --at 2500 -o '" + chart + "' --budget ";
        assertThat(Run.of(command + 150).code()).isZero();
        assertThat(Files.readString(chart)).contains("Cost", "beyond 2500 cycles", "worst and best", "budget<");
        assertThat(Run.of(command + 1000).code()).isZero();
        assertThat(Files.readString(chart)).doesNotContain("budget<");
    }

    @Test
    void theModesOfAPlanCanBePassedOnToRisks() throws IOException {
        String data = "time,mode\n1,\"seal, inner\"\n2,shaft\n3,rotor\n4,rotor\n";
        JsonNode plan = Run.of("redesign - --cost 'seal\\, inner=1,shaft=1' --at 3 --format json", data)
                .json()
                .at("/tables/plans/2");
        JsonNode survival = Run.of("risks - --remove '" + plan.get("remove").asText() + "' --at 3 --format json", data)
                .json()
                .at("/tables/at/0");
        assertThat(survival.get("lower").asDouble()).isCloseTo(2.0 / 3, within(1e-15));
        assertThat(plan.get("lower").asDouble()).isCloseTo(2.0 / 3, within(1e-15));
    }

    @Test
    void aShortlistSaysWhetherChanceCouldExplainIt() throws IOException {
        assertThat(findings("compare -", groups(0, 0, 0, 0, 0)))
                .contains("shortlist group 0, group 1 and group 2", "leaves out group 3", "could be chance")
                .doesNotContain("clearly");
        assertThat(findings("compare -", groups(30, 30, 0, 0)))
                .contains("shortlist group 0 and group 1", "Each group that is left out clearly fails sooner");
        assertThat(findings("compare - --subset 0,1,2", groups(5, 5, 5, 0)))
                .contains(
                        "leaves out group 3, whose place behind group 0 could be chance",
                        "as one of several comparisons");
        assertThat(findings("compare - --stop-time 2", groups(0, 0, 0))).contains("a shortlist of all 3");
    }

    @Test
    void aSubsetLeadsTheAnswerAndIsTheMainTable() throws IOException {
        assertThat(findings("compare - --subset 1,2", groups(30, 0, 0)))
                .startsWith("With one new unit from each group, the probability that the longest life is from among")
                .contains("leaves out group 0, which heads");
        assertThat(Run.of("compare four-sources.csv --subset S1 --format csv").out())
                .startsWith("event,lower,upper");
    }

    /** Returns groups of 40 failures at consecutive times, each from its own start. */
    private static String groups(int... starts) {
        return IntStream.range(0, 40 * starts.length)
                .mapToObj(i -> i / 40 + "," + (starts[i / 40] + 1 + i % 40))
                .collect(joining("\n", "group,time\n", "\n"));
    }

    private static String findings(String command, String data) throws IOException {
        return Run.of(command + " --format json", data)
                .json()
                .get("findings")
                .valueStream()
                .map(JsonNode::asText)
                .collect(joining(" "));
    }
}
