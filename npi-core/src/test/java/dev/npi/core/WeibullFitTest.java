package dev.npi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.npi.core.internal.SurvivalAnalysis;
import dev.npi.core.spi.Arguments;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WeibullFitTest {
    private static final Lifetimes TIGHT = Lifetimes.builder()
            .failedAll(new double[] {98, 99, 100, 101, 103}, "crack")
            .censored(104)
            .build();

    /** The figures are from R's optim on the two-parameter likelihood. */
    @Test
    void delayedEntry() {
        Histories late = Histories.builder()
                .failed(5, 1)
                .failedAfterEntry(2, 7, 1)
                .censoredAfterEntry(1, 9, 1)
                .failedAfterEntry(3, 8, 1)
                .censoredAfterEntry(5, 12, 1)
                .failedAfterEntry(4, 6, 1)
                .censored(3, 1)
                .build();
        WeibullFit fit = WeibullFit.of(Rates.of(late)).orElseThrow();
        assertThat(fit.shape()).isCloseTo(2.37663, withinPercentage(1e-3));
        assertThat(fit.scale()).isCloseTo(9.44834, withinPercentage(1e-3));
        assertThat(fit.lowerShape(0.95)).isCloseTo(0.92270, withinPercentage(1e-3));
        assertThat(fit.upperShape(0.95)).isCloseTo(6.12152, withinPercentage(1e-3));
    }

    /** The figures are from R's survreg. */
    @Test
    void aSteepShapeIsLimitedOnlyOnRequest() {
        WeibullFit fit = WeibullFit.of(TIGHT).orElseThrow();
        assertThat(fit.shape()).isCloseTo(42.82074, withinPercentage(1e-4));
        assertThat(fit.scale()).isCloseTo(102.16496, withinPercentage(1e-4));
        assertThat(WeibullFit.constrained(Rates.of(TIGHT), 0, 0.2, 10).map(WeibullFit::shape))
                .contains(10.0);
    }

    @Test
    void aGivenAgeIsADelayedEntry() {
        Histories older = Histories.builder()
                .failedAfterEntry(99, 100, 1)
                .failedAfterEntry(99, 101, 1)
                .failedAfterEntry(99, 103, 1)
                .censoredAfterEntry(99, 104, 1)
                .build();
        assertThat(WeibullFit.of(Rates.of(TIGHT).givenAge(99)).orElseThrow().shape())
                .isCloseTo(WeibullFit.of(Rates.of(older)).orElseThrow().shape(), withinPercentage(1e-6));
    }

    @Test
    void anAgeOfZeroIsHalfTheLeastOther() {
        assertThat(WeibullFit.of(Lifetimes.ofFailures(0, 4, 9)).orElseThrow().shape())
                .isCloseTo(
                        WeibullFit.of(Lifetimes.ofFailures(2, 4, 9))
                                .orElseThrow()
                                .shape(),
                        withinPercentage(1e-9));
    }

    @Test
    void someDataHaveNoFit() {
        assertThat(WeibullFit.of(Lifetimes.ofFailures(5, 5))).isEmpty();
        // The rate falls faster than any Weibull rate can.
        Histories falling = Histories.builder()
                .failedAfterEntry(10, 10.1, 1)
                .failedAfterEntry(10, 10.2, 1)
                .censoredAfterEntry(10, 1000, 1)
                .build();
        assertThat(WeibullFit.of(Rates.of(falling))).isEmpty();
        Rates inspected = Rates.of(Histories.builder().failedBetween(1, 2, 3).build());
        assertThatIllegalArgumentException().isThrownBy(() -> WeibullFit.of(inspected));
    }

    @Test
    void theSentenceFollowsTheLimits() {
        assertThat(sentence(TIGHT)).contains("points to wear-out");
        assertThat(sentence(Lifetimes.ofFailures(0.001, 0.1, 1, 10, 1000, 50_000)))
                .contains("points to early failures");
        assertThat(sentence(Lifetimes.ofFailures(1, 3, 6))).contains("could be either");
        assertThat(sentence(Lifetimes.ofFailures(1))).contains("no Weibull fit");
    }

    private static String sentence(Lifetimes data) {
        var survival = new SurvivalAnalysis();
        Arguments asked = Arguments.parse(survival.parameters(), Map.of("weibull", List.of("true")));
        return String.join(" ", survival.run(GroupedLifetimes.of(data), asked).findings());
    }
}
