package dev.npi.io;

import java.util.List;
import java.util.function.Predicate;

/**
 * Where the table lies in a text, and what parts its cells.
 *
 * @param separator what parts the cells
 * @param headers the name of each column of the data, blank if it has none
 * @param dataStart the offset of the first row of data
 * @param rowsBefore the number of rows before that, blank ones included
 * @param titleRows the number of rows above the header that are not blank
 * @param headed whether there is a header row; if not, the columns are numbered
 * @param hasTime whether a header names a time or a start date
 * @param typed whether it comes from a workbook, so that unquoted cells are numbers with a decimal point
 */
record Heading(
        Separator separator,
        List<String> headers,
        int dataStart,
        int rowsBefore,
        int titleRows,
        boolean headed,
        boolean hasTime,
        boolean typed) {

    /** Shows the rows of data in the head to a visitor until it returns false. A bad row ends the visit quietly. */
    void visit(Block head, Predicate<Cells> visitor) {
        var cells = new Cells(separator);
        cells.start(head.bytes, head.length, head.last);
        try {
            boolean more = true;
            while (more && cells.nextRow()) {
                more = cells.position() <= dataStart || visitor.test(cells);
            }
        } catch (Problem e) {
            // Reading the data meets the same problem, and can say in which row.
            return;
        }
    }

    /** Names a column in a message. */
    String describe(int column) {
        String header = column < headers.size() ? headers.get(column) : "";
        return "column " + (header.isEmpty() || !headed ? String.valueOf(column + 1) : Problem.quote(header));
    }
}
