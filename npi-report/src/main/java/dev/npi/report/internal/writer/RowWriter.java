package dev.npi.report.internal.writer;

import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a table as they are worked out, a batch at a time. */
final class RowWriter {
    private static final int BATCH = 4096;

    private final OutputStream out;
    private final Function<List<Row>, byte[]> speller;
    private List<Row> batch = new ArrayList<>();

    /** The previous batch, which another core spells while this one is worked out. */
    private @Nullable ForkJoinTask<byte[]> spelling;

    private RowWriter(OutputStream out, Function<List<Row>, byte[]> speller) {
        this.out = out;
        this.speller = speller;
    }

    static void write(Table table, OutputStream out, Function<List<Row>, byte[]> speller) throws IOException {
        var writer = new RowWriter(out, speller);
        // An iterator would buffer a whole series.
        table.rows().forEachOrdered(writer::add);
        writer.writeSpelled();
        out.write(speller.apply(writer.batch));
    }

    private void add(Row row) {
        batch.add(row);
        if (batch.size() == BATCH) {
            List<Row> full = batch;
            batch = new ArrayList<>(BATCH);
            ForkJoinTask<byte[]> next =
                    ForkJoinTask.adapt(() -> speller.apply(full)).fork();
            writeSpelled();
            spelling = next;
        }
    }

    private void writeSpelled() {
        try {
            if (spelling != null) {
                out.write(spelling.join());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
