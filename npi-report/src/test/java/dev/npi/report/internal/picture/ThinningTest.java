package dev.npi.report.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart.Step;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ThinningTest {
    @Property(seed = "1", tries = 100)
    void theThinnedBandIsShortAndHoldsTheTrueOne(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        List<Step> steps = random.doubles(1 + random.nextInt(400))
                .sorted()
                .mapToObj(time -> new Step(
                        time,
                        new ProbabilityBounds(random.nextDouble(0.5), random.nextDouble(0.5, 1)),
                        OptionalDouble.empty()))
                .toList();
        TreeMap<Double, ProbabilityBounds> thinned = new TreeMap<>();
        new Thinning(new Axis(Scale.LINEAR, 0, 1), 10)
                .thin(steps.stream())
                .forEach(step -> thinned.put(step.time(), step.bounds()));
        assertThat(thinned).hasSizeLessThanOrEqualTo(20);
        assertThat(thinned.lastEntry().getValue())
                .isEqualTo(steps.get(steps.size() - 1).bounds());
        assertThat(steps).allSatisfy(step -> {
            assertThat(thinned.floorEntry(step.time()).getValue().lower())
                    .isLessThanOrEqualTo(step.bounds().lower());
            assertThat(thinned.floorEntry(step.time()).getValue().upper())
                    .isGreaterThanOrEqualTo(step.bounds().upper());
        });
    }
}
