package dev.npi.spark;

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
    }
}
