package dev.npi.systems;

import static dev.npi.systems.StructureTest.joined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.npi.core.ConfidenceLimits;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Rates;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.TimeBounds;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SystemReliabilityTest {
    private static final Lifetimes THREE = Lifetimes.ofFailures(1, 2, 3);

    private static SystemReliability of(String structure, Lifetimes both) {
        return SystemReliability.of(Structure.parse(structure), GroupedLifetimes.of(Map.of("A", both, "B", both)));
    }

    private static void assertBounds(ProbabilityBounds bounds, double lower, double upper) {
        assertThat(bounds.lower()).isCloseTo(lower, withinPercentage(1e-10));
        assertThat(bounds.upper()).isCloseTo(upper, withinPercentage(1e-10));
    }

    @Test
    void twoOfOneTypeShareItsDoubt() {
        assertBounds(of("A or B", THREE).at(1.5).failure(), 1 / 16.0, 1 / 4.0);
        assertBounds(of("A1 or A2", THREE).at(1.5).failure(), 1 / 4.0 * 2 / 5, 2 / 4.0 * 3 / 5);
        assertBounds(of("A", THREE).at(1.5).ifDoubled().get(0).failure(), 1 / 4.0 * 2 / 5, 2 / 4.0 * 3 / 5);
    }

    @Test
    void aTinyChanceOfFailureKeepsItsDigits() {
        double n = 1e9;
        Lifetimes flawless = Lifetimes.builder().censored(2, (long) n).build();
        Outlook outlook = of("1 of 3 A and (B1 or B2)", flawless).at(1);
        double ofThree = 6 / ((n + 1) * (n + 2) * (n + 3));
        assertBounds(outlook.failure(), 0, 2 / ((n + 1) * (n + 2)) + ofThree);
        assertThat(outlook.ifDoubled()).extracting(Improvement::name).startsWith("B1", "B2");
    }

    @Test
    void twoHundredOfOneTypeAreExact() {
        // Against one tested unit, each number of failures from 0 to 200 is as likely.
        SystemReliability system = of("120 of 200 A", Lifetimes.ofFailures(2));
        assertBounds(system.at(1).survival(), 81 / 201.0, 1);
        assertThat(system.effort().draws()).isZero();
    }

    @Test
    void aGridOfSixBySixIsExact() {
        String rows = joined(6, r -> "in -- " + joined(6, c -> cell(r, c), " -- ") + " -- out", ",");
        String columns = joined(6, c -> joined(6, r -> cell(r, c), " -- "), ",");
        SystemReliability grid = of("network(" + rows + "," + columns + ")", THREE);
        assertThat(grid.effort().draws()).isZero();
        Signature signature = grid.signature();
        // Six work, three of each type: only the six straight rows join the ends.
        assertThat(signature.at(List.of(3, 3))).isCloseTo(6 / (816.0 * 816), withinPercentage(1e-10));
        double[] failed = Rates.of(THREE).pessimisticCounts(18, 1.5).get(0);
        double bySignature = signature
                .states()
                .mapToDouble(state -> signature.at(state) * failed[18 - state.get(0)] * failed[18 - state.get(1)])
                .sum();
        assertThat(grid.at(1.5).survival().lower()).isCloseTo(bySignature, withinPercentage(1e-10));
    }

    private static String cell(int row, int column) {
        return ((row + column) % 2 == 0 ? "A" : "B") + (6 * row + column);
    }

    @Test
    void pastTheLimitTheBoundsAreSimulatedWithTheirError() {
        Lifetimes tested = Lifetimes.builder().failed(1).censored(2, 2_000).build();
        SystemReliability system = of("1001 of 1001 A and B", tested);
        Outlook outlook = system.at(1.5);
        double lower = 2_001 / 3_002.0 * 2_000 / 3_001 * 2_000 / 2_002;
        assertThat(system.effort().draws()).isPositive();
        assertThat(outlook.standardError()).isBetween(1e-3, 5e-3);
        assertThat(outlook.survival().lower()).isCloseTo(lower, within(3 * outlook.standardError()));
        assertThat(outlook.ifPerfect().get(0).survival().lower()).isCloseTo(2_000 / 2_002.0, within(1e-12));
    }

    @Test
    void aLongCurveIsThinnedOutwardsAndStaysExactWhereAsked() {
        var random = new Random(1);
        Lifetimes.Builder units = Lifetimes.builder();
        for (int i = 0; i < 5_000; i++) {
            units.failed(random.nextDouble()).censored(random.nextDouble());
        }
        SystemReliability system = of("2 of 3 A and B", units.build());
        SurvivalCurve curve = system.survival(0.123);
        assertThat(curve.times().count()).isEqualTo(2_001);
        ProbabilityBounds asked = system.at(0.123).survival();
        assertBounds(curve.at(0.123), asked.lower(), asked.upper());
        for (double time = 0; time < 1.1; time += 0.037) {
            ProbabilityBounds exact = system.at(time).survival();
            assertThat(exact.lower() - curve.at(time).lower()).isBetween(-1e-12, 0.003);
            assertThat(curve.at(time).upper() - exact.upper()).isBetween(-1e-12, 0.003);
        }
    }

    @Test
    void oneComponentHasTheLimitsOfItsType() {
        Lifetimes tested = Lifetimes.ofFailures(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
        SurvivalCurve own = Rates.of(tested).survival();
        SurvivalCurve curve = of("A", tested).survival();
        ConfidenceLimits limits = curve.confidence(0.9).at(3.5);
        assertThat(limits.lower()).isCloseTo(own.confidence(0.9).at(3.5).lower(), within(0.01));
        assertThat(limits.upper()).isCloseTo(own.confidence(0.9).at(3.5).upper(), within(0.01));
        assertThat(curve.confidence(0.9).quantile(0.5))
                .isEqualTo(own.confidence(0.9).quantile(0.5))
                .isEqualTo(new TimeBounds(2, 9));
        assertThat(curve.confidence(0.99999).at(3.5)).isEqualTo(new ConfidenceLimits(0, 1));
    }

    @Test
    void tiedModesCannotBothHaveComeFirst() {
        Lifetimes units = Lifetimes.builder()
                .failed(1, "a", 500)
                .failed(1, "b", 500)
                .censored(2, 100)
                .build();
        var system = SystemReliability.of(Structure.parse("a and b"), GroupedLifetimes.of(units));
        assertThat(system.hasTiedModes()).isTrue();
        // A share of 100 / 1100 survived, and the bounds must hold it.
        assertBounds(system.at(1.5).survival(), Math.pow(100 / 601.0, 2), Math.pow(601 / 1101.0, 2));
    }

    @Test
    void typesMayComeFromFieldData() {
        Histories late = Histories.builder()
                .failedAfterEntry(1, 3, 1)
                .censored(2, 2)
                .censoredAfterEntry(1, 5, 4)
                .build();
        var system = SystemReliability.of(Structure.parse("A1 and A2"), Map.of("A", Rates.of(late)));
        // The pessimistic rates are 2 and 4, and the optimistic one is 5.
        assertBounds(system.survival().at(4), 2 / 4.0 * 4 / 6, 5 / 7.0);
        assertThat(system.types().get(0).units()).isEqualTo(7);
    }

    @Test
    void theTypicalTimeLiesWithinTheDataOfEveryType() {
        var data = GroupedLifetimes.of(Map.of(
                "A", Lifetimes.builder().censored(777, 20).build(), "B", Lifetimes.ofFailures(5_123, 6_000, 9_000)));
        assertThat(SystemReliability.of(Structure.parse("A and B"), data).typicalTime())
                .isEqualTo(770);
        assertThat(SystemReliability.of(Structure.parse("B"), data).typicalTime())
                .isEqualTo(5_200);
    }

    @Test
    void anUnknownTypeIsRefusedWithItsPlaceAndTheChoices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of("A and pump", THREE))
                .withMessageContainingAll("line 1, column 7", "\"pump\"", "the groups: A and B", "--type");
    }
}
