package dev.npi.core.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;
import static dev.npi.core.spi.Column.time;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Rates;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.HistoryAnalysis;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.ValueKind;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The {@code survival} command, over {@link NextLifetime} and {@link Histories}. */
public final class SurvivalAnalysis implements HistoryAnalysis {
    private static final Parameter<Double> GIVEN_AGE = Parameter.single(
                    "given-age", "A", "Ask about a unit that has already survived to this age.", Parsers::time)
            .withKind(ValueKind.TIME);
    private static final Parameter<Interval> BETWEEN = Parameter.repeatable(
                    "between",
                    "A,B",
                    "Bound the probability of failing after A and by B, which may be Inf.",
                    Interval::parse)
            .rare();
    private static final List<Column> BETWEEN_COLUMNS =
            List.of(text("series"), time("from"), time("to"), probability("lower"), probability("upper"));
    private static final List<Column> MASS_COLUMNS =
            List.of(text("series"), time("from"), time("to"), probability("mass"));

    private record Interval(double from, double to) {
        static Interval parse(String text) {
            List<String> ends = Parsers.list(text);
            checkArgument(ends.size() == 2, "\"%s\" must be two times, such as 100,500.", text);
            double from = Parsers.time(ends.get(0));
            double to = ends.get(1).equalsIgnoreCase("Inf") ? Double.POSITIVE_INFINITY : Parsers.time(ends.get(1));
            checkArgument(from < to, "\"%s\" must have the earlier time first.", text);
            return new Interval(from, to);
        }
    }

    @Override
    public String name() {
        return "survival";
    }

    @Override
    public String summary() {
        return "Will the next unit survive?";
    }

    @Override
    public String example() {
        return "appliances.csv --at 1000,2500";
    }

    @Override
    public List<String> tableIds() {
        return SurvivalSection.tableIdsWith("between", "masses", "turnbull", "weibull");
    }

    @Override
    public List<String> chartIds() {
        return List.of("curve");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SurvivalSection.parametersWith(GIVEN_AGE, BETWEEN, WeibullSection.WEIBULL);
    }

    @Override
    public boolean usesModes() {
        return false;
    }

    @Override
    public boolean usesGroups() {
        return false;
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        NextLifetime fresh = NextLifetime.of(data.pooled());
        NextLifetime next = arguments.get(GIVEN_AGE).map(fresh::givenAge).orElse(fresh);
        Lifetimes used = next.survival().sample().orElseThrow();
        Report.Builder report = Report.builder();
        if (data.names().size() > 1) {
            report.note("The groups " + arguments.wording().groups(data.names()) + " are pooled.");
        }
        arguments.get(GIVEN_AGE).ifPresent(age -> report.finding(givenAge(age, used.units(), arguments)));
        if (arguments.has(BETWEEN)) {
            addBetween(report, next, arguments.all(BETWEEN), arguments.wording());
        }
        // With no unit that old, the age itself is the only time that the data suggest.
        Lifetimes spread = used.units() > 0
                ? used
                : Lifetimes.builder()
                        .censored(arguments.get(GIVEN_AGE).orElse(0.0))
                        .build();
        var section = SurvivalSection.of(Map.of(GroupedLifetimes.ALL, next.survival()), spread, arguments);
        if (used.units() > 0) {
            section.addFindings(report);
        } else {
            section.addAskedFindings(report);
        }
        section.addTables(report, Prominence.SUMMARY);
        Optional<Double> age = arguments.get(GIVEN_AGE);
        Rates rates = Rates.of(data.pooled());
        new WeibullSection(age.map(rates::givenAge).orElse(rates), age.orElse(0.0), section, arguments).addTo(report);
        Supplier<Stream<Row>> masses = () ->
                next.masses().map(mass -> Row.of(GroupedLifetimes.ALL, mass.from(), mass.to(), mass.probability()));
        return report.table(Table.of("masses", "Probability that lies somewhere in each interval", MASS_COLUMNS, masses)
                        .withProminence(Prominence.ON_REQUEST))
                .build();
    }

    @Override
    public Report run(Histories data, Arguments arguments) {
        checkArgument(
                !arguments.has(BETWEEN),
                "--between needs units that were observed from age 0, with known failure times. Use --at, with --given-age for a unit of some age.");
        Rates fresh = Rates.of(data);
        Optional<Double> age = arguments.get(GIVEN_AGE);
        Rates rates = age.map(fresh::givenAge).orElse(fresh);
        Report.Builder report = Report.builder(data);
        age.ifPresent(given -> report.finding(givenAge(
                given,
                rates.riskSets()
                        .mapToLong(set -> set.failures() + set.censored())
                        .sum(),
                arguments)));
        var section = SurvivalSection.of(rates.survival(), data, arguments);
        section.addTables(report, Prominence.SUMMARY);
        var findings = new HistoryFindings(data, rates, age.orElse(0.0), arguments);
        if (data.hasInspections()) {
            if (arguments.has(WeibullSection.WEIBULL)) {
                report.note(
                        "There is no Weibull fit, which needs known failure times. Inspection data get Turnbull's estimate.");
            }
            var turnbull = new TurnbullSection(data, rates, age, section, arguments);
            turnbull.addTo(report);
            report.findings(() -> findings.inspected(section, turnbull));
        } else {
            report.findings(() -> findings.delayed(section));
            new WeibullSection(rates, age.orElse(0.0), section, arguments).addTo(report);
        }
        return report.build();
    }

    private static String givenAge(double age, long units, Arguments arguments) {
        return "All that follows is for a unit that has outlived an age of "
                + arguments.wording().time(age) + ", and rests on the " + Words.count(units, "unit")
                + " observed beyond it.";
    }

    private static void addBetween(
            Report.Builder report, NextLifetime next, List<Interval> intervals, Wording wording) {
        List<Row> rows = new ArrayList<>();
        for (Interval interval : intervals) {
            ProbabilityBounds bounds = next.between(interval.from(), interval.to());
            rows.add(Row.of(GroupedLifetimes.ALL, interval.from(), interval.to(), bounds.lower(), bounds.upper()));
            report.finding("The probability that the next unit fails after " + Words.number(interval.from())
                    + " and by " + wording.time(interval.to()) + " is " + Words.between(bounds) + ".");
        }
        report.table(Table.of(
                "between", "Probability that the next unit fails in each interval", BETWEEN_COLUMNS, rows::stream));
    }
}
