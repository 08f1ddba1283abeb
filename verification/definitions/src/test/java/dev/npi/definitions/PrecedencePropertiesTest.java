package dev.npi.definitions;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import dev.npi.core.GroupedLifetimes;
import dev.npi.precedence.Checkpoint;
import dev.npi.precedence.GroupComparison;
import dev.npi.precedence.PValue;
import dev.npi.precedence.Precedence;
import dev.npi.precedence.PrecedenceStatistic;
import dev.npi.precedence.PrecedenceTests;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

class PrecedencePropertiesTest {
    @Provide
    Arbitrary<List<Unit>> groups() {
        return Unit.samples(3, 9)
                .map(PrecedencePropertiesTest::oneMode)
                .filter(units -> Unit.grouped(units).names().size() > 1);
    }

    @Provide
    Arbitrary<List<Unit>> two() {
        return Unit.samples(2, 9)
                .map(PrecedencePropertiesTest::oneMode)
                .filter(units -> Unit.grouped(units).names().size() == 2);
    }

    @Property(seed = "31", tries = 200)
    void firstLongestAndPairsEqualTheSums(@ForAll("groups") List<Unit> units) {
        GroupedLifetimes groups = Unit.grouped(units);
        GroupComparison comparison = GroupComparison.of(groups);
        for (String group : groups.names()) {
            List<String> others =
                    groups.names().stream().filter(name -> !name.equals(group)).toList();
            before(units, group, others).assertEquals(comparison.failsFirst(group));
            Exact.overOrders(
                            units,
                            order -> Definition.greatest(
                                    masses(order, group),
                                    others.stream()
                                            .map(other -> masses(order, other))
                                            .toList()))
                    .assertEquals(comparison.lastsLongest(group));
            others.forEach(
                    other -> before(units, group, List.of(other)).assertEquals(comparison.failsBefore(group, other)));
        }
    }

    @Property(seed = "32", tries = 200)
    void eachCheckpointEqualsTheSumForTheStoppedTest(@ForAll("two") List<Unit> units) {
        Precedence precedence = precedence(units, "g1", "g2");
        assertThat(precedence.trajectory()).isNotEmpty().allSatisfy(at -> {
            Exact exact = before(Unit.stoppedAt((int) at.stopTime(), units), "g1", List.of("g2"));
            exact.assertEquals(at.bounds());
            exact.assertEquals(precedence.stoppedAt(at.stopTime()).probability());
            BigFraction half = BigFraction.of(1, 2);
            assertThat(at.isDecisive())
                    .isEqualTo(
                            exact.lower().compareTo(half) > 0 || exact.upper().compareTo(half) < 0);
        });
        before(units, "g1", List.of("g2")).assertEquals(precedence.probability());
    }

    @Property(seed = "33", tries = 200)
    void theTwoOrdersAreConjugate(@ForAll("two") List<Unit> units) {
        assertThat(precedence(units, "g1", "g2").probability().lower()
                        + precedence(units, "g2", "g1").probability().upper())
                .isCloseTo(1, within(1e-13));
    }

    /** PRECEDENCE, Theorem 3.2: each bound moves only at a failure of its own group, and strictly while the other runs. */
    @Property(seed = "34", tries = 300)
    void theBoundsNarrowAsTheTheoremSays(@ForAll("two") List<Unit> units) {
        List<Checkpoint> path = precedence(units, "g1", "g2").trajectory().toList();
        for (int i = 1; i < path.size(); i++) {
            Checkpoint earlier = path.get(i - 1);
            Checkpoint now = path.get(i);
            Predicate<String> running = group -> units.stream()
                    .anyMatch(unit -> unit.group().equals(group)
                            && (unit.time() > now.stopTime() || (unit.time() == now.stopTime() && !unit.failed())));
            assertThat((int) Math.signum(now.bounds().lower() - earlier.bounds().lower()))
                    .isEqualTo(now.failuresFirst() > earlier.failuresFirst() && running.test("g2") ? 1 : 0);
            assertThat((int) Math.signum(now.bounds().upper() - earlier.bounds().upper()))
                    .isEqualTo(now.failuresSecond() > earlier.failuresSecond() && running.test("g1") ? -1 : 0);
        }
    }

