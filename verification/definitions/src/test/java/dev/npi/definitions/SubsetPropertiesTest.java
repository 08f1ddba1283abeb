package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.definitions.Definition.Interval;
import dev.npi.precedence.GroupComparison;
import dev.npi.precedence.GroupPair;
import dev.npi.precedence.GroupSubset;
import dev.npi.precedence.Precedence;
import java.util.Collection;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

class SubsetPropertiesTest {
    @Provide
    Arbitrary<List<Unit>> groups() {
        return Unit.samples(4, 8)
                .map(units -> units.stream()
                        .map(unit -> unit.failed() ? new Unit(unit.group(), unit.time(), "a") : unit)
                        .toList())
                .filter(units -> Unit.grouped(units).names().size() > 1);
    }

    @Property(seed = "81", tries = 150)
    void everySubsetEqualsTheSums(@ForAll("groups") List<Unit> units) {
        GroupedLifetimes groups = Unit.grouped(units);
        for (Set<String> chosen : Sets.powerSet(groups.asMap().keySet())) {
            if (!chosen.isEmpty() && chosen.size() < groups.names().size()) {
                GroupSubset subset = GroupComparison.of(groups).subset(chosen.toArray(String[]::new));
                exact(units, chosen, IntSummaryStatistics::getMax).assertEquals(subset.includesLongest());
                exact(units, chosen, IntSummaryStatistics::getMin).assertEquals(subset.allLongest());
            }
        }
    }

    @Property(seed = "82", tries = 150)
    void theShortlistIsRankedAndEqualsTheSums(@ForAll("groups") List<Unit> units) {
        GroupComparison comparison = GroupComparison.of(Unit.grouped(units));
        List<String> ranked = List.copyOf(comparison.shortlist().keySet());
        assertThat(ranked).hasSameElementsAs(Unit.grouped(units).names());
        assertThat(Lists.transform(ranked, comparison::lastsLongest))
                .isSortedAccordingTo(ProbabilityBounds.highestFirst());
        for (int size = 1; size <= ranked.size(); size++) {
            exact(units, ranked.subList(0, size), IntSummaryStatistics::getMax)
                    .assertEquals(comparison.shortlist().get(ranked.get(size - 1)));
        }
    }

    @Example
    void pairsThatTakeSeveralRacesAreThoseOfTwoGroupsAlone() {
        var random = new SplittableRandom(83);
        Map<String, Lifetimes> samples = new HashMap<>();
        for (int group = 0; group < 600; group++) {
            samples.put(
                    "g" + group,
                    Lifetimes.builder()
                            .failed(random.nextInt(20))
                            .failed(random.nextInt(20))
                            .censored(random.nextInt(20))
                            .build());
        }
        GroupComparison comparison = GroupComparison.of(GroupedLifetimes.of(samples));
        List<GroupPair> pairs = comparison.pairs().toList();
        assertThat(pairs.size()).isEqualTo(600 * 599);
        assertThat(pairs.stream()
                        .map(pair -> pair.first() + " " + pair.second())
                        .distinct()
                        .count())
                .isEqualTo(pairs.size());
        for (int i = 0; i < pairs.size(); i += 101) {
            GroupPair pair = pairs.get(i);
            assertThat(pair.bounds()).isEqualTo(comparison.failsBefore(pair.first(), pair.second()));
            Exact.assertClose(
                    pair.bounds(),
                    Precedence.of(samples.get(pair.first()), samples.get(pair.second()))
                            .probability());
        }
    }

    /** Sums, over every choice of an interval for each group, where the chosen must and where they can beat the rest. */
    private static Exact exact(List<Unit> units, Collection<String> chosen, ToIntFunction<IntSummaryStatistics> which) {
        List<String> names = Unit.grouped(units).names();
        return Exact.overOrders(units, order -> {
            BigFraction lower = BigFraction.ZERO;
            BigFraction upper = BigFraction.ZERO;
            for (List<Interval> choice : Lists.cartesianProduct(Lists.transform(
                    names, name -> Definition.masses(order, unit -> unit.group().equals(name), Unit::failed)))) {
                List<Interval> own = side(choice, names, chosen, true);
                List<Interval> rest = side(choice, names, chosen, false);
                BigFraction mass = choice.stream().map(Interval::mass).reduce(BigFraction.ONE, BigFraction::multiply);
                int earliest =
                        which.applyAsInt(own.stream().mapToInt(Interval::left).summaryStatistics());
                int latest =
                        which.applyAsInt(own.stream().mapToInt(Interval::right).summaryStatistics());
                lower = rest.stream().allMatch(other -> other.right() < earliest) ? lower.add(mass) : lower;
                upper = rest.stream().allMatch(other -> other.left() < latest) ? upper.add(mass) : upper;
            }
            return new Exact(lower, upper);
        });
    }

    private static List<Interval> side(
            List<Interval> choice, List<String> names, Collection<String> chosen, boolean own) {
        return IntStream.range(0, names.size())
                .filter(group -> chosen.contains(names.get(group)) == own)
                .mapToObj(choice::get)
                .toList();
    }
}
