package dev.npi.report.internal.writer;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Table;
import dev.npi.report.internal.content.Safe;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One table as CSV. */
public final class CsvOutput {
    private CsvOutput() {}

    public static void write(Table table, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(table.columns().stream().map(Column::name).toList());
        table.rows().forEachOrdered(row -> {
            String[] cells = new String[row.size()];
            Arrays.setAll(cells, i -> spell(row.get(i)));
            csv.writeRecord(cells);
        });
        csv.flush();
    }

    private static String spell(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : Cells.exact(number);
        }
        return cell instanceof String text ? Safe.cell(text) : Objects.toString(cell, "");
    }
}
