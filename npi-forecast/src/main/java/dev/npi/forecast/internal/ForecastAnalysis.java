package dev.npi.forecast.internal;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.Rates;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.FleetAnalysis;
import dev.npi.core.spi.HistoryAnalysis;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Words;
import dev.npi.forecast.FailureCount;
import dev.npi.forecast.FailurePlan;
import dev.npi.forecast.Forecast;
import java.util.List;
import java.util.Optional;

/** The {@code forecast} command, over {@link Forecast}. */
public final class ForecastAnalysis implements HistoryAnalysis, FleetAnalysis {
    private static final int DRAWS_IN_EACH_TAIL = 25;
    private static final double HIGHEST_SIMULATED_LEVEL = 0.9999;

    @Override
    public String name() {
        return "forecast";
    }

    @Override
    public String summary() {
        return "How many units will fail?";
    }

    @Override
    public String example() {
        return "bearing-cages.csv --next 100,300 --until-age 1500";
    }

    @Override
    public List<String> tableIds() {
        return List.of("plan", "periods", "forecast", "counts");
    }

    @Override
    public List<String> chartIds() {
        return List.of("forecast", "periods");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.ALL;
    }

    @Override
    public boolean usesGroups() {
        return false;
    }

    @Override
    public boolean asksAboutRunningUnits(Arguments arguments) {
        return Options.aboutRunningUnits(arguments);
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        Lifetimes pooled = data.pooled();
        checkUnits(pooled.censored(), data.running(), arguments);
        Report.Builder report = Report.builder();
        if (data.names().size() > 1) {
            report.note("The groups " + arguments.wording().groups(data.names()) + " are pooled.");
        }
        return answer(report, Forecast.ofGroups(data), Rates.of(pooled), arguments);
    }

    @Override
    public Report run(Histories data, Arguments arguments) {
        checkArgument(
                !data.hasInspections()
                        || (arguments.has(Options.NEW)
                                && !arguments.has(Options.AGES)
                                && !arguments.has(Options.SHIPMENTS)),
                "Inspection data can forecast only for new units that all start now. Give --new M, without --ages or --shipments.");
        checkUnits(data.censored(), data.running(), arguments);
        Forecast forecast = Forecast.of(data);
        Report.Builder report = Report.builder(data);
        if (Options.aboutRunningUnits(arguments)) {
            tellOfCuts(report, forecast.possibleCuts(), data, arguments);
        }
        if (data.hasInspections()) {
            report.note(
                    "Inspection data have no planning range, which needs known failure times. The NPI interval allows"
                            + " for each failure anywhere between its two inspections, so it is narrowest"
                            + " for a period that ends at an age of inspection. If each unit was inspected only once, it is wide"
                            + " however many there are.");
        }
        return answer(report, forecast, Rates.of(data), arguments);
    }

    private static void checkUnits(long censored, Optional<Lifetimes> running, Arguments arguments) {
        if (arguments.has(RUNNING)) {
            checkArgument(
                    Options.aboutRunningUnits(arguments),
                    "--running chooses among the censored units, which --new and --ages replace. Leave one of them out.");
            checkArgument(running.isPresent(), "--running: these data do not say which censored units still run.");
            checkArgument(
                    running.orElseThrow().units() > 0 || arguments.has(Options.SHIPMENTS),
                    "There are no units to forecast, as none has a value that --running lists.");
        }
        checkArgument(
                censored > 0 || !Options.aboutRunningUnits(arguments) || arguments.has(Options.SHIPMENTS),
                "There are no units to forecast, as every unit in the data has failed. Name some with --new M or --ages A=N.");
    }

    /** The records alone cannot tell a cut from a coincidence, so the choice is always stated. */
    private static void tellOfCuts(Report.Builder report, long cuts, Histories data, Arguments arguments) {
        if (cuts == 0 || arguments.has(Options.START_STOP)) {
            return;
        }
        String matches = Words.count(cuts) + " of the " + Words.count(data.censored(), "censored record")
                + (cuts == 1 ? " ends" : " end") + " at the very age at which another record enters";
        String sentence = cuts == data.enteredLate()
                ? matches
                        + ", and no other record enters late. That is the pattern of start-stop rows, so those are not"
                        + " counted as running units. Confirm it with --start-stop yes, or count them with --start-stop no."
                : matches + ". All are counted as running units, which --start-stop no confirms. If they are units that"
                        + " were cut into several records, the forecast is too high: give --start-stop yes.";
        if (2 * cuts >= data.enteredLate()) {
            report.warnings(() -> List.of(sentence));
        } else {
            report.note(sentence);
        }
    }

