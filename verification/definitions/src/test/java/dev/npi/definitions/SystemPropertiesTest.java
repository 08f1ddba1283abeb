package dev.npi.definitions;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.ConfidenceLimits;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.systems.Improvement;
import dev.npi.systems.Outlook;
import dev.npi.systems.Signature;
import dev.npi.systems.Structure;
import dev.npi.systems.SystemReliability;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Random systems with shared components, on data with censoring and ties. Raise system.tries for a longer run. */
class SystemPropertiesTest {
    private static final int TRIES = Integer.getInteger("system.tries", 60);

    /** Component i of type k is called "gk.i", and the units of that type are the group "gk". */
    private record Case(
            String text,
            List<String> names,
            SystemDefinition definition,
            List<List<Unit>> units,
            SystemReliability system) {
        static Case of(int seed) {
            var random = new Random(31L * seed * seed + seed);
            int size = 2 + random.nextInt(7);
            int typeCount = 1 + random.nextInt(size);
            List<Integer> types = IntStream.range(0, size)
                    .mapToObj(i -> i < typeCount ? i : random.nextInt(typeCount))
                    .toList();
            List<String> names = IntStream.range(0, size)
                    .mapToObj(i -> "g" + types.get(i) + "." + i)
                    .toList();
            Layout layout = seed % 4 == 0 ? Layout.mesh(names, random) : Layout.random(names, random);
            var working = new BitSet();
            IntStream.range(0, 1 << size).filter(layout.works()).forEach(working::set);
            List<List<Unit>> units = IntStream.range(0, typeCount)
                    .mapToObj(type -> sample("g" + type, List.of("a"), random))
                    .toList();
            GroupedLifetimes data =
                    Unit.grouped(units.stream().flatMap(List::stream).toList());
            return new Case(
                    layout.text(),
                    names,
                    new SystemDefinition(working::get, types),
                    units,
                    SystemReliability.of(Structure.parse(layout.text()), data));
        }

        List<List<Long>> rates(double time, boolean pessimistic) {
            return units.stream()
                    .map(own -> SystemDefinition.rates(own, time, pessimistic))
                    .toList();
        }
    }

    private static List<Unit> sample(String group, List<String> modes, Random random) {
        return IntStream.range(0, 2 + random.nextInt(6))
                .mapToObj(i -> new Unit(
                        group,
                        random.nextInt(6),
                        random.nextInt(3) == 0 ? null : modes.get(random.nextInt(modes.size()))))
                .toList();
    }

    @Test
    void boundsAndCurveAreThoseOfEveryStateAndOfThePolynomial() {
        for (int seed = 0; seed < TRIES; seed++) {
            Case one = Case.of(seed);
            SurvivalCurve curve = one.system.survival();
            for (double time : new double[] {0, 1.5, 2, 3, 5.5}) {
                var exact = new Exact(
                        one.definition.byStates(one.rates(time, true)),
                        one.definition.byStates(one.rates(time, false)));
                assertThat(one.definition.byPolynomial(one.rates(time, true))).isEqualByComparingTo(exact.lower());
                assertThat(one.definition.byPolynomial(one.rates(time, false))).isEqualByComparingTo(exact.upper());
                exact.assertEquals(one.system.at(time).survival());
                exact.assertEquals(curve.at(time));
                new Exact(ONE.subtract(exact.upper()), ONE.subtract(exact.lower()))
                        .assertEquals(one.system.at(time).failure());
            }
        }
    }

    @Test
    void eachWhatIfIsTheChangedSystem() {
        for (int seed = 0; seed < TRIES; seed++) {
            Case one = Case.of(seed);
            double time = seed % 7 / 2.0;
            List<List<Long>> least = one.rates(time, true);
            List<List<Long>> greatest = one.rates(time, false);
            Outlook outlook = one.system.at(time);
            assertThat(outlook.ifDoubled()).hasSameSizeAs(one.names);
            for (Improvement doubled : outlook.ifDoubled()) {
                SystemDefinition changed = one.definition.doubling(one.names.indexOf(doubled.name()));
                assertNear(doubled.survival(), changed.byStates(least), changed.byStates(greatest));
            }
            for (Improvement perfect : outlook.ifPerfect()) {
                int type = Integer.parseInt(perfect.name().substring(1));
                assertNear(
                        perfect.survival(),
                        one.definition.byStates(with(least, type, List.of())),
                        one.definition.byStates(with(greatest, type, List.of())));
                BigFraction doubt = one.definition
                        .byStates(with(least, type, greatest.get(type)))
                        .subtract(one.definition.byStates(least));
                assertThat(outlook.doubts().get(perfect.name())).isCloseTo(doubt.doubleValue(), within(1e-14));
            }
        }
    }

