package dev.npi.precedence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.BigIntegerMath;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecedenceTest {
    private static final Lifetimes X = Lifetimes.ofFailures(0.49, 0.64, 0.82, 0.93, 1.08, 1.99, 2.06, 2.15, 2.57, 4.75);
    private static final Lifetimes Y = Lifetimes.ofFailures(1.34, 1.49, 1.56, 2.10, 2.12, 3.83, 3.97, 5.13, 7.21, 8.71);

    /** PRECEDENCE, Table 4.2. */
    @Test
    void theFluidTestCouldHaveStoppedAtTheSeventhFailureOfX() {
        Checkpoint decision = Precedence.of(X, Y).firstDecision().orElseThrow();
        assertThat(decision.stopTime()).isEqualTo(2.06);
        assertThat(decision.bounds().lower()).isCloseTo(64.0 / 121, within(1e-15));
        assertThat(Precedence.of(X, Y).stoppedAfter(3).firstDecision()).isEmpty();
    }

    @Test
    void mistakesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Precedence.of(X, Y).stoppedAfter(11))
                .withMessageContaining("never happened");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Precedence.of(X, Y).stoppedAt(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GroupComparison.of(GroupedLifetimes.of(X)))
                .withMessageContaining("two or more");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GroupComparison.of(GroupedLifetimes.of(Map.of("X", X, "Y", Y)))
                        .failsFirst("Z"))
                .withMessageContaining("are X, Y");
    }

    @Test
    void theClassicalTestsAllowCensoringOnlyFromTheStop() {
        assertThat(PrecedenceTests.areApplicable(X.stoppedAt(1.49), Y, 2)).isTrue();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PrecedenceTests.of(X.stoppedAt(1.49), Y, 3))
                .withMessageContaining("censored");
    }

    @Test
    void fullySeparatedGroupsOfTwoHundredAreOneArrangementOfAll() {
        PrecedenceTests tests = PrecedenceTests.of(
                Lifetimes.builder().failed(1, 200).build(),
                Lifetimes.builder().failed(2, 200).build(),
                200);
        assertThat(tests.pValue(PrecedenceStatistic.EXPECTED_RANK_SUM))
                .isEqualTo(new PValue(BigInteger.ONE, BigIntegerMath.binomial(400, 200)));
        assertThat(tests.pValue(PrecedenceStatistic.MAXIMAL).asExtreme()).isEqualTo(200);
        assertThat(tests.pValue(PrecedenceStatistic.CLASSICAL).value()).isCloseTo(0.5, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "250, MINIMAL_RANK_SUM, true",
        "400, MINIMAL_RANK_SUM, false",
        "50000, MAXIMAL, true",
        "5000000000, CLASSICAL, false"
    })
    void theWorkLimitIsAsStated(long units, PrecedenceStatistic statistic, boolean within) {
        Lifetimes group = Lifetimes.builder().failed(1, units).build();
        PrecedenceTests tests = PrecedenceTests.of(group, group, units);
        assertThat(tests.isWithinWorkLimit(statistic)).isEqualTo(within);
        if (!within) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> tests.pValue(statistic))
                    .withMessageContaining("work limit");
        }
    }
}