    @Property(seed = "35", tries = 200)
    void pValuesEqualACountOfAllArrangements(@ForAll("two") List<Unit> units, @ForAll @IntRange(max = 8) int choice) {
        // An X tied with a Y counts as after it.
        List<Boolean> observed = units.stream()
                .sorted(Comparator.comparingInt(Unit::time).thenComparing(Unit::group, Comparator.reverseOrder()))
                .map(unit -> unit.group().equals("g1"))
                .toList();
        int x = Collections.frequency(observed, true);
        int rank = 1 + choice % (units.size() - x);
        List<List<Boolean>> all =
                Lists.cartesianProduct(Collections.nCopies(units.size(), List.of(true, false))).stream()
                        .filter(order -> Collections.frequency(order, true) == x)
                        .toList();
        GroupedLifetimes complete = Unit.grouped(units.stream()
                .map(unit -> new Unit(unit.group(), unit.time(), "a"))
                .toList());
        PrecedenceTests tests = PrecedenceTests.of(complete.group("g1"), complete.group("g2"), rank);
        for (PrecedenceStatistic kind : PrecedenceStatistic.values()) {
            double value = statistic(kind, observed, rank);
            int sign = kind.name().endsWith("RANK_SUM") ? -1 : 1;
            long extreme = all.stream()
                    .filter(order -> sign * statistic(kind, order, rank) >= sign * value)
                    .count();
            assertThat(tests.statistic(kind)).isEqualTo(value);
            assertThat(tests.pValue(kind))
                    .isEqualTo(new PValue(BigInteger.valueOf(extreme), BigInteger.valueOf(all.size())));
        }
    }

    /** Reads a statistic off an arrangement, in which true is an X. */
    private static double statistic(PrecedenceStatistic kind, List<Boolean> order, int rank) {
        int stop = IntStream.range(0, order.size()).filter(i -> !order.get(i)).toArray()[rank - 1] + 1;
        String seen =
                order.subList(0, stop).stream().map(isX -> isX ? "x" : " ").collect(joining());
        ToDoubleFunction<Comparator<Boolean>> rankSum = rest -> {
            List<Boolean> completed = new ArrayList<>(order);
            completed.subList(stop, order.size()).sort(rest);
            return IntStream.range(0, order.size())
                    .filter(completed::get)
                    .map(i -> i + 1)
                    .sum();
        };
        return switch (kind) {
            case CLASSICAL -> seen.replace(" ", "").length();
            case MAXIMAL ->
                Stream.of(seen.split(" ")).mapToInt(String::length).max().orElse(0);
            case MINIMAL_RANK_SUM -> rankSum.applyAsDouble(Comparator.reverseOrder());
            case MAXIMAL_RANK_SUM -> rankSum.applyAsDouble(Comparator.naturalOrder());
            case EXPECTED_RANK_SUM ->
                (rankSum.applyAsDouble(Comparator.reverseOrder()) + rankSum.applyAsDouble(Comparator.naturalOrder()))
                        / 2;
        };
    }

    private static List<Unit> oneMode(List<Unit> units) {
        return units.stream()
                .map(unit -> unit.failed() ? new Unit(unit.group(), unit.time(), "a") : unit)
                .toList();
    }

    private static Precedence precedence(List<Unit> units, String first, String second) {
        return Precedence.of(
                Unit.grouped(units).group(first), Unit.grouped(units).group(second));
    }

    private static Exact before(List<Unit> units, String group, List<String> others) {
        return Exact.overOrders(
                units,
                order -> Definition.least(
                        masses(order, group),
                        others.stream().map(other -> masses(order, other)).toList(),
                        Definition.NEVER));
    }

    private static List<Definition.Interval> masses(List<Unit> order, String group) {
        return Definition.masses(order, unit -> unit.group().equals(group), Unit::failed);
    }
}
