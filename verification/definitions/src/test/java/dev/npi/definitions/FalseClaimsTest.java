package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Doubles;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Redesign;
import dev.npi.competingrisks.RiskVerdicts;
import dev.npi.core.GroupVerdicts;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.ModeVerdicts;
import dev.npi.core.Verdict;
import dev.npi.precedence.Precedence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Seeded simulations in which one claim is false while the claims next to it are true. The false one may be called
 * clear in at most 7% of samples, and its neighbour must be in most, so that no test passes by never finding anything.
 */
class FalseClaimsTest {
    private static final int SAMPLES = 400;
    private static final DoubleSupplier NEVER = () -> Double.POSITIVE_INFINITY;

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void ofTwoEquallyBadGroupsNeitherFailsSooner() {
        List<List<Verdict>> all =
                repeat(() -> GroupVerdicts.of(groups(life(1), life(1), life(4))).failsSooner());
        assertRates(all, verdict -> !isOver(verdict, "g2"), verdict -> isOver(verdict, "g2"));
    }

    @Test
    void ofTwoEquallyGoodGroupsNeitherLastsLonger() {
        List<List<Verdict>> all = repeat(() -> {
            var verdicts = GroupVerdicts.of(groups(life(4), life(4), life(1)));
            return join(verdicts.lastsLonger("g0"), verdicts.lastsLonger("g1"));
        });
        assertRates(all, verdict -> !isOver(verdict, "g2"), verdict -> isOver(verdict, "g2"));
    }

    /** The second group fails first in 60% of pairs, and has by far the longest lives. */
    @Test
    void ofTwoCrossingCurvesNeitherFailsSooner() {
        DoubleSupplier spread = () -> random.nextDouble() < 0.58 ? random.nextDouble() : 3 + random.nextDouble();
        List<List<Verdict>> all = repeat(
                () -> {
                    var verdicts = GroupVerdicts.of(GroupedLifetimes.of(Map.of(
                            "g0",
                            sample(500, NEVER, () -> 1 + random.nextDouble()),
                            "g1",
                            sample(500, NEVER, spread))));
                    return join(List.of(verdicts.groupsDiffer()), verdicts.failsSooner());
                },
                SAMPLES / 4);
        assertRates(all, claim("fails-sooner"), claim("groups-differ"));
    }

    /** Up to age 1 the groups are alike, so a stop by then rests on chance. */
    @Test
    void aLateDifferenceIsNotClearWhenTheBoundsFirstDecide() {
        DoubleSupplier wearing = () -> Math.min(life(1).getAsDouble(), 1 + random.nextDouble(0.01));
        List<List<Verdict>> all = repeat(() -> {
            Lifetimes one = sample(80, NEVER, life(1));
            Lifetimes other = sample(80, NEVER, wearing);
            var groups = GroupedLifetimes.of(Map.of("g0", one, "g1", other));
            return join(
                    Precedence.of(one, other)
                            .stoppedAt(1)
                            .firstDecision()
                            .map(stop -> GroupVerdicts.of(groups.stoppedAt(stop.stopTime()))
                                    .failsSooner("g1"))
                            .orElse(List.of()),
                    List.of(GroupVerdicts.of(groups).groupsDiffer()));
        });
        assertRates(all, claim("fails-sooner"), claim("groups-differ"));
    }

    /** Ages are whole numbers, and most units fail at the first. The second mode differs, and the first does not. */
    @Test
    void heavyTiesDoNotMakeEqualIncidencesDiffer() {
        List<List<Verdict>> all = repeat(() -> {
            Map<String, Lifetimes> groups = new HashMap<>();
            for (String second : List.of("m1", "m2", "m3")) {
                var sample = Lifetimes.builder();
                for (int i = 0; i < 60; i++) {
                    add(
                            sample,
                            Math.ceil(life(0.7).getAsDouble()),
                            random.nextDouble() < 0.6 ? "m0" : second,
                            Math.ceil(life(3).getAsDouble()));
                }
                groups.put(second, sample.build());
            }
            var three = GroupedLifetimes.of(groups);
            return join(
                    ModeVerdicts.of(Map.of("m0", three)).incidenceDiffers(),
                    ModeVerdicts.of(Map.of("m1", three)).incidenceDiffers());
        });
        assertRates(
                all,
                verdict -> verdict.mode().orElseThrow().equals("m0"),
                verdict -> verdict.mode().orElseThrow().equals("m1"));
    }

    @Test
    void aModeWhoseIncidenceDiffersMayHaveOneRate() {
        List<List<Verdict>> all = repeat(
                () -> ofFirstMode(sample(80, life(10), life(1), life(5)), sample(80, life(10), life(1), life(0.3))));
        assertRates(all, claim("groups-differ"), claim("incidence-differs"));
    }

    /** In both groups, half fail by the first mode at the same ages. The rest fail early in one, and late in the other. */
    @Test
    void aModeWhoseRateDiffersMayHaveOneIncidence() {
        List<List<Verdict>> all = repeat(() -> ofFirstMode(halves(life(0.2)), halves(life(5))));
        assertRates(all, claim("incidence-differs"), claim("groups-differ"));
    }

    /** Half of all units fail by each mode, but censoring hides more of the late one. */
    @Test
    void aModeWithMoreFailuresMayBeNoLikelier() {
        List<List<Verdict>> all = repeat(() -> {
            var sample = Lifetimes.builder();
            for (int i = 0; i < 200; i++) {
                boolean early = random.nextBoolean();
                add(sample, random.nextDouble() + (early ? 0 : 2), early ? "m0" : "m1", random.nextDouble(4));
            }
            var verdicts = RiskVerdicts.of(CompetingRisks.of(sample.build()));
            return join(verdicts.likelierCause(), join(verdicts.likelierBy(3), verdicts.betterRemoval(1)));
        });
        assertRates(all, claim("likelier-cause"), claim("better-removal"));
        assertRates(all, claim("likelier-by-time"), claim("better-removal"));
    }

