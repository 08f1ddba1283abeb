package dev.npi.competingrisks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.Indication;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompetingRisksTest {
    private static final CompetingRisks RISKS = CompetingRisks.of(Lifetimes.builder()
            .failed(1, "a")
            .failed(2, "a")
            .failed(3, "a")
            .failed(4, "b")
            .failed(5, "b")
            .build());

    /** CR, Example 1, which misprints the imprecision as 0.4084. */
    @Test
    void theFirstOrderingOfThePaper() {
        assertThat(RISKS.causedBy("a").lower()).isCloseTo((5.0 / 6 + 4.0 / 5 + 3.0 / 4) / 6, within(1e-15));
        assertThat(RISKS.causedBy("a").imprecision()).isCloseTo(49.0 / 120, within(1e-15));
        assertThat(RISKS.indication("a", "b")).isEqualTo(Indication.WEAK);
    }

    /** MODES, equation 26, claims the opposite. */
    @Test
    void removalCanLiftTheLowerCurveAboveThatOfPlainInference() {
        Lifetimes sample =
                Lifetimes.builder().failed(1, "a").failed(2, "a").failed(3, "b").build();
        assertThat(CompetingRisks.of(sample).without("a").survival().at(2.5).lower())
                .isEqualTo(0.5);
        assertThat(NextLifetime.of(sample).survival().at(2.5).lower()).isEqualTo(0.25);
    }

    @Test
    void oneModeIsCertainAndNoneLeavesNothingToFailBy() {
        assertThat(RISKS.without("b").causedBy("a")).isEqualTo(new ProbabilityBounds(1, 1));
        assertThat(RISKS.without("a", "b").causes()).isEmpty();
        assertThat(RISKS.modes()).containsExactly("a", "b");
    }

    @Test
    void otherExistsOnlyIfSomeModeRemains() {
        assertThat(RISKS.keeping("a").modes()).containsExactly("a", "other");
        assertThat(RISKS.keeping("a", "b").modes()).containsExactly("a", "b");
    }

    @Test
    void aMadeNameNeverMergesWithTheDatas() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RISKS.merging("other", "a").keeping("other"))
                .withMessageContaining("take that name");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RISKS.merging("unknown", "a").withUnknown())
                .withMessageContaining("already");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RISKS.merging("b", "a"))
                .withMessageContaining("already");
    }

    @Test
    void anUnknownModeIsRefusedWithTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RISKS.causedBy("c"))
                .withMessageContaining("are a, b");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RISKS.without("c"))
                .withMessageContaining("are a, b");
    }

    @Test
    void aThousandModesWithBillionsOfFailuresShareEvenly() {
        Lifetimes.Builder sample = Lifetimes.builder().censored(2, 5_000_000_000_000L);
        IntStream.range(0, 1000).forEach(mode -> sample.failed(1, "m" + mode, 5_000_000_000L));
        ProbabilityBounds bounds =
                CompetingRisks.of(sample.build()).incidenceAt(1).get(7).bounds();
        assertThat(bounds.lower()).isCloseTo(0.0005, within(1e-12));
        assertThat(bounds.upper()).isCloseTo(0.0005, within(1e-12));
    }
}