    @Test
    void signatureAndCutSetsAreThoseOfEveryState() {
        for (int seed = 0; seed < 2 * TRIES; seed++) {
            Case one = Case.of(seed);
            SystemDefinition definition = one.definition;
            int size = one.names.size();
            Map<List<Integer>, Integer> working = new HashMap<>();
            List<Set<String>> cuts = new ArrayList<>();
            for (int each = 0; each < 1 << size; each++) {
                int state = each;
                Set<Integer> failed = IntStream.range(0, size)
                        .filter(i -> (state >> i & 1) == 0)
                        .boxed()
                        .collect(Collectors.toSet());
                if (definition.works().test(state)) {
                    working.merge(definition.counts(state, one.units.size()), 1, Integer::sum);
                } else if (failed.stream().allMatch(i -> definition.works().test(state | 1 << i))) {
                    cuts.add(failed.stream().map(one.names::get).collect(Collectors.toSet()));
                }
            }
            Signature signature = one.system.signature();
            signature
                    .states()
                    .forEach(counts -> Exact.assertClose(
                            signature.at(counts), working.getOrDefault(counts, 0) / (double) definition.ways(counts)));
            Structure structure = one.system.structure();
            assertThat(structure.cutSets().count()).as(one.text).isEqualTo(cuts.size());
            assertThat(structure.cutSets().smallest(100).stream().map(Set::copyOf))
                    .containsExactlyInAnyOrderElementsOf(cuts);
            assertThat(structure.cutSets().smallest(3).stream().map(List::size))
                    .isEqualTo(cuts.stream().map(Set::size).sorted().limit(3).toList());
            for (String name : one.names) {
                assertThat(structure.singlePointsOfFailure().contains(name)).isEqualTo(cuts.contains(Set.of(name)));
                assertThat(structure.irrelevantComponents().contains(name))
                        .isEqualTo(cuts.stream().noneMatch(cut -> cut.contains(name)));
            }
        }
    }

    @Test
    void modesInSeriesHoldTheBoundsOfCompetingRisksAndEqualThemWithoutTies() {
        var random = new Random(2);
        for (int i = 0; i < 3 * TRIES; i++) {
            Lifetimes units = Unit.lifetimes(sample("g", Unit.MODES, random)).withModes(Unit.MODES);
            var system = SystemReliability.of(Structure.parse("a and b and c"), GroupedLifetimes.of(units));
            double time = i % 6 + 0.5;
            ProbabilityBounds risks = SurvivalCurve.ofModes(units, Unit.MODES).at(time);
            ProbabilityBounds own = system.survival().at(time);
            assertThat(own.lower()).isLessThanOrEqualTo(risks.lower() + 1e-14);
            assertThat(own.upper()).isGreaterThanOrEqualTo(risks.upper() - 1e-14);
            if (!system.hasTiedModes()) {
                Exact.assertClose(own, risks);
            }
        }
    }

    /** Lives are exponential and censored at random. With 100 units of a type, the limits have little to spare. */
    @Test
    void confidenceLimitsCoverTheTruth() {
        var random = new Random(3);
        Structure structure = Structure.parse("A1 or A2");
        double truth = 1 - Math.pow(1 - Math.exp(-0.7), 2);
        int samples = 2 * TRIES;
        int covered = 0;
        for (int i = 0; i < samples; i++) {
            Lifetimes.Builder units = Lifetimes.builder();
            for (int unit = 0; unit < 100; unit++) {
                double life = -Math.log(random.nextDouble());
                double end = 3 * random.nextDouble();
                units.failed(life, life <= end ? 1 : 0).censored(end, life <= end ? 0 : 1);
            }
            ConfidenceLimits limits = SystemReliability.of(structure, GroupedLifetimes.of(Map.of("A", units.build())))
                    .survival(0.7)
                    .confidence(0.95)
                    .at(0.7);
            assertThat(limits.upper() - limits.lower()).isLessThan(0.3);
            covered += limits.lower() <= truth && truth <= limits.upper() ? 1 : 0;
        }
        assertThat(covered / (double) samples).isGreaterThanOrEqualTo(0.94);
    }

    private static List<List<Long>> with(List<List<Long>> rates, int type, List<Long> other) {
        List<List<Long>> changed = new ArrayList<>(rates);
        changed.set(type, other);
        return changed;
    }

    private static void assertNear(ProbabilityBounds actual, BigFraction lower, BigFraction upper) {
        assertThat(actual.lower()).isCloseTo(lower.doubleValue(), within(1e-14));
        assertThat(actual.upper()).isCloseTo(upper.doubleValue(), within(1e-14));
    }
}
