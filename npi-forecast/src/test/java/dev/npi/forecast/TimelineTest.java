package dev.npi.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.Histories;
import dev.npi.core.Rates;
import dev.npi.core.Share;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The arrays that serve a million windows say what {@link Rates} says of each. */
class TimelineTest {
    @Property(seed = "1", tries = 300)
    void everyWindowHasTheRatesOfCore(@ForAll long seed, @ForAll boolean late, @ForAll boolean billions) {
        var random = new Random(seed);
        Histories.Builder data = Histories.builder();
        for (int i = random.nextInt(25); i >= 0; i--) {
            int time = random.nextInt(9);
            int entry = late && time > 0 ? random.nextInt(time) : 0;
            if (random.nextBoolean()) {
                data.failedAfterEntry(entry, time, 1 + random.nextInt(2));
            } else {
                data.censoredAfterEntry(entry, time, billions && random.nextBoolean() ? 5_000_000_000L : 1);
            }
        }
        Evidence evidence = Evidence.of(data.build());
        for (double age = -0.5; age < 9; age += 0.5) {
            double start = age < 0 ? Windows.NEW : age;
            Rates rates = evidence.ratesFrom(start);
            for (double end = age + 0.5; end < 10; end += 0.5) {
                Stretch best = evidence.timeline().optimistic(start, end);
                Share share = best.slots().share(best.from(), best.to());
                assertClose(best.chance(), rates.optimistic(end).complement());
                assertClose(share.complement(), rates.optimistic(end).complement());
                assertClose(share.variance(), rates.optimistic(end).variance());
                Stretch worst = evidence.timeline().pessimistic(start, end);
                assertClose(worst.chance(), rates.pessimistic(end).complement());
                assertThat(Double.isInfinite(worst.hazard()))
                        .isEqualTo(rates.pessimistic(end).mean() == 0);
            }
        }
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-12 * expected));
    }
}
