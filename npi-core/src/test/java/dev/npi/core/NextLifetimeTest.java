package dev.npi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NextLifetimeTest {
    @Test
    void parallelArraysGiveStepsAndKaplanMeier() {
        double[] times = {1, 2, 3};
        Lifetimes sample = Lifetimes.of(times, new int[] {1, 0, 1});
        assertThat(sample).isEqualTo(Lifetimes.of(times, new boolean[] {true, false, true}));
        SurvivalCurve curve = NextLifetime.of(sample).survival();
        assertThat(curve.steps())
                .containsExactly(
                        new SurvivalCurve.Step(0, 0.75, 1),
                        new SurvivalCurve.Step(1, 0.5, 0.75),
                        new SurvivalCurve.Step(2, 0.375, 0.75),
                        new SurvivalCurve.Step(3, 0, 0.375));
        assertThat(curve.kaplanMeier(2.5)).isEqualTo(2.0 / 3);
        assertThat(SurvivalCurve.of(curve.cursor()).at(2)).isEqualTo(curve.at(2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SurvivalCurve.of(curve.cursor()).kaplanMeier(2))
                .withMessageContaining("one sample");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.of(times, new int[] {1, 2, 1}))
                .withMessageContaining("index 1 is 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.of(times, new boolean[2]))
                .withMessageContaining("3 times but 2");
    }

    private static final NextLifetime NEXT = NextLifetime.of(
            Lifetimes.builder().failed(1).censored(2).failed(3).failed(4).build());

    @Test
    void censoringLowersOnlyTheLowerBound() {
        assertThat(NEXT.survival().at(2.5).lower()).isCloseTo(4.0 / 5 * 2 / 3, within(1e-15));
        assertThat(NEXT.survival().at(2.5).upper()).isCloseTo(4.0 / 5, within(1e-15));
    }

    @Test
    void withNoDataNothingIsKnown() {
        SurvivalCurve curve = NextLifetime.of(Lifetimes.ofFailures()).survival();
        assertThat(curve.at(0)).isEqualTo(new ProbabilityBounds(1, 1));
        assertThat(curve.at(1)).isEqualTo(new ProbabilityBounds(0, 1));
        assertThat(curve.quantile(0.5)).isEqualTo(new TimeBounds(0, Double.POSITIVE_INFINITY));
    }

    @Test
    void aMedianThatIsHitExactlyIsFoundAmongManyUnits() {
        Lifetimes sample = Lifetimes.ofFailures(
                IntStream.rangeClosed(1, 99_999).asDoubleStream().toArray());
        assertThat(NextLifetime.of(sample).survival().quantile(0.5)).isEqualTo(new TimeBounds(49_999, 50_000));
    }

    @Test
    void tiesBetweenModesAreNotAProductOfMarginals() {
        Lifetimes sample = Lifetimes.builder()
                .failed(1, "a", 500)
                .failed(1, "b", 500)
                .censored(2, 100)
                .build();
        assertThat(SurvivalCurve.ofModes(sample, sample.modes()).at(1.5).upper())
                .isCloseTo(101.0 / 1101, within(1e-15));
        assertThat(SurvivalCurve.ofModes(sample, List.of()).at(9)).isEqualTo(new ProbabilityBounds(1, 1));
    }

    @Test
    void refusesQuestionsThatMeanNothing() {
        assertThatIllegalArgumentException().isThrownBy(() -> NEXT.survival().at(Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NEXT.survival().quantile(50))
                .withMessageContaining("between 0 and 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NEXT.between(3, 2))
                .withMessageContaining("end after it starts");
        assertThatIllegalArgumentException().isThrownBy(() -> ProbabilityBounds.clamped(0.6, 0.5));
        assertThatIllegalArgumentException().isThrownBy(() -> ProbabilityBounds.clamped(Double.NaN, 1));
    }

    @Test
    void aBuiltCurveMayNotRise() {
        SurvivalCurve.Builder curve = SurvivalCurve.builder().step(1, new ProbabilityBounds(0.5, 0.6), 0.4);
        assertThat(curve.build().justAfter(1)).isEqualTo(new ProbabilityBounds(0.4, 0.6));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> curve.step(2, new ProbabilityBounds(0.5, 0.6), 0.4))
                .withMessageContaining("cannot rise");
    }

    @Test
    void roundingIndicatesNothing() {
        var bounds = new ProbabilityBounds(0.3, 0.6);
        assertThat(Indication.of(new ProbabilityBounds(0.1 + 0.2, Math.nextUp(0.6)), bounds))
                .isEqualTo(Indication.NONE);
        assertThat(Indication.of(new ProbabilityBounds(0.6, 0.7), bounds)).isEqualTo(Indication.WEAK);
        assertThat(Indication.of(new ProbabilityBounds(0.61, 0.7), bounds)).isEqualTo(Indication.STRONG);
    }
}
