package dev.npi.precedence.internal;

import com.google.common.collect.ImmutableSet;
import dev.npi.core.LogRank;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.ValueKind;
import dev.npi.precedence.GroupComparison;
import dev.npi.precedence.GroupSubset;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The part of the {@code compare} command that is about keeping some groups and dropping the rest. */
record SelectionSection(GroupComparison comparison, SelectionFindings findings, Arguments arguments) {
    static final Parameter<String> SUBSET = Parameter.list(
                    "subset", "G,...", "Compare these groups, as a set, with the rest.", Parsers::name)
            .withKind(ValueKind.GROUP);

    /** Adds the findings and the table of the subset, if one is given. */
    void addSubset(Report.Builder report) {
        if (!arguments.has(SUBSET)) {
            return;
        }
        Set<String> chosen = ImmutableSet.copyOf(arguments.all(SUBSET));
        GroupSubset subset = comparison.subset(chosen.toArray(String[]::new));
        report.findings(() -> findings.subset(chosen, subset))
                .table(Table.of(
                                "subset",
                                "Probability that the subset's next units include the longest life, and that all outlive the rest",
                                columns("event"),
                                () -> Stream.of(
                                        row("includes-longest", subset.includesLongest()),
                                        row("all-longest", subset.allLongest())))
                        .withCellWords(
                                "event",
                                event -> event.equals("all-longest") ? "all outlive the rest" : "one lasts longest"));
    }

    /** Adds the table. A finding would add nothing for a chosen subset or two groups, and be no use for hundreds. */
    void addShortlist(Report.Builder report) {
        int groups = findings.ranked().size();
        if (!arguments.has(SUBSET) && 2 < groups && groups <= LogRank.MAX_GROUPS) {
            report.findings(() -> findings.shortlist(comparison.shortlist()));
        }
        report.table(Table.of(
                        "shortlist",
                        "Probability that the next unit of each group, or of one above it, lasts longest",
                        columns("group"),
                        () -> comparison.shortlist().entrySet().stream()
                                .map(place -> row(place.getKey(), place.getValue())))
                .withProminence(Prominence.DETAIL));
    }

    private static List<Column> columns(String name) {
        return List.of(Column.text(name), Column.probability("lower"), Column.probability("upper"));
    }

    private static Row row(String name, ProbabilityBounds bounds) {
        return Row.of(name, bounds.lower(), bounds.upper());
    }
}
