package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.KaplanMeier;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.TimeBounds;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

class SurvivalPropertiesTest {
    static final double[] TIMES = {0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5};

    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(1, 12)
                .map(units -> units.stream()
                        .map(unit -> new Unit("g", unit.time(), unit.failed() ? "a" : null))
                        .toList());
    }

    @Property(seed = "1", tries = 300)
    void survivalEqualsTheDefinition(@ForAll("samples") List<Unit> units) {
        SurvivalCurve curve = NextLifetime.of(Unit.lifetimes(units)).survival();
        for (double time : TIMES) {
            exact(units, time).assertEquals(curve.at(time));
        }
    }

    @Property(seed = "2", tries = 300)
    void massesAndIntervalsEqualTheDefinition(@ForAll("samples") List<Unit> units) {
        List<Unit> order = Unit.orders(units).get(0);
        List<Definition.Interval> masses = Definition.masses(order, unit -> true, Unit::failed);
        IntFunction<Double> time = at -> at == 0
                ? 0
                : at == Definition.NEVER
                        ? Double.POSITIVE_INFINITY
                        : order.get(at - 1).time();
        Map<List<Double>, BigFraction> byEnds = new HashMap<>();
        masses.forEach(mass -> byEnds.merge(
                List.of(time.apply(mass.left()), time.apply(mass.right())), mass.mass(), BigFraction::add));
        NextLifetime next = NextLifetime.of(Unit.lifetimes(units));
        assertThat(next.masses())
                .hasSize(byEnds.size())
                .allSatisfy(mass -> Exact.assertClose(
                        mass.probability(),
                        byEnds.get(List.of(mass.from(), mass.to())).doubleValue()));
        for (double from : TIMES) {
            for (double to : Arrays.stream(TIMES).filter(t -> t > from).toArray()) {
                Predicate<Definition.Interval> point =
                        mass -> time.apply(mass.left()).equals(time.apply(mass.right()));
                Predicate<Definition.Interval> inside = mass -> time.apply(mass.right()) <= to
                        && (point.test(mass) ? time.apply(mass.left()) > from : time.apply(mass.left()) >= from);
                Predicate<Definition.Interval> meets =
                        mass -> time.apply(mass.left()) < to && time.apply(mass.right()) > from;
                new Exact(Definition.sum(masses, inside), Definition.sum(masses, inside.or(meets)))
                        .assertEquals(next.between(from, to));
            }
        }
    }

    @Property(seed = "3", tries = 300)
    void quantilesMeetExactHits(
            @ForAll("samples") List<Unit> units, @ForAll @IntRange(min = 1, max = 19) int twentieths) {
        BigFraction level = BigFraction.of(20 - twentieths, 20);
        Function<Function<Exact, BigFraction>, Double> first = bound -> IntStream.rangeClosed(0, 4)
                .filter(time -> bound.apply(exact(units, time + 0.5)).compareTo(level) <= 0)
                .asDoubleStream()
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        assertThat(NextLifetime.of(Unit.lifetimes(units)).survival().quantile(twentieths / 20.0))
                .isEqualTo(new TimeBounds(first.apply(Exact::lower), first.apply(Exact::upper)));
    }

    @Property(seed = "4", tries = 200)
    void restrictedMeansAreTheAreas(@ForAll("samples") List<Unit> units, @ForAll @IntRange(max = 6) int horizon) {
        List<Exact> strips = IntStream.range(0, horizon)
                .mapToObj(time -> exact(units, time + 0.5))
                .toList();
        TimeBounds mean = NextLifetime.of(Unit.lifetimes(units)).survival().restrictedMean(horizon);
        Exact.assertClose(
                mean.lower(),
                strips.stream()
                        .mapToDouble(strip -> strip.lower().doubleValue())
                        .sum());
        Exact.assertClose(
                mean.upper(),
                strips.stream()
                        .mapToDouble(strip -> strip.upper().doubleValue())
                        .sum());
    }

    @Property(seed = "5", tries = 200)
    void aGivenAgeStartsAfreshWithTheOlderUnits(
            @ForAll("samples") List<Unit> units, @ForAll @IntRange(max = 4) int age) {
        List<Unit> older = units.stream()
                .filter(unit -> unit.time() > age)
                .map(unit -> new Unit("g", unit.time() - age, unit.mode()))
                .toList();
        SurvivalCurve curve =
                NextLifetime.of(Unit.lifetimes(units)).givenAge(age).survival();
        for (double time : TIMES) {
            (time < age ? Exact.ONE : exact(older, time - age)).assertEquals(curve.at(time));
        }
        assertThat(curve.restrictedMean(age)).isEqualTo(new TimeBounds(age, age));
    }

    @Property(seed = "6", tries = 200)
    void kaplanMeierLiesWithinAndIsTheUpperCurveGivenOneMoreUnit(@ForAll("samples") List<Unit> units) {
        Lifetimes sample = Unit.lifetimes(units);
        KaplanMeier extended =
                KaplanMeier.of(sample.merge(Lifetimes.builder().censored(99).build()));
        for (double time : TIMES) {
            ProbabilityBounds bounds = NextLifetime.of(sample).survival().justAfter(time);
            assertThat(KaplanMeier.of(sample).at(time)).isBetween(bounds.lower() - 1e-14, bounds.upper() + 1e-14);
            Exact.assertClose(extended.at(time), bounds.upper());
        }
    }

    private static Exact exact(List<Unit> units, double time) {
        return Exact.overOrders(units, order -> Definition.survival(order, unit -> true, Unit::failed, time));
    }
}
