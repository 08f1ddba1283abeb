package dev.npi.report.internal.content;

import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a reader sees first, on a screen or on paper: any warning, the answer, one chart and one table.
 *
 * @param findings all of one report, or those of the first subsets
 * @param unseenSubsets how many subsets have no findings here
 * @param notes the first of them
 */
public record FirstPage(
        List<String> warnings,
        List<String> findings,
        int unseenSubsets,
        Optional<String> chart,
        Optional<Excerpt> table,
        List<String> notes) {
    private static final int ROWS = 12;
    private static final int NOTES = 3;
    /** A further subset's findings are added only while all are no longer than this. */
    private static final int CHARACTERS = 1100;

    public static FirstPage of(Contents document) {
        Sections sections = document.sections();
        int subsets = 1;
        List<String> findings = sections.findings(1).toList();
        while (subsets < Math.min(ROWS, sections.all().size())) {
            List<String> more = sections.findings(subsets + 1).toList();
            if (String.join("", more).length() > CHARACTERS) {
                break;
            }
            findings = more;
            subsets++;
        }
        Optional<Table> headline = document.chosenTables().stream()
                .findFirst()
                .or(() -> sections.first().headlineTable().map(Table::id))
                .map(sections::table);
        return new FirstPage(
                document.warningLines(),
                findings,
                sections.all().size() - subsets,
                sections.chartIds().isEmpty() ? Optional.empty() : Optional.of(document.onlyChart()),
                headline.map(table -> Excerpt.forPage(table, ROWS, document)).filter(table -> table.rows() > 0),
                notes(document.notes()));
    }

    /** Says how many subsets are left out of the findings, and where they are. */
    public Optional<String> unseen(String where) {
        return Optional.of("The findings for " + Words.count(unseenSubsets, "more subset") + " are " + where + ".")
                .filter(any -> unseenSubsets > 0);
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
