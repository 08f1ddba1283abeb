package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class StatedUnitTest {
    private static final String HOURS = "hours,status,wait\n2,failed,1\n4,failed,0\n";

    @Test
    void aColumnsUnitOverrulesItsHeader() {
        assertThat(Run.of("survival - --at 3 --time-unit hours=days", HOURS).out())
                .contains("3 days")
                .doesNotContain("3 hours");
    }

    @Test
    void theUnitOfAnUnusedColumnIsOfNoAccount() {
        assertThat(Run.of("survival - --at 3 --time-unit wait=days", HOURS).out())
                .contains("3 hours");
    }

    @Test
    void aBareUnitNamesTheTimesUnlessTheirHeaderDisagrees() {
        assertThat(Run.of("survival - --at 3 --time-unit weeks", "time\n2\n4\n").out())
                .contains("3 weeks");
        Run.of("survival - --time-unit days", HOURS).assertRefused("cannot be in days, as they are headed \"hours\"");
    }

    @Test
    void timesInSeveralUnitsAreNotCompared() throws IOException {
        String late = "survival - --entry wait --format json --time-unit hours=days";
        Run.of(late + " --time-unit wait=weeks", HOURS).assertRefused("\"hours\" in days and \"wait\" in weeks");
        assertThat(Run.of(late, HOURS).json().get("warnings").toString()).contains("are taken to be days");
    }
}
