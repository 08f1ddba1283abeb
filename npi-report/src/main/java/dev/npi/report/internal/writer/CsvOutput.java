package dev.npi.report.internal.writer;

import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** One table as CSV. */
public final class CsvOutput {
    private static final int BATCH = 4096;

    private final OutputStream out;
    private List<Row> batch = new ArrayList<>();
    /** The previous batch, which another core spells while this one is worked out. */
    private @Nullable ForkJoinTask<byte[]> spelling;

    /** Starts with the header. */
    CsvOutput(List<Column> columns, OutputStream out) throws IOException {
        this.out = out;
        out.write(CsvText.of(List.of(Row.of(columns.stream().map(Column::name).toArray()))));
    }

    /** Writes the header and all rows. */
    public static void write(Table table, OutputStream out) throws IOException {
        var output = new CsvOutput(table.columns(), out);
        table.rows().forEachOrdered(output::add);
        output.catchUp();
    }

    void add(Row row) {
        batch.add(row);
        if (batch.size() == BATCH) {
            List<Row> full = batch;
            batch = new ArrayList<>(BATCH);
            ForkJoinTask<byte[]> next =
                    ForkJoinTask.adapt(() -> CsvText.of(full)).fork();
            writeSpelled();
            spelling = next;
        }
    }

    /** Writes all the rows so far. */
    void catchUp() throws IOException {
        writeSpelled();
        if (!batch.isEmpty()) {
            out.write(CsvText.of(batch));
            batch.clear();
        }
    }

    private void writeSpelled() {
        try {
            if (spelling != null) {
                out.write(spelling.join());
            }
            spelling = null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
