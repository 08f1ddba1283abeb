package dev.npi.report.internal.writer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CharStreams;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.npi.core.spi.Row;
import dev.npi.report.internal.content.Safe;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Spells rows as CSV, in memory. */
final class CsvText implements RowText {
    private final StringBuilder text = new StringBuilder();
    private final CsvWriter csv =
            CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(CharStreams.asWriter(text));

    static byte[] of(List<Row> rows) {
        var text = new CsvText();
        rows.forEach(text::add);
        return text.take();
    }

    void add(Row row) {
        csv.writeRecord(spell(row, new String[row.size()]));
    }

    @Override
    public void add(String subset, Row row) {
        String[] cells = new String[row.size() + 1];
        cells[0] = Safe.cell(subset);
        csv.writeRecord(spell(row, cells));
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public byte[] take() {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] taken = text.toString().getBytes(UTF_8);
        text.setLength(0);
        return taken;
    }

    /** Fills the last places of an array. */
    private static String[] spell(Row row, String[] cells) {
        for (int i = 0; i < row.size(); i++) {
            cells[cells.length - row.size() + i] = spell(row.get(i));
        }
        return cells;
    }

    private static String spell(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : Cells.exact(number);
        }
        return cell instanceof String words ? Safe.cell(words) : Objects.toString(cell, "");
    }
}
