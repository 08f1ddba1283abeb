package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.Histories;
import dev.npi.core.KaplanMeier;
import dev.npi.core.Lifetimes;
import dev.npi.core.Turnbull;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TurnbullPropertiesTest {
    private static final int AGES = 12;

    /** Failed after the lower age and by the upper, or at that age if they are equal. */
    private record Found(double lower, double upper, int units) {
        boolean allows(double age) {
            return lower == upper ? age == upper : lower < age && age <= upper;
        }

        double probability(Turnbull estimate) {
            double before = lower == upper ? estimate.at(Math.nextDown(lower)) : estimate.at(lower);
            return before - (Double.isInfinite(upper) ? 0 : estimate.at(upper));
        }
    }

    /** The likelihood is concave, so it is greatest just if no age would gain from more probability. */
    @Test
    void noAgeWouldGainFromMoreProbability() {
        var random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Found> records = new ArrayList<>();
            Histories.Builder data = Histories.builder();
            for (int i = random.nextInt(25); i >= 0; i--) {
                int lower = random.nextInt(AGES);
                int units = 1 + random.nextInt(trial % 2 == 0 ? 3 : 1000);
                if (random.nextInt(4) == 0) {
                    records.add(new Found(lower, Double.POSITIVE_INFINITY, units));
                    data.censored(lower, units);
                } else {
                    int upper = Math.max(1, lower + random.nextInt(5));
                    records.add(new Found(lower, upper, units));
                    data.failedBetween(lower, upper, units);
                }
            }
            Turnbull estimate = Turnbull.of(data.build());
            double all = records.stream().mapToInt(Found::units).sum();
            assertThat(estimate.converged()).isTrue();
            for (int half = 1; half <= 4 * AGES; half++) {
                double age = half / 2.0;
                double gain = records.stream()
                        .filter(found -> found.allows(age))
                        .mapToDouble(found -> found.units / found.probability(estimate))
                        .sum();
                assertThat(gain / all).as("%s at %s", records, age).isLessThan(1 + 1e-8);
                assertThat(estimate.at(age)).isBetween(0.0, estimate.at(age - 0.5));
            }
        }
    }

    @Test
    void knownTimesGiveKaplanMeier() {
        var random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Histories.Builder records = Histories.builder();
            Lifetimes.Builder lives = Lifetimes.builder();
            for (int age = 0; age < AGES; age++) {
                int failed = random.nextInt(3);
                int censored = random.nextInt(3);
                records.failed(age, failed).censored(age, censored);
                lives.failed(age, failed).censored(age, censored);
            }
            Turnbull estimate = Turnbull.of(records.build());
            KaplanMeier product = KaplanMeier.of(lives.build());
            for (int half = 0; half <= 2 * AGES; half++) {
                assertThat(estimate.at(half / 2.0)).isCloseTo(product.at(half / 2.0), within(1e-7));
            }
        }
    }

    /** Of ten units each, 2, 6 and 4 had failed by the ages 1, 2 and 3. The last two shares are pooled. */
    @Test
    void oneInspectionEachGivesTheIsotonicRegression() {
        Histories.Builder data = Histories.builder();
        int[] failed = {2, 6, 4};
        for (int age = 1; age <= 3; age++) {
            data.failedBetween(0, age, failed[age - 1]).censored(age, 10 - failed[age - 1]);
        }
        Turnbull estimate = Turnbull.of(data.build());
        assertThat(new double[] {estimate.at(1), estimate.at(1.5), estimate.at(2), estimate.at(3)})
                .containsExactly(new double[] {0.8, 0.65, 0.5, 0.5}, within(1e-8));
    }
}
