package dev.npi.precedence.internal;

import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Indication;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.Words;
import dev.npi.precedence.GroupComparison;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The {@code compare} command, over {@link GroupComparison}. */
public final class CompareAnalysis implements Analysis {
    private static final List<Column> GROUPS = List.of(
            text("group"),
            count("units"),
            count("failures"),
            probability("first_lower"),
            probability("first_upper"),
            probability("longest_lower"),
            probability("longest_upper"));
    private static final List<Column> PAIRS =
            List.of(text("first"), text("second"), probability("lower"), probability("upper"));

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String summary() {
        return "Which of several groups fails first, and which lasts longest?";
    }

    @Override
    public String example() {
        return "appliances-groups.csv --stop-time 3000";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Comparisons.STOP_TIME);
    }

    @Override
    public boolean usesModes() {
        return false;
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        Report.Builder report = Comparisons.report(data);
        GroupedLifetimes seen =
                arguments.get(Comparisons.STOP_TIME).map(data::stoppedAt).orElse(data);
        GroupComparison comparison = GroupComparison.of(seen);
        List<String> names = seen.names();
        Map<String, ProbabilityBounds> longest = ranked(names, comparison::lastsLongest);
        Map<String, ProbabilityBounds> first = ranked(names, comparison::failsFirst);
        String groupsTitle = "Probability that each group's next unit fails first, and that it lasts longest";
        String pairsTitle = "Probability that the first group's next unit fails before the second's";
        return report.finding(leader(longest, "last longest"))
                .finding(leader(first, "fail first"))
                .table(Table.of(
                        "groups",
                        groupsTitle,
                        GROUPS,
                        () -> names.stream().map(name -> groupRow(comparison, name, seen.group(name)))))
                .table(Table.of(
                                "pairs",
                                pairsTitle,
                                PAIRS,
                                () -> names.stream().flatMap(name -> pairRows(comparison, name, names)))
                        .withProminence(Prominence.DETAIL))
                .chart(IntervalChart.ofProbabilities(
                        "groups", "Probability that each group's next unit lasts longest", longest))
                .chart(IntervalChart.ofProbabilities(
                        "first", "Probability that each group's next unit fails first", first))
                .chart(SurvivalChart.of(
                        "curve",
                        "Survival of the next unit",
                        names,
                        name -> NextLifetime.of(seen.group(name)).survival()))
                .build();
    }

    private static Map<String, ProbabilityBounds> ranked(
            List<String> names, Function<String, ProbabilityBounds> event) {
        return Maps.toMap(
                names.stream()
                        .sorted(Comparator.comparing(event, ProbabilityBounds.highestFirst()))
                        .toList(),
                event::apply);
    }

    private static String leader(Map<String, ProbabilityBounds> ranked, String event) {
        Map.Entry<String, ProbabilityBounds> top = ranked.entrySet().iterator().next();
        Indication weakest = ranked.values().stream()
                .skip(1)
                .map(other -> Indication.of(top.getValue(), other))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        String probability = Words.between(top.getValue());
        String leads = "Of one new unit from each group, that of " + top.getKey() + " is the most likely to " + event
                + ", with a probability " + probability;
        return switch (weakest) {
            case STRONG -> leads + ". No other group's range reaches that.";
            case WEAK -> leads + ". The lead is weak: other ranges overlap it.";
            case NONE ->
                "No one group is the most likely to " + event + ". For " + top.getKey() + " the probability is "
                        + probability + ".";
        };
    }

    private static Row groupRow(GroupComparison comparison, String name, Lifetimes sample) {
        ProbabilityBounds first = comparison.failsFirst(name);
        ProbabilityBounds longest = comparison.lastsLongest(name);
        return Row.of(
                name,
                sample.units(),
                sample.failures(),
                first.lower(),
                first.upper(),
                longest.lower(),
                longest.upper());
    }

    private static Stream<Row> pairRows(GroupComparison comparison, String first, List<String> names) {
        return names.stream().filter(second -> !second.equals(first)).map(second -> {
            ProbabilityBounds bounds = comparison.failsBefore(first, second);
            return Row.of(first, second, bounds.lower(), bounds.upper());
        });
    }
}