    private static Report answer(Report.Builder report, Forecast plain, Rates rates, Arguments arguments) {
        Forecast forecast = Options.apply(plain, arguments);
        double level = arguments.get(Options.LEVEL).orElseThrow();
        List<Double> periods = Options.periods(arguments);
        var answer = new Answer(
                forecast,
                periods.stream()
                        .map(period -> enoughFor(level, forecast.within(period)))
                        .toList(),
                forecast.hasPlan() ? periods.stream().map(forecast::plan).toList() : List.of(),
                level);
        addCaveats(report, answer, arguments);
        if (arguments.has(Options.REMOVE)) {
            report.finding("All that follows supposes that no unit fails from "
                    + arguments.wording().modes(arguments.all(Options.REMOVE)) + " any more.");
        }
        if (answer.hasPlan()) {
            var findings = new PlanFindings(answer, rates, new Phrases(arguments));
            report.findings(findings::sentences).warnings(findings::warnings);
        } else {
            report.findings(new IntervalFindings(answer, rates, new Phrases(arguments))::sentences);
        }
        var charts = new Charts(answer);
        report.table(Tables.plan(answer.plans(), level))
                .chart("forecast", charts::fromNow)
                .caption("forecast", charts::caption);
        arguments
                .get(Options.EVERY)
                .ifPresent(every -> addPeriods(report, answer, every, periods.get(periods.size() - 1)));
        return report.table(Tables.forecast(answer))
                .table(Tables.counts(answer.counts(), arguments.get(Options.STEP)))
                .mainTable("forecast")
                .build();
    }

    private static void addPeriods(Report.Builder report, Answer answer, double every, double period) {
        List<FailurePlan> plans = answer.hasPlan() ? answer.forecast().planEvery(every, period) : List.of();
        report.table(Tables.periods(plans, answer.level()));
        if (answer.hasPlan()) {
            report.chart("periods", () -> new Charts(answer).ofPeriods(plans));
        }
        if (plans.stream().anyMatch(FailurePlan::isGrouped)) {
            report.note("To save time, the table of periods puts close ages together at their mean.");
        }
    }

    private static void addCaveats(Report.Builder report, Answer answer, Arguments arguments) {
        report.guide(
                answer.hasPlan()
                        ? "The planning range rests on a model, and the NPI interval on none."
                        : "The interval is about the number of failures, and assumes no distribution.");
        if (Options.aboutRunningUnits(arguments)) {
            report.assumption(
                    (arguments.has(RUNNING)
                                    ? "The units that --running names"
                                    : "The units that are censored in the data")
                            + " are still running, from the age last seen.",
                    arguments.has(RUNNING) ? "" : "censored units still run");
        }
        report.assumption(
                        "Young units will age as the old ones in the data did, and each runs for the whole period.", "")
                .assumption(
                        "A unit that fails is not replaced by one that could fail in its turn.", "spares do not fail");
        if (answer.counts().stream().anyMatch(count -> count.method() == FailureCount.Method.TWO_MOMENTS)) {
            report.note(
                    "The counts are too large for the exact sums, so the NPI interval and its probabilities come from"
                            + " a beta-binomial approximation with the same mean and variance. Its expected number is exact.");
        }
    }

    private static FailureCount enoughFor(double level, FailureCount count) {
        long needed = Math.round(2 * DRAWS_IN_EACH_TAIL / (1 - level));
        checkArgument(
                count.draws() == 0 || level <= HIGHEST_SIMULATED_LEVEL,
                "--level: units of several ages are simulated, which reaches no level above %s.",
                Words.number(HIGHEST_SIMULATED_LEVEL));
        return count.draws() > 0 && count.draws() < needed ? count.withDraws((int) needed) : count;
    }
}