    @Test
    void ofTwoEqualModesAboveAThirdNeitherIsLikelier() {
        List<List<Verdict>> all = repeat(() -> RiskVerdicts.of(CompetingRisks.of(
                        sample(120, life(2), life(1), life(1), life(6)).withModes(List.of("m2"))))
                .likelierCause());
        assertRates(all, verdict -> !isOver(verdict, "m2"), verdict -> isOver(verdict, "m2"));
    }

    /** By age 2 each mode has the cumulative hazard 3, and few units or none are left to show the late one's. */
    @Test
    void aLateModeThatFewUnitsReachIsNotCalledTheLesser() {
        List<List<Verdict>> all = repeat(() -> {
            Lifetimes sample = sample(
                    30,
                    () -> 2.5,
                    () -> within(life(1 / 3.0).getAsDouble()),
                    () -> 1 + life(1 / 3.0).getAsDouble());
            var verdicts = RiskVerdicts.of(CompetingRisks.of(sample.withModes(List.of("m1"))));
            return join(verdicts.betterRemoval(2), verdicts.likelierCause());
        });
        assertRates(all, claim("better-removal"), claim("likelier-cause"));
    }

    /** By age 2 each mode has the cumulative hazard 1, but the early one has ended far more units. */
    @Test
    void theLikelierCauseMayBeNoBetterToRemove() {
        DoubleSupplier early = () -> within(life(1).getAsDouble());
        DoubleSupplier late = () -> 1 + within(life(1).getAsDouble());
        List<List<Verdict>> all = repeat(() -> {
            var risks = CompetingRisks.of(sample(100, () -> 2.5, early, late));
            var redesign = Redesign.of(risks, Map.of("m0", 1, "m1", 1), 2).withBudget(1);
            return join(
                    join(
                            RiskVerdicts.of(risks).betterRemoval(2),
                            RiskVerdicts.of(risks).likelierBy(2)),
                    List.of(redesign.strongestRival().orElseThrow().verdict()));
        });
        assertRates(all, claim("better-removal"), claim("likelier-by-time"));
        assertRates(all, claim("better-plan"), claim("likelier-by-time"));
    }

    private static void assertRates(List<List<Verdict>> samples, Predicate<Verdict> wrong, Predicate<Verdict> right) {
        assertThat(clear(samples, wrong)).as("False claims").isLessThanOrEqualTo(0.07);
        assertThat(clear(samples, right)).as("True claims").isGreaterThan(0.7);
    }

    private static double clear(List<List<Verdict>> samples, Predicate<Verdict> which) {
        long found = samples.stream()
                .filter(verdicts -> verdicts.stream().anyMatch(which.and(Verdict::isClear)))
                .count();
        return (double) found / samples.size();
    }

    private static Predicate<Verdict> claim(String claim) {
        return verdict -> verdict.claim().equals(claim);
    }

    private static boolean isOver(Verdict verdict, String name) {
        return verdict.over().orElseThrow().equals(name);
    }

    private static List<Verdict> ofFirstMode(Lifetimes one, Lifetimes other) {
        var verdicts = ModeVerdicts.of(Map.of("m0", GroupedLifetimes.of(Map.of("g0", one, "g1", other))));
        return join(verdicts.groupsDiffer(), verdicts.incidenceDiffers());
    }

    private static List<Verdict> join(List<Verdict> some, List<Verdict> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private static List<List<Verdict>> repeat(Supplier<List<Verdict>> trial) {
        return repeat(trial, SAMPLES);
    }

    private static List<List<Verdict>> repeat(Supplier<List<Verdict>> trial, int samples) {
        return Stream.generate(trial).limit(samples).toList();
    }

    private static double within(double age) {
        return age < 1 ? age : Double.POSITIVE_INFINITY;
    }

    private DoubleSupplier life(double mean) {
        return () -> -mean * StrictMath.log(1 - random.nextDouble());
    }

    private GroupedLifetimes groups(DoubleSupplier... lives) {
        Map<String, Lifetimes> groups = new HashMap<>();
        for (DoubleSupplier life : lives) {
            groups.put("g" + groups.size(), sample(40, life(10), life));
        }
        return GroupedLifetimes.of(groups);
    }

    private Lifetimes halves(DoubleSupplier otherMode) {
        var sample = Lifetimes.builder();
        for (int i = 0; i < 80; i++) {
            boolean first = random.nextBoolean();
            add(sample, (first ? life(1) : otherMode).getAsDouble(), first ? "m0" : "m1", random.nextDouble(8));
        }
        return sample.build();
    }

    /** Each unit ends with the first of its modes, or is censored before that. */
    private static Lifetimes sample(int units, DoubleSupplier seen, DoubleSupplier... modes) {
        var sample = Lifetimes.builder();
        for (int i = 0; i < units; i++) {
            double[] lives =
                    Stream.of(modes).mapToDouble(DoubleSupplier::getAsDouble).toArray();
            double least = Doubles.min(lives);
            add(sample, least, "m" + Doubles.indexOf(lives, least), seen.getAsDouble());
        }
        return sample.build();
    }

    private static void add(Lifetimes.Builder sample, double life, String mode, double seen) {
        if (life <= seen) {
            sample.failed(life, mode);
        } else {
            sample.censored(seen);
        }
    }
}
