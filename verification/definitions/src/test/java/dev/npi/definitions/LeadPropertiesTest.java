package dev.npi.definitions;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import com.google.common.math.LongMath;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.RiskVerdicts;
import dev.npi.core.GroupVerdicts;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.Verdict;
import dev.npi.core.Verdict.Outcome;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.numbers.gamma.Erfc;

/** The weighted tests against their definitions, unit by unit and in fractions. */
class LeadPropertiesTest {
    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(2, 24);
    }

    @Property(seed = "1", tries = 150)
    void theLeadsEqualTheirDefinition(@ForAll("samples") List<Unit> units) {
        var verdicts = RiskVerdicts.of(CompetingRisks.of(Unit.lifetimes(units)));
        List<Unit> early = Unit.stoppedAt(2, units);
        IntFunction<BigFraction> incidence = time -> kaplanMeier(units, time).divide(atRisk(units, time));
        verdicts.likelierCause().forEach(verdict -> assertLead(verdict, units, incidence));
        verdicts.likelierBy(2).forEach(verdict -> assertLead(verdict, early, incidence));
        verdicts.betterRemoval(2)
                .forEach(verdict -> assertLead(verdict, early, time -> BigFraction.of(1, atRisk(units, time))));
    }

    /** With a thousand copies of each unit, nearly any difference is beyond chance, and only its direction is left. */
    @Property(seed = "2", tries = 150)
    void aGroupFailsSoonerOnlyIfBothWeightingsSaySo(@ForAll("samples") List<Unit> units) {
        GroupedLifetimes groups = Unit.grouped(units);
        Assume.that(groups.names().size() == 2);
        GroupedLifetimes many = GroupedLifetimes.of(Maps.transformValues(groups.asMap(), group -> {
            var copies = Lifetimes.builder();
            group.observations().forEach(some -> {
                if (some.mode().isPresent()) {
                    copies.failed(some.time(), 1000 * some.count());
                } else {
                    copies.censored(some.time(), 1000 * some.count());
                }
            });
            return copies.build();
        }));
        int plain = excess(units, time -> ONE).signum();
        int early = excess(units, time -> kaplanMeier(units, time)).signum();
        Verdict verdict = GroupVerdicts.of(many).failsSooner("g1").get(0);
        if (verdict.pValue() < 0.01 && early != 0) {
            assertThat(verdict.outcome())
                    .isEqualTo(plain != early ? Outcome.CURVES_CROSS : plain > 0 ? Outcome.CLEAR : Outcome.OPPOSITE);
        } else if (plain == 0 || early == 0) {
            assertThat(verdict.isClear()).isFalse();
        }
    }

    private static void assertLead(Verdict verdict, List<Unit> units, IntFunction<BigFraction> weight) {
        List<BigFraction> own = weights(units, verdict.subject().orElseThrow(), weight);
        List<BigFraction> rival = weights(units, verdict.over().orElseThrow(), weight);
        List<BigFraction> both = Stream.concat(own.stream(), rival.stream()).toList();
        if (both.stream().allMatch(each -> each.compareTo(both.get(0)) == 0)) {
            long tail = IntStream.rangeClosed(0, Math.min(own.size(), rival.size()))
                    .mapToLong(fewer -> LongMath.binomial(both.size(), fewer))
                    .sum();
            assertThat(verdict.test()).isEqualTo("sign");
            assertThat(verdict.pValue()).isCloseTo(Math.min(1, 2.0 * tail / (1L << both.size())), within(1e-12));
            return;
        }
        BigFraction squares = sum(both.stream().map(each -> each.pow(2)).toList());
        double lead = sum(own).subtract(sum(rival))
                .abs()
                .subtract(squares.divide(sum(both)))
                .doubleValue();
        assertThat(verdict.pValue())
                .isCloseTo(Erfc.value(Math.max(0, lead) / Math.sqrt(2 * squares.doubleValue())), within(1e-12));
    }

    private static List<BigFraction> weights(List<Unit> units, String mode, IntFunction<BigFraction> weight) {
        return units.stream()
                .filter(unit -> mode.equals(unit.mode()))
                .map(unit -> weight.apply(unit.time()))
                .toList();
    }

    /** Each failure counts 1 if it is the first group's, less that group's share of the units at risk. */
    private static BigFraction excess(List<Unit> units, IntFunction<BigFraction> weight) {
        List<Unit> first =
                units.stream().filter(unit -> unit.group().equals("g1")).toList();
        return sum(units.stream()
                .filter(Unit::failed)
                .map(unit -> (unit.group().equals("g1") ? ONE : ZERO)
                        .subtract(BigFraction.of(atRisk(first, unit.time()), atRisk(units, unit.time())))
                        .multiply(weight.apply(unit.time())))
                .toList());
    }

    /** Returns the estimate just before a time. */
    private static BigFraction kaplanMeier(List<Unit> units, int before) {
        return IntStream.range(0, before)
                .mapToObj(time -> ONE.subtract(BigFraction.of(
                        units.stream()
                                .filter(unit -> unit.failed() && unit.time() == time)
                                .count(),
                        atRisk(units, time))))
                .reduce(ONE, BigFraction::multiply);
    }

    private static long atRisk(List<Unit> units, int time) {
        return units.stream().filter(unit -> unit.time() >= time).count();
    }

    private static BigFraction sum(List<BigFraction> terms) {
        return terms.stream().reduce(ZERO, BigFraction::add);
    }
}
