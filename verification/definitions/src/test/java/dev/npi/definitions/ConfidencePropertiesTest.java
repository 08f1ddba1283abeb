package dev.npi.definitions;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.LongMath;
import dev.npi.competingrisks.BestRemoval;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.IncidenceConfidence;
import dev.npi.competingrisks.Lead;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.Rates;
import dev.npi.core.Share;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** The rates, the limits and the tests, against their definitions one unit at a time, in fractions. */
class ConfidencePropertiesTest {
    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(4, 14);
    }

    @Property(seed = "1", tries = 200)
    void ratesAndTheirMomentsEqualTheDefinition(
            @ForAll("samples") List<Unit> units, @ForAll @IntRange(min = -1, max = 3) int age) {
        Rates fresh = Rates.of(Unit.lifetimes(units));
        Rates rates = age < 0 ? fresh : fresh.givenAge(age);
        for (double time :
                Arrays.stream(SurvivalPropertiesTest.TIMES).filter(t -> t > age).toArray()) {
            List<Unit> order = Unit.orders(oneMode(units)).get(0);
            List<Long> expected = new ArrayList<>();
            for (int i = 0; i < order.size(); i++) {
                if (order.get(i).failed()
                        && age < order.get(i).time()
                        && order.get(i).time() <= time) {
                    expected.add((long) order.size() - i);
                }
            }
            assertRates(rates.optimisticRuns(time), rates.optimistic(time), expected);
            expected.add(seenToSurvive(units, time));
            assertRates(rates.pessimisticRuns(time), rates.pessimistic(time), expected);
        }
    }

    @Property(seed = "2", tries = 100)
    void withNoCensoringBothKindsOfLimitsAreClopperPearson(@ForAll("samples") List<Unit> all) {
        List<Unit> units = all.stream().filter(Unit::failed).toList();
        Lifetimes sample = Unit.lifetimes(units).withModes(Unit.MODES);
        for (double time : new double[] {0, 1.5, 2, 4}) {
            assertClopperPearson(
                    NextLifetime.of(sample).survival().confidence(0.9).at(time), units, unit -> unit.time() > time);
            assertClopperPearson(
                    CompetingRisks.of(sample).incidenceConfidence(0.9).at("a", time),
                    units,
                    unit -> unit.time() <= time && unit.mode().equals("a"));
        }
    }

    @Property(seed = "3", tries = 150)
    void incidenceLimitsMatchTheMomentsOfTheDefinitionInAnyOrderOfTies(
            @ForAll("samples") List<Unit> units, @ForAll boolean reversed) {
        Comparator<Unit> ties = Comparator.comparing(unit -> String.valueOf(unit.mode()));
        List<Unit> order = units.stream()
                .sorted(Comparator.comparingInt(Unit::time)
                        .thenComparing(unit -> !unit.failed())
                        .thenComparing(reversed ? ties.reversed() : ties))
                .toList();
        IncidenceConfidence confidence =
                CompetingRisks.of(Unit.lifetimes(units).withModes(Unit.MODES)).incidenceConfidence(0.95);
        for (double time : new double[] {0, 2, 2.5, 5}) {
            var split = new Split(ONE, ONE, ZERO, ZERO, ZERO);
            for (int i = 0; i < order.size() && order.get(i).time() <= time; i++) {
                split = order.get(i).failed()
                        ? split.at(order.size() - i, order.get(i).mode().equals("a"))
                        : split;
            }
            ConfidenceLimits expected = ConfidenceLimits.of(
                    split.own(), split.at(seenToSurvive(units, time), true).own(), 0.95);
            assertThat(confidence.at("a", time).lower()).isCloseTo(expected.lower(), within(1e-11));
            assertThat(confidence.at("a", time).upper()).isCloseTo(expected.upper(), within(1e-11));
        }
    }

    @Property(seed = "4", tries = 100)
    void theSignTestCountsEveryPatternOfSigns(
            @ForAll @IntRange(max = 7) int own, @ForAll @IntRange(max = 7) int rival) {
        int all = own + rival;
        long extreme = IntStream.range(0, 1 << all)
                .filter(signs -> Math.abs(2 * Integer.bitCount(signs) - all) >= Math.abs(own - rival))
                .count();
        Exact.assertClose(new Lead("a", "b", own, rival).pValue(), (double) extreme / (1 << all));
    }

    @Property(seed = "5", tries = 300)
    void theBestRemovalOfEachSpanIsTheOneThatHelpsMost(@ForAll("samples") List<Unit> units) {
        CompetingRisks risks = CompetingRisks.of(Unit.lifetimes(units).withModes(Unit.MODES));
        for (double time : new double[] {0.5, 1.5, 2.5, 3.5, 4.5}) {
            List<String> best = Unit.MODES.stream()
                    .filter(mode -> Unit.MODES.stream()
                            .allMatch(other -> other.equals(mode)
                                    || risks.without(mode).survival().at(time).upper()
                                            > risks.without(other)
                                                            .survival()
                                                            .at(time)
                                                            .upper()
                                                    + 1e-12))
                    .toList();
            assertThat(risks.bestRemovals().stream()
                            .filter(span -> span.from() < time && time < span.to())
                            .map(BestRemoval::mode))
                    .isEqualTo(best);
        }
    }

    /** The first two moments of the surviving share S and of a mode's share I, and the mean of their product. */
    private record Split(BigFraction s, BigFraction ss, BigFraction i, BigFraction ii, BigFraction is) {
        /** A Beta(1, rate) part of the survivors fails. */
        Split at(long rate, boolean own) {
            BigFraction stays = BigFraction.of(rate, rate + 1);
            BigFraction part = own ? BigFraction.of(1, rate + 1) : ZERO;
            BigFraction scaled = ss.multiply(part).divide(rate + 2);
            return new Split(
                    s.multiply(stays),
                    ss.multiply(BigFraction.of(rate, rate + 2)),
                    i.add(s.multiply(part)),
                    ii.add(is.multiply(part).multiply(2)).add(scaled.multiply(2)),
                    is.multiply(stays).add(scaled.multiply(rate)));
        }

        Share own() {
            return new Share(
                    i.doubleValue(),
                    ONE.subtract(i).doubleValue(),
                    ii.subtract(i.multiply(i)).doubleValue());
        }
    }

    static void assertRates(List<Rates.Run> runs, Share share, List<Long> expected) {
        assertThat(runs.stream()
                        .flatMap(run -> LongStream.range(0, run.length()).mapToObj(i -> run.first() - i)))
                .isEqualTo(expected);
        BigFraction mean = moment(expected, 1);
        Exact.assertClose(share.mean(), mean.doubleValue());
        Exact.assertClose(share.complement(), ONE.subtract(mean).doubleValue());
        Exact.assertClose(
                share.variance(),
                moment(expected, 2).subtract(mean.multiply(mean)).doubleValue());
    }

    static BigFraction moment(List<Long> rates, int power) {
        return rates.stream().map(rate -> BigFraction.of(rate, rate + power)).reduce(ONE, BigFraction::multiply);
    }

    private static List<Unit> oneMode(List<Unit> units) {
        return units.stream()
                .map(unit -> new Unit("g", unit.time(), unit.failed() ? "a" : null))
                .toList();
    }

    private static long seenToSurvive(List<Unit> units, double time) {
        return units.stream()
                .filter(unit -> unit.time() > time || (unit.time() == time && !unit.failed()))
                .count();
    }

    /** At each limit, a count as extreme as the one seen has a probability of exactly 5%. */
    private static void assertClopperPearson(ConfidenceLimits limits, List<Unit> units, Predicate<Unit> event) {
        int all = units.size();
        int seen = (int) units.stream().filter(event).count();
        assertThat(seen == 0 ? limits.lower() + 0.05 : binomial(all, limits.lower(), seen, all))
                .isCloseTo(0.05, within(1e-11));
        assertThat(seen == all ? limits.upper() - 0.95 : binomial(all, limits.upper(), 0, seen))
                .isCloseTo(0.05, within(1e-11));
    }

    private static double binomial(int trials, double share, int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToDouble(k -> LongMath.binomial(trials, k) * Math.pow(share, k) * Math.pow(1 - share, trials - k))
                .sum();
    }
}
