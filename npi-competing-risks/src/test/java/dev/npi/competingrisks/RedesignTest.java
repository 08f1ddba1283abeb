package dev.npi.competingrisks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.npi.competingrisks.Redesign.Plan;
import dev.npi.core.Lifetimes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;

class RedesignTest {
    private static final CompetingRisks THREE = CompetingRisks.of(Lifetimes.builder()
            .failed(1, "a")
            .failed(2, "b")
            .failed(3, "c")
            .censored(5)
            .build());

    @Test
    void aPlanLiftsBothBoundsAndAtWorstGainsNothing() {
        Plan plan = Redesign.of(THREE, Map.of("a", 7), 2.5).bestPlan();
        assertThat(plan.survival().upper()).isCloseTo(3.0 / 4, within(1e-15));
        assertThat(plan.survival().lower()).isCloseTo(3.0 / 4 * 4 / 9, within(1e-15));
        assertThat(plan.ifDependent().lower()).isCloseTo(3.0 / 5 * 8 / 27, within(1e-15));
        assertThat(plan.ifDependent().upper()).isCloseTo(4.0 / 5, within(1e-15));
    }

    @Test
    void costsAddUpAsDecimals() {
        Plan plan = Redesign.of(THREE, Map.of("a", 0.1, "b", 0.2, "c", 1e30), 4)
                .withBudget(0.3)
                .bestPlan();
        assertThat(plan.modes()).containsExactly("a", "b");
        assertThat(plan.cost()).isEqualTo(0.3);
    }

    @Test
    void doingNothingComesFirstEvenIfAModeIsFree() {
        assertThat(Redesign.of(THREE, Map.of("a", 0, "b", 1), 4).plans())
                .extracting(Plan::modes)
                .containsExactly(List.of(), List.of("a"), List.of("a", "b"));
    }

    @Test
    void thirtyEqualModesThatFailTogetherGiveOnePlanOfEachSize() {
        assertThat(tied(mode -> 10).plans()).hasSize(31);
    }

    @Test
    void aSearchInWhichEverySetIsAPlanIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(tied(mode -> 1L << mode)::plans)
                .withMessageContainingAll("work limit", "Lower the budget");
        assertThat(tied(mode -> 1L << mode).withBudget(1000).plans()).hasSizeGreaterThan(9);
    }

    @Test
    void badArgumentsAreRefused() {
        Redesign redesign = Redesign.of(THREE, Map.of("a", 1), 4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Redesign.of(THREE, Map.of("a", -1), 4))
                .withMessageContaining("cost of \"a\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Redesign.of(THREE, Map.of("a", 1e308, "b", 1e308), 4))
                .withMessageContaining("larger unit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Redesign.of(THREE, Map.of("a", 1), Double.NaN))
                .withMessageContaining("time");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> redesign.withBudget(Double.NaN))
                .withMessageContaining("budget");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> redesign.plan(List.of("b")))
                .withMessageContaining("no cost");
    }

    /** Thirty modes that fail at one time, each at a cost of 1 a failure. */
    private static Redesign tied(IntToLongFunction failures) {
        Lifetimes.Builder sample = Lifetimes.builder().censored(2, 100);
        Map<String, Long> costs = new HashMap<>();
        for (int mode = 0; mode < 30; mode++) {
            sample.failed(1, "m" + mode, failures.applyAsLong(mode));
            costs.put("m" + mode, failures.applyAsLong(mode));
        }
        return Redesign.of(CompetingRisks.of(sample.build()), costs, 1);
    }
}
