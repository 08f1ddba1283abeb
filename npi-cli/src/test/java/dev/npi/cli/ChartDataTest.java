package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartDataTest {
    @Test
    void aPlanThatTakesAllTheBudgetHasAStepThatCanBeSeen() throws IOException {
        JsonNode layers = Run.of(
                        "redesign appliances.csv --at 2500 --cost FM9=2,FM6=1 --budget 3 --format json --chart plans")
                .json()
                .at("/chart/layers");
        JsonNode rows = layers.valueStream()
                .filter(layer -> layer.get("id").asText().equals("bounds"))
                .findFirst()
                .orElseThrow()
                .get("rows");
        assertThat(rows.get(rows.size() - 1).get("x").asDouble()).isGreaterThan(3.1);
    }

    @Test
    void aCurveComesAsItsCornersAsTheyAreShown() throws IOException {
        JsonNode chart = Run.of(
                        "survival - --format json --chart curve --failed-share --layers bounds --x-range 0,4",
                        "hours,status\n1,failed\n2,censored\n3,failed\n")
                .json()
                .get("chart");
        assertThat(chart.at("/x/label").asText()).isEqualTo("hours");
        assertThat(chart.get("layers").findValuesAsText("id")).containsExactly("bounds");
        JsonNode rows = chart.at("/layers/0/rows");
        assertThat(rows.findValuesAsText("x")).containsExactly("0", "1", "1", "2", "2", "3", "3", "4");
        // Just after the first of three units fails, survival lies between 2/4 and 3/4.
        assertThat(rows.at("/2/lower").asDouble()).isCloseTo(0.25, within(1e-12));
        assertThat(rows.at("/2/upper").asDouble()).isCloseTo(0.5, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "weibull"})
    void everyChartHasOnlyValuesThatItsScalesCanHold(String scale) throws IOException {
        JsonNode charts = Run.of("risks appliances.csv --keep FM9,FM6 --format json --chart all --scale " + scale)
                .json()
                .get("charts");
        assertThat(charts)
                .extracting(chart -> chart.get("id").asText())
                .startsWith("causes")
                .hasSize(5);
        for (JsonNode chart : charts) {
            JsonNode layers = chart.get("layers");
            assertThat(layers.findValues("lower")).isNotEmpty();
            if (chart.at("/x/scale").asText().equals("log")) {
                assertThat(layers.findValues("x")).allMatch(x -> x.asDouble() > 0);
            }
            boolean open = chart.at("/y/scale").asText().equals("weibull");
            for (String name : List.of("lower", "upper", "y")) {
                assertThat(layers.findValues(name))
                        .allMatch(y -> y.isNumber() && (!open || (y.asDouble() > 0 && y.asDouble() < 1)));
            }
        }
    }

    @Test
    void jsonHasAChartOnlyIfOneIsNamed() throws IOException {
        JsonNode json = Run.of("compare appliances-groups.csv --format json --table curve")
                .json();
        assertThat(json.has("chart")).isFalse();
        assertThat(json.at("/names/group").asText()).isEqualTo("group");
    }
}
