package dev.npi.report.internal.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a reader sees first, on a screen or on paper: any warning, the answer, one chart and one table.
 *
 * @param findings all of them if they fit, or else the first of each subset, as far as those fit
 * @param abridged whether some findings are left out
 * @param notes the first of them
 */
public record FirstPage(
        List<String> warnings,
        List<String> findings,
        boolean abridged,
        Optional<String> chart,
        Optional<Headline> table,
        List<String> notes) {
    /** The table beside the answer, and which of its rows these are, unless they are all. */
    public record Headline(Excerpt excerpt, Optional<String> which) {}

    private static final int ROWS = 12;
    private static final int NOTES = 3;
    /** The findings of several subsets are abridged to this length. */
    private static final int CHARACTERS = 1100;

    public static FirstPage of(Contents document) {
        Sections sections = document.sections();
        int subsets = Math.min(ROWS, sections.all().size());
        List<String> findings = sections.findings(subsets).toList();
        boolean abridged =
                sections.all().size() > 1 && (subsets < sections.all().size() || !fit(findings));
        if (abridged) {
            findings = sections.leads(subsets).toList();
            while (findings.size() > 1 && !fit(findings)) {
                findings = findings.subList(0, findings.size() - 1);
            }
        }
        Optional<Table> headline = document.chosenTables().stream()
                .findFirst()
                .or(() -> sections.first().headlineTable().map(Table::id))
                .map(sections::table);
        return new FirstPage(
                document.warningLines(),
                findings,
                abridged,
                sections.chartIds().isEmpty() ? Optional.empty() : Optional.of(document.onlyChart()),
                headline.map(table -> headline(table, document)).filter(table -> table.excerpt.rows() > 0),
                notes(document.notes()));
    }

    /** Says that findings were left out, if any were, and where they are. */
    public Optional<String> unseen(String where) {
        return abridged ? Optional.of("The whole answer for each subset is " + where + ".") : Optional.empty();
    }

    private static boolean fit(List<String> findings) {
        return String.join("", findings).length() <= CHARACTERS;
    }

    /** The first rows of a long table may all be about one group, so it is cut to the time of the answer if it can be. */
    private static Headline headline(Table table, Contents document) {
        Excerpt first = Excerpt.forPage(table, ROWS, document);
        if (!first.shortened()) {
            return new Headline(first, Optional.empty());
        }
        int column = table.columns().indexOf(Column.time("time"));
        OptionalDouble time =
                column < 0 || document.hasChosenTables() || document.sections().areSubsets()
                        ? OptionalDouble.empty()
                        : document.sections().first().headlineTime();
        if (time.isEmpty()) {
            return new Headline(first, Optional.of("These are the first " + ROWS + " rows."));
        }
        Double then = time.getAsDouble();
        Excerpt some = Excerpt.forPage(
                table, ROWS, rows -> byMode(table, rows.filter(row -> then.equals(row.get(column)))), document);
        return new Headline(
                some,
                Optional.of("These are the " + (some.shortened() ? "first " + ROWS + " " : "") + "rows for "
                        + document.names().wording().time(then) + "."));
    }

    /** Brings the groups together that a reader would compare. */
    private static Stream<Row> byMode(Table table, Stream<Row> rows) {
        int mode = table.columns().indexOf(Column.text("mode"));
        return mode < 0
                ? rows
                : rows
                        .collect(groupingBy(row -> String.valueOf(row.get(mode)), LinkedHashMap::new, toList()))
                        .values()
                        .stream()
                        .flatMap(List::stream);
    }

    private static List<String> notes(List<String> all) {
        List<String> shown = new ArrayList<>();
        all.stream().limit(all.size() > NOTES + 1 ? NOTES : all.size()).forEach(note -> shown.add("Note: " + note));
        if (shown.size() < all.size()) {
            shown.add("The full report has " + Words.count(all.size() - NOTES, "more note") + ".");
        }
        return shown;
    }
}
