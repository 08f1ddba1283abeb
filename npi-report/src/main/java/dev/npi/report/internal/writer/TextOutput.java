package dev.npi.report.internal.writer;

import com.google.common.base.Splitter;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Excerpt;
import dev.npi.report.internal.content.Safe;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A document for a terminal. */
public final class TextOutput {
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
        paragraphs(document.findings(SUBSETS));
        List<Table> shown = document.tables(Prominence.SUMMARY);
        for (Table table : shown) {
            out.write('\n');
            table(table);
        }
        out.write('\n');
        paragraphs(Contents.first(document.notes(), "note").stream()
                .map(note -> "Note: " + note)
                .toList());
        List<String> more = document.sections().tables().stream()
                .filter(table -> !shown.contains(table))
                .map(Table::id)
                .toList();
        if (!more.isEmpty()) {
            paragraphs(List.of("More with --table: " + String.join(", ", more) + "."));
        }
        paragraphs(document.closing());
    }

    private void table(Table table) throws IOException {
        paragraphs(List.of(table.title()));
        Excerpt excerpt = Excerpt.forText(table, document.hasChosenTables() ? ROWS_IF_ASKED : ROWS, document);
        if (excerpt.rows() == 0) {
            out.write("  (no rows)\n");
            return;
        }
        List<List<String>> columns =
                excerpt.columns().stream().map(TextOutput::padded).toList();
        for (int i = 0; i <= excerpt.rows(); i++) {
            var line = new StringBuilder();
            for (List<String> column : columns) {
                line.append("  ").append(column.get(i));
            }
            out.write(line.toString().stripTrailing() + "\n");
        }
        if (excerpt.shortened()) {
            out.write("  " + excerpt.rest() + "\n");
        }
    }

    /** Returns the heading and the cells, all as wide as the widest. */
    private static List<String> padded(Excerpt.Shown column) {
        List<String> cells = Stream.concat(Stream.of(column.heading()), column.cells().stream())
                .toList();
        int widest = cells.stream().mapToInt(TextOutput::width).max().orElse(0);
        return cells.stream()
                .map(cell -> {
                    String padding = " ".repeat(widest - width(cell));
                    return column.isText() ? cell + padding : padding + cell;
                })
                .toList();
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
