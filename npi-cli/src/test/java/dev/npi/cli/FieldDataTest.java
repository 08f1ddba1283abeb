package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Delayed entry, inspections and warranty charts, through the command. */
class FieldDataTest {
    @Test
    void aWarrantyChartForecastsAsItsUnitsDo() throws IOException {
        String units = "time,failures,suspensions\n1,8,175\n2,7,116\n3,7,187\n";
        JsonNode chart = tables("forecast nevada.csv --nevada --until-age 3", "");
        assertThat(chart).isEqualTo(tables("forecast - --until-age 3", units));
        // At ages 2 and 3, 7 failed of 317 and of 194. The optimistic rates have one more at risk.
        double expected = 175 * (1 - 311.0 / 318 * 188 / 195) + 116 * 7.0 / 195;
        assertThat(chart.at("/forecast/0/expected_lower").asDouble()).isCloseTo(expected, within(1e-9));
    }

    @Test
    void startStopRowsGiveTheAnswerOfTheUncutData() throws IOException {
        String command = "survival - --strict --at 1,4,6,8";
        assertThat(tables(command, "id,start,stop,event\n1,0,3,0\n1,3,5,1\n2,0,4,0\n2,4,9,0\n3,0,7,1\n")
                        .get("at"))
                .hasSize(4)
                .isEqualTo(tables(command, "time,event\n5,1\n9,0\n7,1\n").get("at"));
    }

    @Test
    void aRemovedModeCountsAsCensoring() throws IOException {
        String data = "entry,time,mode\n0,5,seal\n2,7,shaft\n1,9,censored\n3,8,seal\n";
        assertThat(tables("forecast - --new 5 --next 8 --remove shaft", data))
                .isEqualTo(tables("forecast - --new 5 --next 8", data.replace("shaft", "censored")))
                .isNotEqualTo(tables("forecast - --new 5 --next 8", data));
    }

    @Test
    void aSubsetWithNoDelayHasItsPlainAnswer() throws IOException {
        String data = "site,entry,time,status\na,0,5,1\na,0,9,0\nb,2,7,1\n";
        assertThat(tables("survival - --by site --at 6", data).at("/at/0/lower").asDouble())
                .isCloseTo(1.0 / 3, within(1e-12));
    }

    @Test
    void askingForTheWeibullTableBringsItsSentence() {
        assertThat(Run.of("survival bearing-cages.csv --table weibull").out()).contains("wear-out");
        assertThat(Run.of("survival bearing-cages.csv").out()).doesNotContain("wear-out");
    }

    @Test
    void anotherAnalysisNamesThoseThatTakeSuchData() {
        Run.of("risks late.csv").assertRefused("use forecast or survival");
    }

    @Test
    void inspectShowsTheRoles() {
        assertThat(Run.of("inspect late.csv").out()).contains("4 entered late", "--entry entry");
    }

    private static JsonNode tables(String command, String input) throws IOException {
        return Run.of(command + " --format json", input).json().get("tables");
    }
}
