package dev.npi.report.internal.writer;

import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One table as CSV. */
public final class CsvOutput {
    private CsvOutput() {}

    /** Writes the header and all rows, which come from the stack if there is one. */
    public static void write(Table table, @Nullable SubsetStack stack, OutputStream out) throws IOException {
        out.write(CsvText.of(
                List.of(Row.of(table.columns().stream().map(Column::name).toArray()))));
        if (stack == null) {
            RowWriter.write(table, out, CsvText::of);
        } else {
            stack.writeRows(table.id(), out);
        }
    }
}
