package dev.npi.report.internal.content;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a document.
 *
 * @param counts what was read, in numbers
 * @param read the same in lines, of which the first is a headline
 * @param provenance labelled facts about how it was made
 * @param chart the chosen chart, or else that of a chosen table, if there is one
 * @param chosen what was chosen by the name of a chart
 */
public record Contents(
        String analysis,
        String title,
        String timeLabel,
        Sections sections,
        Names names,
        Map<String, Long> counts,
        List<String> read,
        Map<String, String> provenance,
        List<String> notes,
        Supplier<List<String>> allWarnings,
        List<String> chosenTables,
        @Nullable String chart,
        Chosen chosen) {
    /** What can be asked for by the name of a chart. An analysis's own chart wins over our two words. */
    public enum Chosen {
        NOTHING,
        ONE,
        /** Every chart, as data. */
        ALL,
        /** The first page, in place of a chart. */
        REPORT;

        public static Chosen of(@Nullable String id, List<String> charts) {
            if (id == null || charts.contains(id)) {
                return id == null ? NOTHING : ONE;
            }
            checkArgument(
                    id.equals("all") || id.equals("report"),
                    "There is no chart \"%s\". The charts are %s.",
                    id,
                    charts);
            return id.equals("all") ? ALL : REPORT;
        }
    }

    private static final int REMARKS = 20;

    /** Returns the first notes or warnings, and says so if there are more. */
    public static List<String> first(List<String> remarks, String noun) {
        return first(remarks, noun, REMARKS);
    }

    public static List<String> first(List<String> remarks, String noun, int most) {
        List<String> shown = new ArrayList<>(remarks);
        int left = shown.size() - most;
        if (left > 1) {
            shown.subList(most, shown.size()).clear();
            shown.add(Words.count(left, "more " + noun) + " are in --format json.");
        }
        return shown;
    }

    /** Returns the findings of the first subsets, and says so if there are more. */
    public List<String> findings(int subsets) {
        int left = sections.all().size() - subsets;
        Stream<String> more = left > 0
                ? Stream.of("The findings for " + Words.count(left, "more subset") + " are in --format json.")
                : Stream.empty();
        return Stream.concat(sections.findings(subsets), more).toList();
    }

    /** Returns two lines: what kind of numbers the answer gives, and what they assume. */
    public List<String> closing() {
        String assumed = sections.first().briefAssumptions().stream()
                .map(brief -> CharMatcher.is('.').trimTrailingFrom(brief))
                .collect(joining("; "));
        return List.of(sections.first().guide(), "Assumed: " + assumed + ".");
    }

    public List<String> warningLines() {
        return first(warnings(), "warning").stream()
                .map(warning -> Safe.text("Warning: " + warning))
                .toList();
    }

    public List<String> warnings() {
        return allWarnings.get();
    }

    public boolean hasChosenTables() {
        return !chosenTables.isEmpty();
    }

    /** Returns the chosen tables, or else those that are at least so prominent. */
    public List<Table> tables(Table.Prominence least) {
        return hasChosenTables()
                ? chosenTables.stream().map(sections::table).toList()
                : sections.tables().stream()
                        .filter(table -> table.prominence().compareTo(least) <= 0)
                        .toList();
    }

    public Table onlyTable() {
        checkArgument(chosenTables.size() <= 1, "CSV holds one table. Give --table once, or use JSON.");
        return sections.table(
                hasChosenTables()
                        ? chosenTables.get(0)
                        : sections.first().mainTable().id());
    }

    /** Returns the charts of the page: all of them, unless one was chosen or there are subsets. */
    public List<String> chartsOnPage() {
        List<String> all = sections.chartIds();
        return all.isEmpty() || (chart == null && !sections.areSubsets()) ? all : List.of(onlyChart());
    }

    public String onlyChart() {
        checkArgument(
                !sections.chartIds().isEmpty(), "%s has nothing to draw. Write text, JSON, CSV or HTML.", analysis);
        return chart == null ? sections.chartIds().get(0) : chart;
    }
}
