package dev.npi.competingrisks.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.npi.core.spi.Column.probability;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Redesign;
import dev.npi.competingrisks.Redesign.Plan;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.ValueKind;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The {@code redesign} command, over {@link Redesign}. */
public final class RedesignAnalysis implements Analysis {
    private static final Parameter<Map.Entry<String, Double>> COST = Parameter.list(
                    "cost",
                    "M=C,...",
                    "What it costs to remove each mode. A mode with no cost cannot be removed.",
                    Parsers.assignment(RedesignAnalysis::amount))
            .withPairs(ValueKind.MODE, ValueKind.NUMBER)
            .required();
    private static final Parameter<Double> AT = Parameter.single(
                    "at", "T", "The age that the next unit should survive.", RedesignAnalysis::age)
            .withKind(ValueKind.TIME)
            .required();
    private static final Parameter<Double> BUDGET = Parameter.single(
                    "budget", "B", "The most that a plan may cost (default: no limit).", RedesignAnalysis::amount)
            .withKind(ValueKind.NUMBER);
    private static final List<Column> COLUMNS = List.of(
            Column.number("cost"),
            Column.text("remove"),
            probability("lower"),
            probability("upper"),
            probability("worst"),
            probability("best"),
            Column.count("failures"));

    @Override
    public String name() {
        return "redesign";
    }

    @Override
    public String summary() {
        return "Which failure modes is it best to remove, on a budget?";
    }

    @Override
    public String example() {
        return "appliances.csv --cost FM9=120,FM6=45,FM10=20 --at 2500 --budget 150";
    }

    @Override
    public List<String> tableIds() {
        return List.of("plans", "verdicts");
    }

    @Override
    public List<String> chartIds() {
        return List.of("plans");
    }

    @Override
    public List<Parameter<?>> parameters() {
        // The shared --at takes several times, and a plan is best for one.
        return Stream.concat(
                        Stream.of(COST, AT, BUDGET, ModeOptions.MERGE, ModeOptions.KEEP),
                        SurvivalSection.timeParametersWith().stream()
                                .filter(shared -> !shared.name().equals(AT.name())))
                .toList();
    }

    @Override
    public boolean usesGroups() {
        return false;
    }

    @Override
    public Optional<String> unsuitedBecause(GroupedLifetimes data) {
        return ModeOptions.tooFew(data);
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        Wording wording = arguments.wording();
        Report.Builder report = Report.builder()
                .assumption(
                        "Failure modes act independently, except in the columns worst and best.", "independent modes")
                .assumption(
                        "A mode is removed wholly, and removing it brings no new one.", "removal brings no new mode");
        if (data.names().size() > 1) {
            report.note("The groups " + wording.groups(data.names()) + " are pooled.");
        }
        CompetingRisks risks = ModeOptions.regroup(CompetingRisks.of(data.pooled()), arguments, report::note);
        Map<String, Double> costs = costs(risks, arguments);
        checkArgument(arguments.has(AT), "Give the age that the next unit should survive, with --at T.");
        double time = arguments.get(AT).orElseThrow();
        Optional<Double> budget = arguments.get(BUDGET);
        Redesign unlimited = Redesign.of(risks, costs, time);
        Redesign redesign = budget.map(unlimited::withBudget).orElse(unlimited);
        // The search may refuse, and must do so before anything is written.
        List<Plan> plans = redesign.plans();
        OptionalDouble level =
                SurvivalSection.of(Map.of(), data.pooled(), arguments).confidenceLevel();
        List<String> fixed =
                risks.modes().stream().filter(mode -> !costs.containsKey(mode)).toList();
        if (!fixed.isEmpty()) {
            report.note("No cost is given for " + wording.modes(fixed) + ", so no plan removes "
                    + (fixed.size() == 1 ? "it." : "them."));
        }
        var findings = new RedesignFindings(
                risks,
                advised(risks, redesign, costs, time, budget),
                isBestOnlyOnPaper(redesign),
                time,
                budget,
                level,
                wording);
        UnaryOperator<String> modes = plan ->
                plan.isEmpty() ? "nothing" : String.join(", ", Lists.transform(Parsers.list(plan), wording::mode));
        // A budget that pays for everything limits nothing, and could squeeze the plans into a corner of the chart.
        Optional<Double> binding =
                budget.filter(limit -> limit < redesign.plan(costs.keySet()).cost());
        return report.warnings(findings::warnings)
                .findings(findings::sentences)
                .table(Table.of(
                                "plans",
                                "Survival beyond " + wording.time(time)
                                        + " under each plan that beats all cheaper ones",
                                COLUMNS,
                                () -> plans.stream().map(RedesignAnalysis::row))
                        .withCellWords("remove", modes)
                        .withHeading("worst", "Worst, if modes are dependent")
                        .withHeading("best", "Best, if modes are dependent")
                        .withHeading("failures", "Failures removed"))
                .table(VerdictSection.table(NameKind.WORDS, findings::verdicts)
                        .withCellWords("subject", modes)
                        .withCellWords("over", modes))
                .chart("plans", () -> RedesignChart.of(plans, binding, time, wording))
                .build();
    }

    /** Removing a mode that has not failed lifts the lower bound too, but is nothing to recommend on its own. */
    private static boolean isBestOnlyOnPaper(Redesign redesign) {
        return !redesign.bestPlan().modes().isEmpty() && redesign.bestPlan().failures() == 0;
    }

    /** Returns the choice whose best plan the sentences advise. */
    private static Redesign advised(
            CompetingRisks risks, Redesign all, Map<String, Double> costs, double time, Optional<Double> budget) {
        if (!isBestOnlyOnPaper(all)) {
            return all;
        }
        Redesign failed = Redesign.of(
                risks, Maps.filterKeys(costs, mode -> all.plan(List.of(mode)).failures() > 0), time);
        return budget.map(failed::withBudget).orElse(failed);
    }

    private static Map<String, Double> costs(CompetingRisks risks, Arguments arguments) {
        checkArgument(!risks.modes().isEmpty(), "No unit has failed, so there is no mode to remove.");
        checkArgument(
                arguments.has(COST),
                "Say what it costs to remove each mode that can be removed, with --cost M=C,... The modes are %s.",
                Words.list(risks.modes()));
        Map<String, Double> costs = new HashMap<>();
        for (Map.Entry<String, Double> cost : arguments.all(COST)) {
            checkArgument(
                    costs.put(cost.getKey(), cost.getValue()) == null,
                    "--cost: \"%s\" is named twice. Give each mode one cost.",
                    cost.getKey());
        }
        return costs;
    }

    private static double age(String text) {
        checkArgument(!text.contains(","), "\"%s\" has a comma. A plan is best for one age, so give just one.", text);
        return Parsers.time(text);
    }

    private static double amount(String text) {
        double amount = Parsers.number(text);
        checkArgument(amount >= 0, "%s is negative. A cost or a budget must be 0 or more.", text);
        return amount;
    }

    /** The modes are written as a list option takes them. */
    private static Row row(Plan plan) {
        return Row.of(
                plan.cost(),
                plan.modes().stream().map(mode -> mode.replace(",", "\\,")).collect(joining(",")),
                plan.survival().lower(),
                plan.survival().upper(),
                plan.ifDependent().lower(),
                plan.ifDependent().upper(),
                plan.failures());
    }
}
