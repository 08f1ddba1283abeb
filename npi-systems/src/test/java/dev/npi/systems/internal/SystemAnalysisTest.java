package dev.npi.systems.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Table.Prominence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SystemAnalysisTest {
    private static final GroupedLifetimes PARTS = GroupedLifetimes.of(Map.of(
            "pump", Lifetimes.builder().failed(1, 30).censored(5, 70).build(),
            "valve", Lifetimes.builder().censored(9, 4).build(),
            "system", Lifetimes.builder().censored(9, 1_000_000).build()));

    private static Report run(GroupedLifetimes data, String... pairs) {
        Map<String, List<String>> texts = new HashMap<>(Map.of("confidence", List.of("none")));
        for (int i = 0; i < pairs.length; i += 2) {
            texts.put(pairs[i], List.of(pairs[i + 1]));
        }
        var analysis = new SystemAnalysis();
        return analysis.run(data, Arguments.parse(analysis.parameters(), texts));
    }

    @Test
    void whatToImproveNeedNotBeWhatToTest() {
        assertThat(run(PARTS, "structure", "pump and valve", "at", "2").findings())
                .containsExactly(
                        "The probability that the system survives beyond 2 is between 55.4% and 70.3%.",
                        "It has 2 single points of failure: pump and valve.",
                        "The type to improve is pump: if it never failed, survival would be between 80.0% and 100%.",
                        "The component to double is pump: with a second one in parallel, survival would be between"
                                + " 72.3% and 91.0%.",
                        "The type to test more is valve: the uncertainty about it makes up 93% of the gap between the bounds.",
                        "Types are taken as independent: a common cause of failure would make redundancy worth less.");
    }

    @Test
    void aRareFailureIsGivenAsSuchAndTwinsAreEqual() {
        Report report = run(PARTS, "structure", "system1 or system2", "at", "2");
        assertThat(report.findings().get(0)).startsWith("The probability that the system fails by 2 is ");
        assertThat(report.findings().get(1)).contains("no single point", "at least 2 failures", "system1 and system2");
        assertThat(report.findings().get(2)).contains("system1 (or equally system2)", "the chance of failure");
        assertThat(((SurvivalChart) report.charts().get(1)).series()).containsExactly("system", "system (type system)");
        assertThat(((IntervalChart) report.charts().get(2)).bars().map(IntervalChart.Bar::name))
                .containsExactly("as it is", "system1 doubled", "system2 doubled");
    }

    @Test
    void aRemoteRiskIsNeverRoundedToNone() {
        Lifetimes flawless = Lifetimes.builder().censored(9, 999_999_999).build();
        var data = GroupedLifetimes.of(Map.of("A", flawless, "B", flawless));
        Report report = run(data, "structure", "A and 1 of 3 B", "at", "2");
        assertThat(report.findings().get(0)).endsWith("fails by 2 is between 0 and 1e-9.");
        assertThat(report.findings().get(2))
                .contains("improve is A", "would be between 0 and 6e-27.", "only from narrower bounds");
        assertThat(report.table("failure").prominence()).isEqualTo(Prominence.SUMMARY);
        assertThat(run(data, "structure", "A or B", "at", "2").findings().get(2))
                .contains("would not fail either");
        // With no failure, the limit is -ln(0.025) / n, or 3.69e-9, up to the error of the draws.
        assertThat(run(data, "structure", "A", "confidence", "0.95").findings().get(0))
                .matches(".*the share that fails is between 0 and 3\\.[5-8]\\d?e-9 \\(95% confidence\\)\\.");
        assertThat(run(data, "structure", "1 of 3 B", "confidence", "0.95")
                        .findings()
                        .get(0))
                .contains("the share that survives is over 99.9");
    }

    @Test
    void slipsAndTimesBeyondTheDataAreWarnedOf() {
        assertThat(run(PARTS, "structure", "pump and (pump or valve)", "at", "6")
                        .warnings())
                .satisfiesExactly(
                        idle -> assertThat(idle).contains("never depends on valve"),
                        beyond -> assertThat(beyond).contains("outlive 6 in the data of pump,"));
        Lifetimes modes = Lifetimes.builder()
                .failed(1, "seal")
                .failed(2, "shaft")
                .censored(3)
                .build();
        assertThat(run(GroupedLifetimes.of(modes), "structure", "seal1 or seal2")
                        .warnings())
                .singleElement()
                .asString()
                .contains("leaves out shaft");
    }

    @Test
    void aModeThatCausedNoFailureCanBeDeclared() {
        var data = GroupedLifetimes.of(
                Lifetimes.builder().failed(1, "seal").censored(3, 2).build());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> run(data, "structure", "seal and shaft"))
                .withMessageContainingAll("\"shaft\"", "the modes: seal", "--unobserved");
        // The lower bounds are 2/4 for the seal and 2/3 for the shaft.
        assertThat(run(data, "structure", "seal and shaft", "unobserved", "shaft", "at", "2")
                        .findings()
                        .get(0))
                .endsWith("between 33.3% and 75.0%.");
    }

    @Test
    void whatIsSimulatedOrLeftOutSaysSo() {
        Report report = run(PARTS, "structure", "1001 of 1001 x", "type", "system=x", "at", "2");
        assertThat(report.notes()).anyMatch(note -> note.matches(".*are simulated, from .* standard error .*"));
        Report wide = run(PARTS, "structure", "30 of 30 pump and 30 of 30 valve and 30 of 30 system");
        assertThat(wide.table("signature").prominence()).isEqualTo(Prominence.ON_REQUEST);
    }

    @Test
    void itAsksForAStructure() {
        assertThatIllegalArgumentException().isThrownBy(() -> run(PARTS)).withMessageContaining("--structure-file");
    }
}
