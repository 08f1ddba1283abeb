package dev.npi.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifetimesTest {
    private static final Lifetimes PUMPS = Lifetimes.builder()
            .censored(1200, 37)
            .failed(980, "bearing")
            .failed(410, "seal")
            .build();

    @Test
    void countsByMode() {
        assertThat(List.of(PUMPS.units(), PUMPS.failures(), PUMPS.censored(), PUMPS.failures("seal")))
                .containsExactly(39L, 2L, 37L, 1L);
        assertThat(PUMPS.modes()).containsExactly("bearing", "seal");
        assertThat(PUMPS.timeOfFailure(2)).isEqualTo(980);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 127, 128, 256, 700})
    void tiesAmongDistinctTimesAreCountedHoweverMany(int tied) {
        Lifetimes.Builder oneByOne = Lifetimes.builder();
        Lifetimes.Builder counted = Lifetimes.builder().failed(50.5, tied);
        for (int i = 0; i < 1000; i++) {
            oneByOne.censored(i);
            counted.censored(i);
        }
        for (int i = 0; i < tied; i++) {
            oneByOne.failed(50.5);
        }
        Lifetimes sample = oneByOne.build();
        assertThat(sample).isEqualTo(counted.build());
        assertThat(sample.merge(sample).observations().filter(seen -> seen.count() != 2))
                .containsExactly(new Observation(50.5, Optional.of(Lifetimes.UNSPECIFIED_MODE), 2L * tied));
        assertThat(sample.stoppedAt(9.5).observations().mapToLong(Observation::count))
                .containsExactly(1L, 1L, 1L, 1L, 1L, 1L, 1L, 1L, 1L, 1L, 990L + tied);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -1, Double.POSITIVE_INFINITY})
    void refusesWhatIsNotATime(double time) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.builder().failed(time))
                .withMessageContaining("0 or more, but got " + time);
    }

    @Test
    void refusesBadCountsAndNames() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.builder().censored(1, -2))
                .withMessageContaining("got -2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.builder().censored(1, 1L << 53).failed(2))
                .withMessageContaining("2^53");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lifetimes.builder().failed(1, " "))
                .withMessageContaining("blank");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PUMPS.failures("sael"))
                .withMessage("There is no mode \"sael\". The modes are bearing, seal.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GroupedLifetimes.of(PUMPS).group("x"))
                .withMessageContaining("groups are all");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PUMPS.timeOfFailure(3))
                .withMessageContaining("never happened");
    }

    @Test
    void aCountOfZeroOnlyMakesAModeKnown() {
        Lifetimes sample =
                Lifetimes.builder().failed(5, "rust", 0).censored(-0.0).build();
        assertThat(sample.modes()).containsExactly("rust");
        assertThat(sample.observations()).containsExactly(new Observation(0, Optional.empty(), 1));
    }

    @Test
    void arraysGiveWhatRowsDo() {
        Lifetimes bulk = Lifetimes.builder()
                .failedAll(new double[] {410}, "seal")
                .failedAll(new double[] {980}, "bearing", new long[] {1})
                .censoredAll(new double[] {1200}, new long[] {36})
                .censoredAll(new double[] {1200})
                .build();
        assertThat(bulk).isEqualTo(PUMPS).hasSameHashCodeAs(PUMPS);
    }

    @Test
    void aBuiltSampleIsNotChangedByItsBuilder() {
        Lifetimes.Builder builder = Lifetimes.builder().failed(2).failed(3);
        Lifetimes first = builder.build();
        assertThat(builder.failed(1).build()).isEqualTo(Lifetimes.ofFailures(1, 2, 3));
        assertThat(first).isEqualTo(Lifetimes.ofFailures(2, 3));
    }

    @Test
    void relabellingMergesAndCensors() {
        Lifetimes.Builder tied =
                Lifetimes.builder().failed(1, "a").failed(1, "b").failed(1, "c").censored(1);
        Function<String, Optional<String>> names = mode -> mode.equals("a") ? Optional.empty() : Optional.of("z");
        assertThat(tied.build().relabel(names))
                .isEqualTo(tied.build(names))
                .isEqualTo(Lifetimes.builder().failed(1, "z", 2).censored(1, 2).build());
    }

    @Test
    void overAMillionRowsAreSortedInParallel() {
        double[] times = new SplittableRandom(1)
                .doubles(1_200_000)
                .map(time -> Math.floor(time * time * 1e7) / 8)
                .toArray();
        double[] swept = Lifetimes.ofFailures(times)
                .observations()
                .flatMapToDouble(units -> DoubleStream.generate(units::time).limit(units.count()))
                .toArray();
        Arrays.sort(times);
        assertThat(Arrays.mismatch(swept, times)).isEqualTo(-1);
    }

    /** Thousands of rows reach the radix sort, the growth of the buffer and the adding up of like rows. */
    @Property(seed = "1", tries = 40)
    void holdsWhatASortedMapWould(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        int distinct = 1 << random.nextInt(15);
        boolean counted = random.nextBoolean();
        List<Lifetimes.Builder> halves = List.of(Lifetimes.builder(), Lifetimes.builder());
        Map<Double, Map<String, Long>> expected = new TreeMap<>();
        for (int row = random.nextInt(12_000); row > 0; row--) {
            int level = random.nextInt(distinct);
            double time = Math.scalb(level * 1.1, level % 7 * 40 - 120);
            String mode = List.of("a", "b", "~censored").get(random.nextInt(3));
            long count = counted ? random.nextLong(1, 1L << 33) : 1;
            halves.get(row % 2).failed(time, mode, count);
            expected.computeIfAbsent(time, key -> new TreeMap<>()).merge(mode, count, Long::sum);
        }
        Function<String, Optional<String>> names = mode -> Optional.of(mode).filter(name -> name.length() == 1);
        List<Observation> rows = new ArrayList<>();
        expected.forEach((time, modes) ->
                modes.forEach((mode, count) -> rows.add(new Observation(time, names.apply(mode), count))));
        Lifetimes merged =
                halves.get(0).build(names).merge(halves.get(1).build().relabel(names));
        assertThat(merged.observations().toList()).isEqualTo(rows);
        assertThat(halves.get(0).takeAll(halves.get(1)).build(names)).isEqualTo(merged);
        assertThat(halves.get(1).build()).isEqualTo(Lifetimes.ofFailures());
        assertThat(merged.distinctTimes()).isEqualTo(expected.size());
    }
}
