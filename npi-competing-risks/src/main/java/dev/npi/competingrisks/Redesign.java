package dev.npi.competingrisks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Verdict;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Which failure modes to remove, when each has a cost and the next unit should outlive a given time.
 *
 * <pre>{@code
 * Redesign redesign = Redesign.of(CompetingRisks.of(pumps), Map.of("seal", 120, "bearing", 45), 2500);
 * Redesign.Plan plan = redesign.withBudget(150).bestPlan();
 * }</pre>
 *
 * <p>A plan is worth the lower probability of survival without its modes. Costs add up as decimals, so 0.1 and 0.2 fit
 * a budget of 0.3. An instance is immutable. It takes one sweep to make, and searches when plans are first asked for.
 */
public final class Redesign {
    private final Lifetimes sample;
    private final double time;
    private final RemovalGains gains;
    private final Prices prices;
    private final Supplier<List<Plan>> plans = Suppliers.memoize(this::search);

    /**
     * A set of modes to remove, and what that would bring.
     *
     * @param modes in order of name
     * @param cost the sum of their costs
     * @param failures how many failures they caused up to the time, which is what the gain rests on
     * @param survival the probability that the next unit then outlives the time, if the modes act independently
     * @param ifDependent the same with no such assumption: at worst nothing is gained, and at best the units that
     *     these modes ended would never have failed
     */
    public record Plan(
            List<String> modes, double cost, long failures, ProbabilityBounds survival, ProbabilityBounds ifDependent) {
        /** Copies the modes. */
        public Plan {
            modes = List.copyOf(modes);
        }
    }

    /**
     * Another way to spend the budget.
     *
     * @param verdict on the claim "better-plan": that the best plan gains more than this one. It names each plan by its
     *     modes, with commas between them and {@code \,} for a comma within a name
     */
    public record Rival(Plan plan, Verdict verdict) {}

    private Redesign(Lifetimes sample, double time, RemovalGains gains, Prices prices) {
        this.sample = sample;
        this.time = time;
        this.gains = gains;
        this.prices = prices;
    }

    /**
     * Returns the choice with no limit on what is spent.
     *
     * @param costs of removing each mode, 0 or more. A mode that has none cannot be removed
     * @param time the age that the next unit should outlive
     */
    public static Redesign of(CompetingRisks risks, Map<String, ? extends Number> costs, double time) {
        checkArgument(time >= 0, "A time must be 0 or more, but got %s.", time);
        Prices prices = Prices.of(risks.sample(), costs);
        return new Redesign(risks.sample(), time, new RemovalGains(risks.sample(), time, prices::has), prices);
    }

    /** Returns the choice among the plans that cost at most so much. */
    public Redesign withBudget(double budget) {
        return new Redesign(sample, time, gains, prices.withBudget(budget));
    }

    /**
     * Returns doing nothing, and then each plan within the budget that beats all cheaper ones, by rising cost. Of plans
     * that are equal in cost and in worth, it holds one.
     *
     * <p>Beyond the last observation the lower bound is 0 while any mode is left, so only removing all beats nothing.
     *
     * @throws IllegalArgumentException if the exact search is past its work limit of several seconds
     */
    public List<Plan> plans() {
        return plans.get();
    }

    /** Returns the last of the {@link #plans}: the cheapest of the best within the budget. */
    public Plan bestPlan() {
        return plans().get(plans().size() - 1);
    }

    /** Returns the plan that removes some modes, within the budget or not. Each must have a cost. */
    public Plan plan(Collection<String> modes) {
        for (String mode : modes) {
            checkArgument(prices.has(sample.modeIndex(mode)), "The mode \"%s\" has no cost. Give it one.", mode);
        }
        return plan(places(modes));
    }

    /**
     * Returns a plan within the budget that removes other modes in place of some of the best plan's, if one is found.
     *
     * <p>It tries the opposite decision on each mode in turn, and the next cheaper such plan. Of these it returns the
     * one against which the sign test of {@link Lead} says least.
     */
    public Optional<Plan> closestRival() {
        return rivals().closest(dearestFirst()).map(this::plan);
    }

    /**
     * Tests the best plan against each that {@link #closestRival} tries, and returns the one that it beats least surely.
     * So a clear verdict holds against them all. The failures are weighted as in {@link RiskVerdicts#betterRemoval}.
     */
    public Optional<Rival> strongestRival() {
        Rivals rivals = rivals();
        var failures = WeightedFailures.ofHazard(sample, time);
        return rivals.all(dearestFirst())
                .map(modes -> Map.entry(modes, rivals.gap(modes, failures)))
                .max(Map.Entry.comparingByValue(WeightedFailures.Gap.SUREST_FIRST))
                .map(strongest -> {
                    Plan plan = plan(Ints.toArray(strongest.getKey()));
                    return new Rival(
                            plan, strongest.getValue().verdict("better-plan", name(bestPlan()), name(plan), 1));
                });
    }

    private Rivals rivals() {
        return new Rivals(gains, prices, places(bestPlan().modes()));
    }

    private Stream<int[]> dearestFirst() {
        return Lists.reverse(plans()).stream().map(plan -> places(plan.modes()));
    }

    private static String name(Plan plan) {
        return String.join(",", Lists.transform(plan.modes(), mode -> mode.replace(",", "\\,")));
    }

    private List<Plan> search() {
        if (gains.isBeyondData()) {
            int[] all = prices.affordable().toArray();
            Plan nothing = plan(List.of());
            return all.length == prices.modes() && prices.allows(prices.of(all))
                    ? List.of(nothing, plan(all))
                    : List.of(nothing);
        }
        // A view, as the drafts share their modes and take far less memory than the plans would.
        return Collections.unmodifiableList(
                Lists.transform(new PlanSearch(gains, prices).run(), draft -> plan(draft.modes(), draft.gain())));
    }

    private int[] places(Collection<String> modes) {
        return modes.stream().mapToInt(sample::modeIndex).sorted().distinct().toArray();
    }

    private Plan plan(int[] modes) {
        return plan(modes, gains.gain(modes));
    }

    private Plan plan(int[] modes, double gain) {
        return new Plan(
                Arrays.stream(modes).sorted().mapToObj(sample.modes()::get).toList(),
                prices.of(modes).doubleValue(),
                gains.failures(modes),
                gains.survival(modes, gain),
                gains.ifDependent(modes));
    }
}
