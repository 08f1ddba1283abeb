package dev.npi.definitions;

import com.google.common.collect.Lists;
import dev.npi.combine.CombinedRisks;
import dev.npi.combine.Exposure;
import dev.npi.combine.Membership;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;

class CombinePropertiesTest {
    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(3, 8);
    }

    @Provide
    Arbitrary<List<Unit>> larger() {
        return Unit.samples(4, 30).filter(units -> Unit.grouped(units).names().size() > 1);
    }

    @Property(seed = "21", tries = 250)
    void aGroupsCurveIsSharpUnlessModesOfDifferentPoolsTie(@ForAll("samples") List<Unit> units) {
        CombinedRisks risks = CombinedRisks.of(Unit.grouped(units));
        String group = units.get(0).group();
        List<String> faced = Unit.MODES.stream()
                .filter(mode -> pool(units, mode).contains(group))
                .toList();
        List<Unit> seen = Unit.facing(faced, units);
        boolean crossTies = seen.stream()
                .filter(Unit::failed)
                .anyMatch(one -> seen.stream()
                        .filter(Unit::failed)
                        .anyMatch(other -> one.time() == other.time()
                                && !pool(units, one.mode()).equals(pool(units, other.mode()))));
        for (double time : SurvivalPropertiesTest.TIMES) {
            Exact exact = Exact.overOrders(
                    seen,
                    order -> faced.stream()
                            .map(mode -> Definition.survival(
                                    order,
                                    unit -> pool(units, mode).contains(unit.group()),
                                    unit -> mode.equals(unit.mode()),
                                    time))
                            .reduce(Exact.ONE, Exact::times));
            if (crossTies) {
                exact.assertWithin(risks.survival(group).at(time));
            } else {
                exact.assertEquals(risks.survival(group).at(time));
            }
        }
    }

    @Property(seed = "22", tries = 100)
    void fullExposureIsCompetingRisksAndOwnDataAreTheGroupsAlone(@ForAll("larger") List<Unit> units) {
        GroupedLifetimes groups = Unit.grouped(units);
        CombinedRisks risks = CombinedRisks.of(groups, Exposure.ALL);
        String group = groups.names().get(0);
        for (double time : SurvivalPropertiesTest.TIMES) {
            Exact.assertClose(
                    risks.survival(group).at(time),
                    CompetingRisks.of(groups.pooled()).survival().at(time));
            Exact.assertClose(
                    risks.ownSurvival(group).at(time),
                    CompetingRisks.of(groups.group(group).withModes(risks.modes()))
                            .survival()
                            .at(time));
        }
    }

    /** GROUPS 7 to 10, by trying every corner of the set of weights. */
    @Property(seed = "23", tries = 100)
    void anUnspecifiedGroupHasTheExtremesOverItsWeights(
            @ForAll("larger") List<Unit> units, @ForAll @IntRange(max = 9) int halves) {
        GroupedLifetimes groups = Unit.grouped(units);
        CombinedRisks risks = CombinedRisks.of(groups);
        List<String> names = groups.names();
        List<ProbabilityBounds> own = names.stream()
                .map(name -> risks.survival(name).at(halves / 2.0))
                .toList();
        boolean two = names.size() == 2;
        List<Exact> mixtures = new ArrayList<>();
        for (List<Integer> shifts :
                Lists.cartesianProduct(Collections.nCopies(names.size(), two ? List.of(0, 1) : List.of(-1, 0, 1)))) {
            BigFraction total = BigFraction.ZERO;
            var mixed = new Exact(BigFraction.ZERO, BigFraction.ZERO);
            for (int i = 0; i < names.size(); i++) {
                BigFraction weight = BigFraction.of(
                        groups.group(names.get(i)).units() + shifts.get(i), units.size() + (two ? 1L : 0L));
                total = total.add(weight);
                mixed = new Exact(
                        mixed.lower()
                                .add(weight.multiply(BigFraction.from(own.get(i).lower()))),
                        mixed.upper()
                                .add(weight.multiply(BigFraction.from(own.get(i).upper()))));
            }
            if (total.equals(BigFraction.ONE)) {
                mixtures.add(mixed);
            }
        }
        Exact.hull(mixtures)
                .assertEquals(risks.survival(names, Membership.LEARNED).at(halves / 2.0));
        Exact.hull(own.stream()
                        .map(one -> new Exact(BigFraction.from(one.lower()), BigFraction.from(one.upper())))
                        .toList())
                .assertEquals(risks.survival(names, Membership.UNKNOWN).at(halves / 2.0));
    }

    private static Set<String> pool(List<Unit> units, String mode) {
        return units.stream()
                .filter(unit -> mode.equals(unit.mode()))
                .map(Unit::group)
                .collect(Collectors.toSet());
    }
}
