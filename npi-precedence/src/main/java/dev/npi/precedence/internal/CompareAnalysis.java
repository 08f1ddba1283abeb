package dev.npi.precedence.internal;

import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalSection;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Words;
import dev.npi.precedence.GroupComparison;
import dev.npi.precedence.GroupPair;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The {@code compare} command, over {@link GroupComparison}. */
public final class CompareAnalysis implements Analysis {
    private static final int MANY_GROUPS = 1000;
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
    public List<String> tableIds() {
        return SurvivalSection.tableIdsWith("groups", "pairs", "subset", "shortlist", "log_rank", "verdicts");
    }

    @Override
    public List<String> chartIds() {
        return List.of("groups", "first", "curve");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SurvivalSection.parametersWith(Comparisons.STOP_TIME, SelectionSection.SUBSET);
    }

    @Override
    public boolean usesModes() {
        return false;
    }

    @Override
    public Optional<String> unsuitedBecause(GroupedLifetimes data) {
        return Comparisons.tooFew(data);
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
        var chance = ChanceSection.ofGroups(seen);
        var findings = new CompareFindings(longest, first, chance, arguments.wording());
        var selection = new SelectionSection(
                comparison,
                new SelectionFindings(List.copyOf(longest.keySet()), findings::lastsLonger, arguments.wording()),
                arguments);
        selection.addSubset(report);
        report.findings(findings::sentences)
                .table(Table.of(
                                "groups",
                                groupsTitle,
                                GROUPS,
                                () -> names.stream().map(name -> groupRow(comparison, name, seen.group(name))))
                        .withHeading("first_lower", "Fails first, lower")
                        .withHeading("first_upper", "Fails first, upper")
                        .withHeading("longest_lower", "Lasts longest, lower")
                        .withHeading("longest_upper", "Lasts longest, upper"))
                .table(Table.of(
                                "pairs",
                                pairsTitle,
                                PAIRS,
                                () -> comparison.pairs().map(CompareAnalysis::pairRow))
                        .withProminence(Prominence.DETAIL)
                        .withNames(NameKind.GROUP, "first", "second"))
                .chart(IntervalChart.ofProbabilities(
                                "groups", "Probability that each group's next unit lasts longest", longest)
                        .withNames(NameKind.GROUP))
                .chart(IntervalChart.ofProbabilities(
                                "first", "Probability that each group's next unit fails first", first)
                        .withNames(NameKind.GROUP));
        selection.addShortlist(report);
        chance.addTable(report);
        report.table(VerdictSection.table(NameKind.GROUP, findings::verdicts));
        chartIds().forEach(chart -> report.caption(chart, () -> chance.caption(arguments.wording())));
        if (names.size() > MANY_GROUPS) {
            report.note("With " + Words.count(names.size(), "group") + ", the table pairs has "
                    + Words.count(names.size() * (names.size() - 1L), "row") + ", and JSON holds them all. To leave"
                    + " them out, name the tables that you want, as in --table groups,shortlist.");
        }
        var section = SurvivalSection.of(
                        names, name -> NextLifetime.of(seen.group(name)).survival(), seen, arguments)
                .withNames(NameKind.GROUP);
        section.addAskedFindings(report);
        section.addTables(report, Prominence.DETAIL);
        return report.mainTable(arguments.has(SelectionSection.SUBSET) ? "subset" : "groups")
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

    private static Row pairRow(GroupPair pair) {
        return Row.of(
                pair.first(),
                pair.second(),
                pair.bounds().lower(),
                pair.bounds().upper());
    }
}
