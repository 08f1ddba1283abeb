package dev.npi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class RateCountsTest {
    @Test
    void twoUnitsShareTheDoubtOfOneSample() {
        Rates rates = Rates.of(Lifetimes.ofFailures(1, 2));
        List<double[]> least = rates.pessimisticCounts(2, 0.5, 1.5, 2.5);
        assertThat(least.get(0)).containsExactly(new double[] {3 / 6.0, 2 / 6.0, 1 / 6.0}, within(1e-15));
        assertThat(least.get(1)).containsExactly(new double[] {1 / 6.0, 2 / 6.0, 3 / 6.0}, within(1e-15));
        assertThat(least.get(2)).containsExactly(new double[] {0, 0, 1}, within(1e-15));
        assertThat(rates.optimisticCounts(2, 0.5).get(0)).containsExactly(1, 0, 0);
    }

    @Test
    void aRunOfBillionsHasTheMomentsOfItsShare() {
        Rates rates = Rates.of(Lifetimes.builder()
                .failed(1, 3_000_000_000L)
                .censored(2, 7)
                .failed(3, 2)
                .censored(4, 1_000_000_000L)
                .build());
        double[] chances = rates.pessimisticCounts(2, 3.5).get(0);
        Share share = rates.pessimistic(3.5);
        assertThat(chances[0]).isCloseTo(share.mean() * share.mean() + share.variance(), withinPercentage(1e-11));
        assertThat(chances[1] / 2 + chances[2]).isCloseTo(share.complement(), withinPercentage(1e-11));
    }

    @Test
    void inspectionsGiveEachWindowItsOwnRates() {
        Rates rates = Rates.of(Histories.builder()
                .failedBetween(1, 4, 2)
                .failedBetween(0, 2, 1)
                .censored(3, 2)
                .censored(5, 2)
                .build());
        assertThat(rates.times()).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0);
        for (double time : new double[] {1.5, 3.5, 4}) {
            assertThat(rates.pessimisticCounts(1, time).get(0)[0])
                    .isCloseTo(rates.pessimistic(time).mean(), within(1e-15));
            assertThat(rates.optimisticCounts(1, time).get(0)[0])
                    .isCloseTo(rates.optimistic(time).mean(), within(1e-15));
        }
    }

    @Test
    void timesMustNotFall() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Rates.of(Lifetimes.ofFailures(1)).optimisticCounts(1, 2, 1));
    }
}
