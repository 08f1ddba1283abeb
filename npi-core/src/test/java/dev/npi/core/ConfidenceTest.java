package dev.npi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfidenceTest {
    @Test
    void noFailureGivesTheSuccessRunLimit() {
        Confidence confidence = confidence(Lifetimes.builder().censored(1000, 59), 0.9);
        assertThat(confidence.at(1000).lower()).isCloseTo(Math.pow(0.05, 1.0 / 59), within(1e-13));
        assertThat(confidence.at(1000).upper()).isEqualTo(1);
        assertThat(confidence.at(1001)).isEqualTo(new ConfidenceLimits(0, 1));
        assertThat(confidence.quantile(0.5)).isEqualTo(new TimeBounds(1000, Double.POSITIVE_INFINITY));
    }

    @Test
    void aGivenAgeIsOutlivedForCertainAndThenRestsOnTheOlderUnits() {
        Confidence confidence = NextLifetime.of(Lifetimes.ofFailures(1, 2, 5, 6, 7))
                .givenAge(2)
                .survival()
                .confidence(0.95);
        assertThat(confidence.at(2)).isEqualTo(new ConfidenceLimits(1, 1));
        assertThat(confidence.at(3).lower()).isCloseTo(Math.cbrt(0.025), within(1e-13));
        assertThat(confidence.quantile(0.5).lower()).isEqualTo(2);
    }

    /** The beta quantiles are on either side of where the expansion takes over from the beta function. */
    @ParameterizedTest
    @ValueSource(longs = {3, 999_000, 1_001_000, 400_000_000})
    void aBillionUnitsKeepTheirDigits(long failures) {
        long units = 1_000_000_000;
        ConfidenceLimits limits = confidence(
                        Lifetimes.builder().failed(1, failures).censored(2, units - failures), 0.95)
                .at(1.5);
        double[] failed = {1 - limits.upper(), 1 - limits.lower()};
        double[] tails = {0.025, 0.975};
        for (int i = 0; i < 2; i++) {
            double slack = 1e-10 * failed[i] + 3e-16;
            double alpha = failures + i;
            assertThat(tails[i])
                    .isBetween(
                            RegularizedBeta.value(failed[i] - slack, alpha, units + 1 - alpha),
                            RegularizedBeta.value(failed[i] + slack, alpha, units + 1 - alpha));
        }
    }

    @Test
    void quantilesAreTheFirstTimesThatReachTheLevelInALongSample() {
        var random = new SplittableRandom(1);
        Lifetimes.Builder sample = Lifetimes.builder()
                .failedAll(random.doubles(900).toArray(), "a")
                .censoredAll(random.doubles(400).toArray());
        SurvivalCurve curve = NextLifetime.of(sample.build()).survival();
        Confidence confidence = curve.confidence(0.95);
        for (double fraction : new double[] {0.001, 0.3, 0.9}) {
            double lower = curve.times()
                    .filter(time -> confidence.at(Math.nextUp(time)).lower() <= 1 - fraction)
                    .findFirst()
                    .orElseThrow();
            double upper = curve.times()
                    .filter(time -> confidence.at(time).upper() <= 1 - fraction)
                    .findFirst()
                    .orElseThrow();
            assertThat(confidence.quantile(fraction)).isEqualTo(new TimeBounds(lower, upper));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 95, Double.NaN})
    void aLevelLiesBetweenZeroAndOne(double level) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> confidence(Lifetimes.builder(), level))
                .withMessageContaining("such as 0.95");
    }

    @Test
    void aCurveOfSeveralSamplesHasNoLimits() {
        SurvivalCurve made = SurvivalCurve.builder()
                .step(0, new ProbabilityBounds(1, 1), 0.5)
                .build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> made.confidence(0.95))
                .withMessageContaining("one sample");
    }

    @Test
    void oneFailureInASmallGroupIsNoProofThoughItsPValueIsSmall() {
        LogRank test = LogRank.of(GroupedLifetimes.of(Map.of(
                "few", Lifetimes.builder().failed(1).censored(2, 9).build(),
                "many", Lifetimes.builder().censored(2, 100).build())));
        assertThat(test.statistic()).isCloseTo(10, within(1e-12));
        assertThat(test.pValue()).isLessThan(0.002);
        assertThat(test.rejectsAt(0.05)).isFalse();
        assertThat(test.rejectsAt(0.1)).isTrue();
    }

    private static Confidence confidence(Lifetimes.Builder sample, double level) {
        return NextLifetime.of(sample.build()).survival().confidence(level);
    }
}
