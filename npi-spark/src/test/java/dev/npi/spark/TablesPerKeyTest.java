package dev.npi.spark;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesPerKeyTest extends SqlFixture {
    @ParameterizedTest
    @CsvSource({"survival, weibull", "risks, verdicts", "risks, lead", "compare, verdicts", "incidence, gray"})
    void eachKeyHasTheTableOfOneMachine(String analysis, String table) {
        Fleets.assertAsOnOneMachine(fleet(), analysis, Map.of(), table);
    }

    @Test
    void theTypesOfASystemAreAKeysGroupsOrItsModes() {
        Fleets.assertAsOnOneMachine(fleet(), "system", system("s0 and (s1 or s2)"), "failure");
        for (String table : List.of("types", "redundancy", "structure", "cut_sets", "signature")) {
            Fleets.assertAsOnOneMachine(fleet(), "system", system("shaft and (seal or 2 of 3 bearing)"), table);
        }
    }

    private static Map<String, List<String>> system(String structure) {
        return Map.of("structure", List.of(structure), "at", List.of("5"));
    }

    private static Fleet fleet() {
        return Fleets.fleet(spark.createDataFrame(Fleets.UNITS, Fleets.SCHEMA));
    }
}
