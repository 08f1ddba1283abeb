package dev.npi.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ForecastPerKeyTest extends SqlFixture {
    @Test
    void simulatedAndExactForecastsAreThoseOfOneMachine() {
        Fleet fleet =
                Fleets.fleet(spark.createDataFrame(Fleets.UNITS, Fleets.SCHEMA).repartition(5));
        Fleets.assertAsOnOneMachine(
                fleet, "forecast", Map.of("next", List.of("1,3"), "remove", List.of("seal")), "forecast");
        Fleets.assertAsOnOneMachine(fleet, "forecast", Map.of("new", List.of("40"), "next", List.of("6")), "counts");
        Map<String, List<String>> inParts = Map.of("next", List.of("3"), "every", List.of("1"));
        Fleets.assertAsOnOneMachine(fleet, "forecast", inParts, "plan");
        Fleets.assertAsOnOneMachine(fleet, "forecast", inParts, "periods");
    }

    @Test
    void scrappedUnitsAreNotRunning() {
        Fleet fleet = Fleet.of(rows("'failed'", "'scrapped'", "' Running'", "null", "'running'", "'scrapped'"), "n")
                .withStatus("x")
                .withCensored("running", "scrapped")
                .withNullCensored();
        assertThat(units(fleet, "running")).isEqualTo(2);
        assertThat(units(fleet, "running,(blank)")).isEqualTo(3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> units(fleet, "runing"))
                .withMessageContaining("\"runing\" is not among");
    }

    private static long units(Fleet fleet, String running) {
        return fleet.run("forecast", Map.of("next", List.of("1"), "running", List.of(running)), "forecast")
                .first()
                .<Long>getAs("units");
    }
}
