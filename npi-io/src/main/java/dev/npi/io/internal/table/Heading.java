package dev.npi.io.internal.table;

import dev.npi.io.internal.Message;
import java.util.List;

/**
 * The top of a table.
 *
 * @param headers the name of each column of the data, blank if it has none
 * @param rowsBefore the number of rows before the first of data, blank ones included
 * @param titleRows the number of rows above the header that are not blank
 * @param headed whether there is a header row; if not, the columns are numbered
 * @param hasTime whether a header names a time or a start date
 */
public record Heading(List<String> headers, int rowsBefore, int titleRows, boolean headed, boolean hasTime) {
    /** Names a column in a message. */
    public String describe(int column) {
        String header = column < headers.size() ? headers.get(column) : "";
        return "column " + (header.isEmpty() || !headed ? String.valueOf(column + 1) : Message.quote(header));
    }
}
