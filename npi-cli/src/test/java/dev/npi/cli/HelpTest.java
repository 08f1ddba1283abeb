package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
                "forecast --next 100"
            })
    void listsTheTablesAndChartsThatThereAre(String command) {
        String help = Run.of(command.split(" ")[0] + " --help").out();
        assertThat(ids(help, "Tables: (.*)Charts:"))
                .isEqualTo(ids(
                        Run.of(command + " appliances-groups.csv --table none").err(), "the tables are (.*)"));
        assertThat(ids(help, "Charts: (.*)Example:"))
                .isEqualTo(ids(
                        Run.of(command + " appliances-groups.csv --chart none").err(), "The charts are (.*)"));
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
