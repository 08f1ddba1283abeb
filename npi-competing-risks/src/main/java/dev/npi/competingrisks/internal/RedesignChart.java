package dev.npi.competingrisks.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.npi.competingrisks.Redesign.Plan;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Survival under the best plan that each sum of money buys. */
final class RedesignChart {
    private static final int MOST_NAMED = 100;

    private static final int LONGEST_CHAIN = 7;
    private static final double NEARLY_ALL = 0.97;

    private RedesignChart() {}

    static BandChart of(List<Plan> plans, Optional<Double> budget, double time, Wording wording) {
        Supplier<NavigableMap<Double, Plan>> byCost = Suppliers.memoize(() -> {
            NavigableMap<Double, Plan> best = new TreeMap<>();
            plans.forEach(plan -> best.put(plan.cost(), plan));
            budget.ifPresent(limit -> best.put(limit, best.lastEntry().getValue()));
            return best;
        });
        BandChart chart = BandChart.of(
                        "plans",
                        "Survival under the best plan for each cost",
                        List.of(GroupedLifetimes.ALL),
                        series -> byCost.get().entrySet().stream()
                                .map(step -> new BandChart.Step(
                                        step.getKey(), step.getValue().survival(), OptionalDouble.empty())))
                .withAcrossLabel(header -> "Cost")
                .withValues("Probability of surviving beyond " + wording.time(time), 1)
                .withNames(NameKind.WORDS)
                .withStepNames(names(plans, wording))
                .withBandLabel("if the modes are independent")
                .withOuterBand(new BandChart.OuterBand(
                        "worst and best if they are not",
                        (series, costs) -> Arrays.stream(costs)
                                .mapToObj(cost -> requireNonNull(byCost.get().floorEntry(cost))
                                        .getValue()
                                        .ifDependent())
                                .toList()));
        if (budget.isEmpty()) {
            return chart;
        }
        BandChart marked = chart.withMoment(budget.get(), "budget");
        // A plan that takes all the budget would have a step of no width.
        return plans.get(plans.size() - 1).cost() > NEARLY_ALL * budget.get() ? marked : marked.withEndAtLastStep();
    }

    /**
     * If each of a few plans adds to the one before, it is named by what it adds. Otherwise each has its whole name, as
     * a picture may have no room for its neighbour's. Of very many, only the dearest are named.
     */
    private static List<BandChart.Mark> names(List<Plan> plans, Wording wording) {
        boolean chain = plans.size() <= LONGEST_CHAIN
                && IntStream.range(1, plans.size())
                        .allMatch(i -> plans.get(i)
                                .modes()
                                .containsAll(plans.get(i - 1).modes()));
        Map<Double, BandChart.Mark> names = new TreeMap<>();
        for (int i = Math.max(1, plans.size() - MOST_NAMED); i < plans.size(); i++) {
            Plan plan = plans.get(i);
            List<String> before = chain ? plans.get(i - 1).modes() : List.of();
            List<String> added =
                    plan.modes().stream().filter(mode -> !before.contains(mode)).toList();
            names.put(
                    plan.cost(),
                    new BandChart.Mark(plan.cost(), (before.isEmpty() ? "" : "+ ") + wording.modes(added)));
        }
        return List.copyOf(names.values());
    }
}
