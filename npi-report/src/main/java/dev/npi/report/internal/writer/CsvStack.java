package dev.npi.report.internal.writer;

import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.report.internal.content.Input;
import dev.npi.report.internal.content.Remarks;
import dev.npi.report.internal.content.Sections;
import dev.npi.report.internal.content.Sections.Section;
import dev.npi.report.internal.content.Subsets;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collector;

/**
 * One table of many subsets as CSV, with their remarks. A short table is spelled as soon as its report is made, as its
 * text takes far less memory than the report. A long one waits until it is written.
 */
public final class CsvStack {
    private static final int SHORT_TABLE = 64;

    private sealed interface Part {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
    private record Spelled(byte[] text) implements Part {}

    private record Waiting(String subset, Table table) implements Part {}

    private final List<Part> parts = new ArrayList<>();
    private final Remarks notes = new Remarks();
    private final Remarks warnings = new Remarks();

    private CsvStack() {}

    /** Runs the subsets, adds them to what was read, and keeps of each the table that is like a model. */
    public static CsvStack of(Subsets<?> subsets, Table model, Input read) {
        var all = new CsvStack();
        subsets.run(read, Collector.of(() -> new Batch(model), Batch::add, Batch::join, Batch::finish))
                .forEach(all::addAll);
        return all;
    }

    public Remarks notes() {
        return notes;
    }

    public Remarks warnings() {
        return warnings;
    }

    /** Writes a header and all rows. */
    public void write(List<Column> columns, OutputStream out) throws IOException {
        var output = new CsvOutput(columns, out);
        for (Part part : parts) {
            if (part instanceof Waiting waiting) {
                waiting.table.rows().forEachOrdered(row -> output.add(Sections.prepend(waiting.subset, row)));
            } else if (part instanceof Spelled spelled) {
                output.catchUp();
                out.write(spelled.text);
            }
        }
        output.catchUp();
    }

    private void addAll(CsvStack later) {
        parts.addAll(later.parts);
        notes.addAll(later.notes);
        warnings.addAll(later.warnings);
    }

    /** The subsets that one thread takes at a time. */
    private static final class Batch {
        private final Table model;
        private final CsvStack stack = new CsvStack();
        private final CsvText text = new CsvText();

        Batch(Table model) {
            this.model = model;
        }

        void add(Section section) {
            stack.notes.add(section.value(), section.report().notes());
            stack.warnings.add(section.value(), section.report().warnings());
            section.tableLike(model).ifPresent(table -> add(section.value(), table));
        }

        private void add(String subset, Table table) {
            List<Row> rows = new ArrayList<>();
            if (table.rows().allMatch(row -> rows.add(row) && rows.size() <= SHORT_TABLE)) {
                rows.forEach(row -> text.add(subset, row));
            } else {
                finish().parts.add(new Waiting(subset, table));
            }
        }

        Batch join(Batch later) {
            finish().addAll(later.finish());
            return this;
        }

        CsvStack finish() {
            byte[] spelled = text.take();
            if (spelled.length > 0) {
                stack.parts.add(new Spelled(spelled));
            }
            return stack;
        }
    }
}
