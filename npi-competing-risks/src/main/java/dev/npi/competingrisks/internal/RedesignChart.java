package dev.npi.competingrisks.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.npi.competingrisks.Redesign.Plan;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.BandChart;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Survival under the best plan that each sum of money buys. */
final class RedesignChart {
    private RedesignChart() {}

    static BandChart of(List<Plan> plans, Optional<Double> budget, String age) {
        Supplier<NavigableMap<Double, Plan>> byCost = Suppliers.memoize(() -> {
            NavigableMap<Double, Plan> best = new TreeMap<>();
            plans.forEach(plan -> best.put(plan.cost(), plan));
            budget.ifPresent(limit -> best.put(limit, best.lastEntry().getValue()));
            return best;
        });
        BandChart chart = BandChart.of(
                        "plans",
                        "Survival under the best plan for each cost" + (budget.isPresent() ? ", up to the budget" : ""),
                        List.of(GroupedLifetimes.ALL),
                        series -> byCost.get().entrySet().stream()
                                .map(step -> new BandChart.Step(
                                        step.getKey(), step.getValue().survival(), OptionalDouble.empty())))
                .withAcrossLabel(time -> "Cost")
                .withValues("Probability of surviving beyond " + age, 1)
                .withBandLabel("if the modes are independent")
                .withOuterBand(new BandChart.OuterBand(
                        "worst and best if they are not",
                        (series, costs) -> Arrays.stream(costs)
                                .mapToObj(cost -> requireNonNull(byCost.get().floorEntry(cost))
                                        .getValue()
                                        .ifDependent())
                                .toList()));
        return budget.map(limit -> chart.withMoment(limit, "budget").withEndAtLastStep())
                .orElse(chart);
    }
}
