package dev.npi.report.internal.writer;

import com.google.common.base.Splitter;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.Words;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Safe;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A document for a terminal. */
public final class TextOutput {
    static final String READING_GUIDE =
            "Lower and upper bounds are predictions: the least and the most that the data support, with no"
                    + " distribution assumed. They are not confidence limits, which alone speak of all such units.";

    private static final int WIDTH = 100;
    private static final int ROWS = 20;
    private static final int ROWS_IF_ASKED = 100;
    private static final int SUBSETS = 8;
    private static final Set<Character.UnicodeScript> WIDE_SCRIPTS = Set.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL);

    private final Contents document;
    private final Writer out;

    public TextOutput(Contents document, Writer out) {
        this.document = document;
        this.out = out;
    }

    public void write() throws IOException {
        paragraphs(document.read());
        out.write('\n');
        if (!document.warnings().isEmpty()) {
            paragraphs(document.warningLines());
            out.write('\n');
        }
        paragraphs(findings(document, SUBSETS));
        List<Table> shown = document.tables(Prominence.SUMMARY);
        for (Table table : shown) {
            out.write('\n');
            table(table);
        }
        out.write('\n');
        paragraphs(Contents.first(document.notes(), "note").stream()
                .map(note -> "Note: " + note)
                .toList());
        paragraphs(List.of(
                READING_GUIDE,
                "Assumed: " + String.join(" ", document.sections().first().assumptions())));
        List<String> more = document.sections().tables().stream()
                .filter(table -> !shown.contains(table))
                .map(Table::id)
                .toList();
        if (!more.isEmpty()) {
            paragraphs(List.of("More with --table: " + String.join(", ", more) + "."));
        }
    }

    /** Returns the findings of the first subsets, and says so if there are more. */
    static List<String> findings(Contents document, int subsets) {
        int left = document.sections().all().size() - subsets;
        Stream<String> more = left > 0
                ? Stream.of("The findings for " + Words.count(left, "more subset") + " are in --format json.")
                : Stream.empty();
        return Stream.concat(document.sections().findings(subsets), more).toList();
    }

    private void table(Table table) throws IOException {
        paragraphs(List.of(table.title()));
        Excerpt excerpt = Excerpt.of(table, document.hasChosenTables() ? ROWS_IF_ASKED : ROWS);
        if (excerpt.rows().isEmpty()) {
            out.write("  (no rows)\n");
            return;
        }
        List<List<String>> lines = new ArrayList<>(excerpt.rows());
        lines.add(0, excerpt.columns().stream().map(Column::name).toList());
        int[] widths = new int[excerpt.columns().size()];
        Arrays.setAll(
                widths,
                i -> lines.stream().mapToInt(line -> width(line.get(i))).max().orElse(0));
        for (List<String> cells : lines) {
            var line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - width(cells.get(i)));
                line.append("  ")
                        .append(
                                Excerpt.isText(excerpt.columns().get(i))
                                        ? cells.get(i) + padding
                                        : padding + cells.get(i));
            }
            out.write(line.toString().stripTrailing() + "\n");
        }
        if (excerpt.shortened()) {
            out.write("  " + excerpt.rest(table) + "\n");
        }
    }

    private void paragraphs(List<String> paragraphs) throws IOException {
        for (String paragraph : paragraphs) {
            int column = 0;
            for (String word : Splitter.on(' ').split(Safe.text(paragraph))) {
                if (column > 0 && column + 1 + width(word) > WIDTH) {
                    out.write("\n ");
                    column = 1;
                }
                out.write(column == 0 ? word : " " + word);
                column += width(word) + (column == 0 ? 0 : 1);
            }
            out.write('\n');
        }
    }

    private static int width(String text) {
        return text.codePoints().map(TextOutput::width).sum();
    }

    private static int width(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return character >= 0x1100 && WIDE_SCRIPTS.contains(Character.UnicodeScript.of(character)) ? 2 : 1;
    }
}
