package dev.npi.report.internal.writer;

import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Safe;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A document as a workbook: the answer in words, and then a sheet for each table, with the rows that CSV has. */
public final class WorkbookOutput {
    private static final int SUBSETS = 1000;
    private static final int MAX_CHARACTERS = 32_767;
    private static final int ROWS_HELD = 4096;
    /** What a spreadsheet would read as the escape for one character. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Contents document;
    private final Workbook book;

    public WorkbookOutput(Contents document, OutputStream out) {
        this.document = document;
        book = new Workbook(out, "npi", null);
    }

    public void write() throws IOException {
        List<Table> tables = document.tables(Table.Prominence.DETAIL);
        new Answer().write(tables);
        for (Table table : tables) {
            var sheets = new Sheets(table);
            table.rows().forEachOrdered(sheets);
            sheets.sheet.finish();
        }
        book.finish();
    }

    /** A string is stored as one, so it is never taken for a formula or a number. */
    private static void text(Worksheet sheet, int row, int column, String text) {
        String safe = LIKE_AN_ESCAPE.matcher(Safe.text(text)).replaceAll("_x005F_");
        sheet.inlineString(
                row, column, safe.length() > MAX_CHARACTERS ? safe.substring(0, MAX_CHARACTERS - 1) + "…" : safe);
    }

    /** The first sheet. The space in its name sets it apart from any table. */
    private final class Answer {
        private static final int WIDTH = 110;

        private final Worksheet sheet = book.newWorksheet("The answer");
        private int row;

        void write(List<Table> tables) throws IOException {
            sheet.width(0, WIDTH);
            sheet.hideGridLines();
            sheet.setFitToPage(true);
            sheet.fitToHeight((short) 0);
            part(document.title(), document.read().subList(0, 1));
            part("Warnings", document.warnings());
            part("Answer", document.findings(SUBSETS));
            part("Notes", document.notes());
            part(
                    "Sheets",
                    tables.stream()
                            .map(table -> table.id() + ": " + table.title())
                            .toList());
            part("What was read", document.read().subList(1, document.read().size()));
            part("What is assumed", document.sections().first().assumptions());
            part(
                    "How this was made",
                    document.provenance().entrySet().stream()
                            .map(fact -> fact.getKey() + ": " + fact.getValue())
                            .toList());
            sheet.finish();
        }

        private void part(String heading, List<String> lines) {
            if (lines.isEmpty()) {
                return;
            }
            sheet.style(row, 0).bold().set();
            text(sheet, row++, 0, heading);
            for (String line : Contents.first(lines, "line", SUBSETS * 10)) {
                sheet.style(row, 0).wrapText(true).verticalAlignment("top").set();
                text(sheet, row++, 0, line);
            }
            row++;
        }
    }

    /** The sheets of one table, of which there are several only if it has more rows than a sheet. */
    private final class Sheets implements Consumer<Row> {
        private final Table table;
        private Worksheet sheet;
        private int sheets = 1;
        private int next = 1;

        Sheets(Table table) {
            this.table = table;
            sheet = start(table.id());
        }

        @Override
        public void accept(Row row) {
            try {
                if (next == Worksheet.MAX_ROWS) {
                    sheet.finish();
                    sheet = start(table.id() + " " + ++sheets);
                    next = 1;
                }
                for (int i = 0; i < row.size(); i++) {
                    cell(i, row.get(i));
                }
                if (++next % ROWS_HELD == 0) {
                    sheet.flush();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private void cell(int column, @Nullable Object cell) {
            if (cell instanceof String words) {
                text(sheet, next, column, words);
            } else if (cell instanceof Boolean truth) {
                sheet.value(next, column, truth);
            } else if (cell instanceof Double number && number.isInfinite()) {
                text(sheet, next, column, Cells.exact(number));
            } else if (cell instanceof Number number && !Double.isNaN(number.doubleValue())) {
                sheet.value(next, column, number);
            }
        }

        private Worksheet start(String name) {
            Worksheet fresh = book.newWorksheet(name);
            fresh.freezePane(0, 1);
            for (int i = 0; i < table.columns().size(); i++) {
                Column column = table.columns().get(i);
                fresh.width(
                        i,
                        Math.max(
                                column.type() == Column.Type.TEXT ? 20 : 13,
                                column.name().length() + 3));
                fresh.style(0, i)
                        .bold()
                        .horizontalAlignment(column.type() == Column.Type.TEXT ? "left" : "right")
                        .set();
                text(fresh, 0, i, column.name());
            }
            return fresh;
        }
    }
}
