package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Incidence;
import dev.npi.competingrisks.ModeSurvival;
import dev.npi.core.KaplanMeier;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class CompetingRisksPropertiesTest {
    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(1, 7);
    }

    @Provide
    Arbitrary<List<Unit>> larger() {
        return Unit.samples(1, 60);
    }

    @Provide
    Arbitrary<List<String>> faced() {
        return Arbitraries.of(List.of("a", "b"), List.of("a", "c"), Unit.MODES);
    }

    @Property(seed = "11", tries = 200)
    void causesEqualThePapersSums(@ForAll("samples") List<Unit> all, @ForAll("faced") List<String> modes) {
        CompetingRisks risks = risks(all)
                .without(Unit.MODES.stream()
                        .filter(mode -> !modes.contains(mode))
                        .toArray(String[]::new));
        for (String mode : modes) {
            Exact.overOrders(Unit.facing(modes, all), order -> cause(order, modes, mode, Definition.NEVER))
                    .assertEquals(risks.causedBy(mode));
        }
    }

    @Property(seed = "12", tries = 150)
    void incidenceEqualsThoseSumsCutShort(@ForAll("samples") List<Unit> units, @ForAll @IntRange(max = 4) int time) {
        for (Incidence incidence : risks(units).incidenceAt(time)) {
            Exact.overOrders(units, order -> cause(order, Unit.MODES, incidence.mode(), Definition.upTo(order, time)))
                    .assertEquals(incidence.bounds());
        }
    }

    @Property(seed = "13", tries = 100)
    void survivalMarginalsAndRemovalsEqualTheProducts(@ForAll("samples") List<Unit> units) {
        CompetingRisks risks = risks(units);
        for (double time : SurvivalPropertiesTest.TIMES) {
            survival(units, Unit.MODES, time).assertEquals(risks.survival().at(time));
            for (ModeSurvival marginal : risks.marginalsAt(time)) {
                Exact exact = survival(units, List.of(marginal.mode()), time);
                exact.assertEquals(marginal.bounds());
                exact.assertEquals(risks.marginal(marginal.mode()).at(time));
            }
            for (ModeSurvival removal : risks.removalsAt(time)) {
                Exact exact = survival(
                        units,
                        Unit.MODES.stream()
                                .filter(mode -> !mode.equals(removal.mode()))
                                .toList(),
                        time);
                exact.assertEquals(removal.bounds());
                exact.assertEquals(risks.without(removal.mode()).survival().at(time));
            }
        }
    }

    @Property(seed = "14", tries = 200)
    void orderNamesTimeUnitAndCountsChangeNothing(@ForAll("larger") List<Unit> units, @ForAll long seed) {
        Map<String, String> names = Map.of("a", "zeta", "b", "Éta", "c", "0");
        List<Map.Entry<Unit, Long>> rows = new ArrayList<>(units.stream()
                .collect(Collectors.groupingBy(unit -> unit, LinkedHashMap::new, Collectors.counting()))
                .entrySet());
        Collections.shuffle(rows, new Random(seed));
        Lifetimes.Builder other = Lifetimes.builder();
        for (Map.Entry<Unit, Long> row : rows) {
            if (row.getKey().failed()) {
                other.failed(row.getKey().time() * 0.37, names.get(row.getKey().mode()), row.getValue());
            } else {
                other.censored(row.getKey().time() * 0.37, row.getValue());
            }
        }
        CompetingRisks changed = CompetingRisks.of(other.build().withModes(names.values()));
        names.forEach((mode, name) ->
                assertThat(changed.causedBy(name)).isEqualTo(risks(units).causedBy(mode)));
        assertThat(changed.survival().at(2 * 0.37))
                .isEqualTo(risks(units).survival().at(2));
    }

    @Property(seed = "15", tries = 200)
    void aFurtherModeLowersLowerBoundsAndLeavesUpperOnes(@ForAll("larger") List<Unit> units) {
        CompetingRisks risks = risks(units);
        for (String mode : Unit.MODES) {
            ProbabilityBounds with = risks.withUnknown().causedBy(mode);
            assertThat(with.upper()).isEqualTo(risks.causedBy(mode).upper());
            assertThat(with.lower() < risks.causedBy(mode).lower())
                    .isEqualTo(risks.sample().failures(mode) > 0);
        }
    }

    @Property(seed = "16", tries = 200)
    void twoModesAreConjugate(@ForAll("larger") List<Unit> units) {
        CompetingRisks risks = risks(units).keeping("a");
        assertThat(risks.causedBy("a").lower() + risks.causedBy("other").upper())
                .isCloseTo(1, within(1e-13));
    }

    /** MODES, equation 18, which the paper proves only without censoring. */
    @Property(seed = "17", tries = 200)
    void theSumsOfTheBoundsDoNotDependOnTheGrouping(@ForAll("larger") List<Unit> tied) {
        List<Unit> units = tied.stream()
                .map(unit -> unit.failed() ? new Unit("g", unit.time(), Unit.MODES.get(unit.time() % 3)) : unit)
                .toList();
        CompetingRisks risks = risks(units);
        CompetingRisks asOne = risks.merging("all", "a", "b", "c").withUnobserved("u", "v");
        Exact.assertClose(
                risks.causes().values().stream()
                        .mapToDouble(ProbabilityBounds::lower)
                        .sum(),
                asOne.causedBy("all").lower());
        Exact.assertClose(
                risks.causes().values().stream()
                        .mapToDouble(ProbabilityBounds::upper)
                        .sum(),
                1 + 2 * asOne.causedBy("u").upper());
    }

    @Property(seed = "18", tries = 200)
    void incidenceEnclosesAalenJohansenWhichAddsUpToKaplanMeier(
            @ForAll("larger") List<Unit> units, @ForAll @IntRange(max = 4) int time) {
        CompetingRisks risks = risks(units);
        List<Incidence> all = risks.incidenceAt(time);
        assertThat(all)
                .allSatisfy(at -> assertThat(at.aalenJohansen())
                        .isBetween(at.bounds().lower() - 1e-14, at.bounds().upper() + 1e-14));
        assertThat(all.stream().mapToDouble(Incidence::aalenJohansen).sum())
                .isCloseTo(1 - KaplanMeier.of(risks.sample()).at(time), within(1e-13));
        assertThat(risks.incidence("a")
                        .filter(at -> at.time() <= time)
                        .reduce((earlier, later) -> later)
                        .orElseThrow()
                        .bounds())
                .isEqualTo(all.get(0).bounds());
    }

    private static CompetingRisks risks(List<Unit> units) {
        return CompetingRisks.of(Unit.lifetimes(units)).withUnobserved("a", "b", "c");
    }

    private static Exact cause(List<Unit> order, List<String> modes, String cause, int by) {
        Function<String, List<Definition.Interval>> masses =
                mode -> Definition.masses(order, unit -> true, unit -> mode.equals(unit.mode()));
        return Definition.least(
                masses.apply(cause),
                modes.stream().filter(mode -> !mode.equals(cause)).map(masses).toList(),
                by);
    }

    private static Exact survival(List<Unit> units, List<String> modes, double time) {
        return Exact.overOrders(
                Unit.facing(modes, units),
                order -> modes.stream()
                        .map(mode -> Definition.survival(order, unit -> true, unit -> mode.equals(unit.mode()), time))
                        .reduce(Exact.ONE, Exact::times));
    }
}
