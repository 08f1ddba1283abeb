package dev.npi.combine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CombinedRisksTest {
    private static final CombinedRisks RISKS = CombinedRisks.of(GroupedLifetimes.of(Map.of(
            "coast", Lifetimes.builder().failed(1, "rust").failed(4, "wear").build(),
            "inland", Lifetimes.builder().failed(2, "wear").censored(5).build())));

    @Test
    void aModeIsLearnedFromTheGroupsExposedToIt() {
        assertThat(RISKS.exposedGroups("rust")).containsExactly("coast");
        assertThat(RISKS.pool("wear").units()).isEqualTo(4);
        assertBounds(RISKS.survival("coast").at(3), 1.0 / 3 * 2 / 4, 2.0 / 3 * 3 / 4);
        assertBounds(RISKS.ownSurvival("coast").at(3), 1.0 / 3 / 2, 2.0 / 3);
    }

    @Test
    void doubtTakesTheLowerCurveWithTheModeAndTheUpperWithout() {
        CombinedRisks declared = RISKS.withAtRisk("inland", "rust");
        assertBounds(
                declared.doubtingUnobserved().survival("inland").at(3),
                declared.survival("inland").at(3).lower(),
                3.0 / 4);
    }

    @Test
    void addingAndRemovingChangeTheUnitButNotThePools() {
        assertThat(RISKS.adding("rust").survival("inland").at(3))
                .isEqualTo(RISKS.survival("coast").at(3));
        assertThat(RISKS.without("rust").survival("coast").at(3))
                .isEqualTo(RISKS.marginal("wear").at(3));
    }

    @Test
    void anEmptyPoolSaysNothing() {
        assertBounds(RISKS.withUnobserved("frost").marginal("frost").at(1), 0, 1);
        assertBounds(
                RISKS.withUnobserved("frost").adding("frost").survival("inland").at(3), 0, 3.0 / 4);
    }

    @Test
    void mistakesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RISKS.survival("sea"))
                .withMessageContaining("coast, inland");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RISKS.withAtRisk("coast", "frost"))
                .withMessageContaining("rust, wear");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RISKS.adding("rust").without("rust"))
                .withMessageContaining("both");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RISKS.survival(List.of("coast", "coast"), Membership.LEARNED))
                .withMessageContaining("only once");
    }

    private static void assertBounds(ProbabilityBounds bounds, double lower, double upper) {
        assertThat(bounds.lower()).isCloseTo(lower, within(1e-15));
        assertThat(bounds.upper()).isCloseTo(upper, within(1e-15));
    }
}
