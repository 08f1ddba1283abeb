package dev.npi.spark;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SystemPerKeyTest extends SqlFixture {
    @Test
    void blockDiagramsAndFaultTreesAreThoseOfOneMachine() {
        Fleet fleet =
                Fleets.fleet(spark.createDataFrame(Fleets.UNITS, Fleets.SCHEMA).repartition(5));
        Map<String, List<String>> ofGroups =
                Map.of("structure", List.of("x = 2 of 3 s0\nx and (s1 or s2)"), "at", List.of("3"));
        Fleets.assertAsOnOneMachine(fleet, "system", ofGroups, "confidence");
        String ofModes = """
                <opsa-mef><define-gate name="top"><or>
                  <and><basic-event name="seal1"/><basic-event name="seal2"/></and>
                  <basic-event name="bearing"/><basic-event name="shaft"/>
                </or></define-gate></opsa-mef>""";
        Fleets.assertAsOnOneMachine(fleet, "system", Map.of("structure", List.of(ofModes)), "types");
    }
}
