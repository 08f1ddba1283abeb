package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.censoring.CensoringScheme;
import dev.npi.censoring.PooledSamples;
import dev.npi.censoring.Stage;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

class CensoringPropertiesTest {
    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(3, 14);
    }

    @Property(seed = "41", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void stoppingSchemesCensorEachLaterUnit(
            @ForAll("samples") List<Unit> units,
            @ForAll @IntRange(max = 5) int time,
            @ForAll @IntRange(max = 9) int choice) {
        Lifetimes data = Unit.lifetimes(units);
        IntFunction<Lifetimes> stopped =
                stop -> Unit.lifetimes(Unit.stoppedAt(stop, units)).withModes(data.modes());
        assertThat(CensoringScheme.typeI(time).applyTo(data, 1)).isEqualTo(stopped.apply(time));
        int[] failures = units.stream()
                .filter(Unit::failed)
                .mapToInt(Unit::time)
                .sorted()
                .toArray();
        if (failures.length > 0) {
            int index = choice % failures.length;
            assertThat(CensoringScheme.typeII(index + 1).applyTo(data, 1)).isEqualTo(stopped.apply(failures[index]));
            assertThat(CensoringScheme.hybrid(index + 1, time).applyTo(data, 1))
                    .isEqualTo(stopped.apply(Math.min(time, failures[index])));
        }
    }

    @Property(seed = "42", tries = 200)
    void poolingIsTheDefinitionOnAllUnitsAndItsStagesRebuildThem(@ForAll("samples") List<Unit> units) {
        PooledSamples pooled = PooledSamples.of(Unit.grouped(units));
        List<Unit> order = units.stream()
                .sorted(Comparator.comparingInt(Unit::time).thenComparing(unit -> !unit.failed()))
                .toList();
        for (double time : SurvivalPropertiesTest.TIMES) {
            Definition.survival(order, unit -> true, Unit::failed, time)
                    .assertEquals(pooled.survival().at(time));
        }
        CensoringScheme asOne = CensoringScheme.progressiveTypeI(
                pooled.stages().collect(Collectors.toMap(Stage::time, Stage::withdrawn)));
        assertThat(asOne.sample(
                        units.size(),
                        Unit.lifetimes(units.stream().filter(Unit::failed).toList())))
                .isEqualTo(Unit.lifetimes(units));
    }

    /** SCHEMES, equation 3: the mass between two failures under a progressive Type-II scheme. */
    @Property(seed = "43", tries = 200)
    void progressiveTypeIiGivesThePapersMasses(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        long[] withdrawals = random.longs(1 + random.nextInt(6), 0, 4).toArray();
        long units = withdrawals.length + LongStream.of(withdrawals).sum();
        Lifetimes complete = Lifetimes.ofFailures(
                LongStream.rangeClosed(1, units).asDoubleStream().toArray());
        Lifetimes sample = CensoringScheme.progressiveTypeII(withdrawals).applyTo(complete, seed);
        BigFraction mass = BigFraction.of(1, units + 1);
        long left = units;
        for (int i = 0; i < withdrawals.length; i++) {
            mass = mass.multiply(BigFraction.of(left, left - withdrawals[i]));
            left -= withdrawals[i] + 1;
            double next = i + 1 < withdrawals.length ? sample.timeOfFailure(i + 2) : Double.POSITIVE_INFINITY;
            new Exact(mass, mass).assertEquals(NextLifetime.of(sample).between(sample.timeOfFailure(i + 1), next));
        }
    }
}
