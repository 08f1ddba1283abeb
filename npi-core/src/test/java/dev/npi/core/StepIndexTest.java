package dev.npi.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A curve that is too long to be held answers to the last bit as one that is held whole. */
class StepIndexTest {
    private static final int HELD = StepIndex.HELD;
    private static final int STRETCH = StepIndex.BOOKMARK_EVERY;

    @ParameterizedTest
    @ValueSource(ints = {HELD - 2, HELD - 1, HELD, HELD + STRETCH - 1, HELD + STRETCH, 2 * HELD + 7})
    void answersAsIfItWereHeld(int times) {
        var random = new SplittableRandom(times);
        Lifetimes.Builder units = Lifetimes.builder();
        for (int time = 1; time <= times; time++) {
            units.failed(time, "a", random.nextInt(2)).failed(time, "b", random.nextInt(2));
            units.censored(time, 1 + random.nextInt(2));
        }
        Lifetimes sample = units.build();
        SurvivalCurve curve = SurvivalCurve.ofModes(sample, sample.modes());
        var all = new Steps(1);
        all.addFrom(new BoundsWalk(sample, 0, 2), Integer.MAX_VALUE);
        var held = SurvivalCurve.holding(() -> all, null);

        assertThat(Arrays.equals(curve.times().toArray(), held.times().toArray()))
                .isTrue();
        double[] estimates = kaplanMeier(sample);
        KaplanMeier estimate = KaplanMeier.of(sample);
        // Downwards, and then anywhere.
        for (int i = 0; i < 2000; i++) {
            double time = i < 1000 ? times + 1 - i / 2.0 : random.nextInt(2 * times) / 2.0;
            assertThat(curve.at(time)).isEqualTo(held.at(time));
            assertThat(curve.justAfter(time)).isEqualTo(held.justAfter(time));
            assertThat(estimate.at(time)).isEqualTo(estimates[Math.min(times, (int) time)]);
        }
        for (double fraction = 0.01; fraction < 1; fraction += 0.0049) {
            assertThat(curve.quantile(fraction)).isEqualTo(held.quantile(fraction));
        }
        for (double horizon : new double[] {0, 9.5, HELD - 1, HELD, times - 0.5, times + 3}) {
            assertThat(curve.restrictedMean(horizon)).isEqualTo(held.restrictedMean(horizon));
        }
    }

    private static double[] kaplanMeier(Lifetimes sample) {
        double[] estimates = new double[sample.distinctTimes() + 1];
        estimates[0] = 1;
        for (Sweep sweep = sample.sweep(); sweep.next(); ) {
            int time = (int) sweep.time();
            estimates[time] = estimates[time - 1] * ((double) (sweep.atRisk() - sweep.failures()) / sweep.atRisk());
        }
        return estimates;
    }
}
