package dev.npi.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.MoreCollectors;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DescribeTest {
    @Test
    void givesAnAnalysisWithItsOptionsTablesAndCharts() throws IOException {
        JsonNode survival = named("survival", Run.of("describe").json().get("analyses"));
        assertThat(survival.get("tables").valueStream().map(JsonNode::asText)).contains("curve", "curve_confidence");
        assertThat(survival.get("charts").get(0).asText()).isEqualTo("curve");
        assertThat(survival.get("uses_groups").asBoolean()).isFalse();
        assertThat(named("quantiles", survival.get("options")).toString())
                .contains(
                        "\"kind\":\"number\",\"key\":null,\"choices\":[],\"repeats\":true,\"list\":true,\"default\":\"0.1,0.5\"");
    }

    /** With no censoring the limits are Clopper and Pearson's, which have a closed form at the two ends. */
    @Test
    void theCurveComesWithItsLimitsOnRequest() throws IOException {
        String command = "survival - --format json";
        assertThat(Run.of(command, "time\n1\n2\n").json().get("tables").has("curve_confidence"))
                .isFalse();
        JsonNode rows = Run.of(command + " --table curve_confidence", "time\n1\n2\n")
                .json()
                .at("/tables/curve_confidence");
        assertThat(rows.valueStream()
                        .mapToDouble(row -> row.get("confidence_lower").asDouble())
                        .toArray())
                .containsExactly(new double[] {Math.sqrt(0.025), 1 - Math.sqrt(0.975), 0}, within(1e-9));
        assertThat(rows.valueStream()
                        .mapToDouble(row -> row.get("confidence_upper").asDouble())
                        .toArray())
                .containsExactly(new double[] {1, Math.sqrt(0.975), 1 - Math.sqrt(0.025)}, within(1e-9));
    }

    private static JsonNode named(String name, JsonNode items) {
        return items.valueStream()
                .filter(item -> item.get("name").asText().equals(name))
                .collect(MoreCollectors.onlyElement());
    }
}
