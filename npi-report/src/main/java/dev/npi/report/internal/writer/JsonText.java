package dev.npi.report.internal.writer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.report.internal.content.Safe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells rows or sentences as the items of a JSON array, each with a comma and a new line before it. */
final class JsonText implements RowText {
    private final StringBuilder text = new StringBuilder();
    private final String[] keys;

    /** Takes the columns of the rows, without that of the subset. */
    JsonText(List<Column> columns) {
        keys = columns.stream().map(column -> quoted(column.name()) + ": ").toArray(String[]::new);
    }

    /** JSON itself lets some controls pass that a terminal would obey. */
    static String quoted(String words) {
        for (int i = 0; i < words.length(); i++) {
            char letter = words.charAt(i);
            if (letter < ' ' || letter == '"' || letter == '\\' || (letter > '~' && Safe.isUnprintable(letter))) {
                return '"'
                        + Safe.text(new String(JsonStringEncoder.getInstance().quoteAsString(words)))
                        + '"';
            }
        }
        return '"' + words + '"';
    }

    /** Infinity is a string, and what is no number is null. */
    static String value(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "null" : number.isInfinite() ? quoted(Cells.exact(number)) : Cells.exact(number);
        }
        return cell instanceof String words ? quoted(words) : String.valueOf(cell);
    }

    void add(String sentence) {
        text.append(",\n  ").append(quoted(sentence));
    }

    void add(Row row) {
        text.append(",\n  {");
        addCells(row, "");
    }

    @Override
    public void add(String subset, Row row) {
        text.append(",\n  {\"by\": ").append(quoted(subset));
        addCells(row, ", ");
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public byte[] take() {
        byte[] taken = text.toString().getBytes(UTF_8);
        text.setLength(0);
        return taken;
    }

    private void addCells(Row row, String opening) {
        for (int i = 0; i < row.size(); i++) {
            text.append(i == 0 ? opening : ", ").append(keys[i]).append(value(row.get(i)));
        }
        text.append('}');
    }
}
