package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Redesign;
import dev.npi.competingrisks.Redesign.Plan;
import dev.npi.core.Lifetimes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

/** Costs and budgets are drawn in tenths, which add up exactly here and do not as doubles. */
class RedesignPropertiesTest {
    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(1, 7);
    }

    @Provide
    Arbitrary<Map<String, Integer>> tenths() {
        return Arbitraries.maps(Arbitraries.of(Unit.MODES), Arbitraries.of(0, 1, 2, 3))
                .ofMaxSize(3);
    }

    @Property(seed = "84", tries = 300)
    void plansAreThoseFromTryingEverySetInFractions(
            @ForAll("samples") List<Unit> units,
            @ForAll("tenths") Map<String, Integer> tenths,
            @ForAll @IntRange(max = 7) int budget,
            @ForAll @IntRange(max = 9) int halves) {
        double time = halves / 2.0;
        var risks = CompetingRisks.of(Unit.lifetimes(units).withModes(Unit.MODES));
        List<Plan> plans = redesign(risks, tenths, time, budget).plans();
        assertThat(plans.stream().map(Plan::cost))
                .containsExactlyElementsOf(costsOfTheBest(
                        tenths,
                        budget,
                        removed -> without(units, removed, time).lower(),
                        (one, other) -> one.compareTo(other) > 0));
        for (Plan plan : plans) {
            assertThat(plan.cost()).isEqualTo(cost(tenths, plan.modes()) / 10.0);
            Exact exact = without(units, plan.modes(), time);
            exact.assertEquals(plan.survival());
            assertThat(Sets.powerSet(tenths.keySet()))
                    .filteredOn(other -> !plan.modes().isEmpty() && cost(tenths, other) <= cost(tenths, plan.modes()))
                    .noneMatch(other -> without(units, other, time).lower().compareTo(exact.lower()) > 0);
        }
    }

    /** At best, each unit keeps the mass that its failure closes, unless that failure is by a mode that is left. */
    @Property(seed = "85", tries = 200)
    void withoutIndependenceAPlanRunsFromNoGainToNoVictims(
            @ForAll("samples") List<Unit> units, @ForAll @IntRange(max = 9) int halves) {
        double time = halves / 2.0;
        var risks = CompetingRisks.of(Unit.lifetimes(units).withModes(Unit.MODES));
        Redesign redesign = Redesign.of(risks, Maps.toMap(Unit.MODES, mode -> 1), time);
        List<Unit> order = Unit.orders(units).get(0);
        int seen = Definition.upTo(order, time);
        for (Set<String> removed : Sets.powerSet(Set.copyOf(Unit.MODES))) {
            BigFraction best = Definition.sum(
                    Definition.masses(order, unit -> true, Unit::failed),
                    mass -> mass.right() > seen
                            || removed.contains(order.get(mass.right() - 1).mode()));
            Plan plan = redesign.plan(removed);
            new Exact(without(units, List.of(), time).lower(), best).assertEquals(plan.ifDependent());
            without(units, removed, time).assertWithin(plan.ifDependent());
            assertThat(plan.failures())
                    .isEqualTo(order.subList(0, seen).stream()
                            .filter(unit -> unit.failed() && removed.contains(unit.mode()))
                            .count());
        }
    }

    /** Ten modes that fail together at a few times, at costs that leave many plans close. */
    @Property(seed = "86", tries = 60)
    void theSearchLosesNoPlanAmongHeavyTies(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        int times = 1 + random.nextInt(6);
        Lifetimes.Builder sample = Lifetimes.builder().censored(times, 1 + random.nextInt(20));
        Map<String, Integer> tenths = new TreeMap<>();
        int spread = 1 + random.nextInt(8);
        for (int mode = 0; mode < 10; mode++) {
            tenths.put("m" + mode, 5 + random.nextInt(spread));
            for (int time = 1; time <= times; time++) {
                sample.failed(time, "m" + mode, random.nextBoolean() ? 0 : random.nextInt(12));
            }
        }
        CompetingRisks risks = CompetingRisks.of(sample.build());
        double time = times - random.nextInt(2) / 2.0;
        int budget = 20 + random.nextInt(100);
        Function<Collection<String>, Double> worth = removed -> risks.without(removed.toArray(String[]::new))
                .survival()
                .at(time)
                .lower();
        Redesign redesign = redesign(risks, tenths, time, budget);
        assertThat(redesign.plans().stream().map(Plan::cost))
                .containsExactlyElementsOf(
                        costsOfTheBest(tenths, budget, worth, (one, other) -> one > other * (1 + 1e-13)));
        TreeMap<Integer, Double> bestAtCost = new TreeMap<>();
        Sets.powerSet(tenths.keySet()).forEach(set -> bestAtCost.merge(cost(tenths, set), worth.apply(set), Math::max));
        for (Plan plan : redesign.plans()) {
            Exact.assertClose(plan.survival().lower(), worth.apply(plan.modes()));
            Exact.assertClose(plan.survival().lower(), bestAtCost.get(cost(tenths, plan.modes())));
        }
        redesign.closestRival().ifPresent(rival -> {
            assertThat(cost(tenths, rival.modes())).isLessThanOrEqualTo(budget);
            assertThat(redesign.bestPlan().modes().containsAll(rival.modes())).isFalse();
            Exact.assertClose(rival.survival().lower(), worth.apply(rival.modes()));
        });
    }

    /** Tries every set, and returns the cost of doing nothing and of each that beats all before it. */
    private static <T> List<Double> costsOfTheBest(
            Map<String, Integer> tenths, int budget, Function<Collection<String>, T> worth, BiPredicate<T, T> beats) {
        TreeMap<Integer, T> bestAtCost = new TreeMap<>();
        for (Set<String> set : Sets.powerSet(tenths.keySet())) {
            bestAtCost.merge(cost(tenths, set), worth.apply(set), (one, other) -> beats.test(one, other) ? one : other);
        }
        List<Double> costs = new ArrayList<>(List.of(0.0));
        T best = worth.apply(Set.of());
        for (Map.Entry<Integer, T> set : bestAtCost.headMap(budget, true).entrySet()) {
            if (beats.test(set.getValue(), best)) {
                costs.add(set.getKey() / 10.0);
                best = set.getValue();
            }
        }
        return costs;
    }

    /** MODES 19 and 20: the product of the curves of the modes that are left, over all orders of ties. */
    private static Exact without(List<Unit> units, Collection<String> removed, double time) {
        List<String> left =
                Unit.MODES.stream().filter(mode -> !removed.contains(mode)).toList();
        return Exact.overOrders(
                Unit.facing(left, units),
                order -> left.stream()
                        .map(mode -> Definition.survival(order, unit -> true, unit -> mode.equals(unit.mode()), time))
                        .reduce(Exact.ONE, Exact::times));
    }

    private static Redesign redesign(CompetingRisks risks, Map<String, Integer> tenths, double time, int budget) {
        return Redesign.of(risks, Maps.transformValues(tenths, cost -> cost / 10.0), time)
                .withBudget(budget / 10.0);
    }

    private static int cost(Map<String, Integer> tenths, Collection<String> modes) {
        return modes.stream().mapToInt(tenths::get).sum();
    }
}
