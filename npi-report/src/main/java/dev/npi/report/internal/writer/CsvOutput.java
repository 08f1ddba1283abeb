package dev.npi.report.internal.writer;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.report.internal.content.Safe;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** One table as CSV. */
public final class CsvOutput {
    private static final int BATCH = 4096;

    private final Writer out;
    private List<Row> batch = new ArrayList<>();
    /** The previous batch, which another core spells while this one is worked out. */
    private @Nullable ForkJoinTask<String> spelling;

    private CsvOutput(Writer out) {
        this.out = out;
    }

    /** Writes the header and all rows. */
    public static void write(Table table, Writer out) throws IOException {
        var output = new CsvOutput(out);
        out.write(
                spell(List.of(Row.of(table.columns().stream().map(Column::name).toArray()))));
        table.rows().forEachOrdered(output::add);
        output.writeSpelled();
        out.write(spell(output.batch));
        out.flush();
    }

    private void add(Row row) {
        batch.add(row);
        if (batch.size() == BATCH) {
            List<Row> full = batch;
            batch = new ArrayList<>(BATCH);
            ForkJoinTask<String> next = ForkJoinTask.adapt(() -> spell(full)).fork();
            writeSpelled();
            spelling = next;
        }
    }

    private void writeSpelled() {
        try {
            out.write(spelling == null ? "" : spelling.join());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String spell(List<Row> rows) {
        var text = new StringWriter(64 * rows.size());
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            for (Row row : rows) {
                String[] cells = new String[row.size()];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = spell(row.get(i));
                }
                csv.writeRecord(cells);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String spell(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : Cells.exact(number);
        }
        return cell instanceof String text ? Safe.cell(text) : Objects.toString(cell, "");
    }
}
