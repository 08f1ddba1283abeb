package dev.npi.io.internal.table;

import dev.npi.io.internal.Message;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells, with rows counted from 1 and columns from 0. */
record CellRange(int top, int left, int bottom, int right) {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})(?::([A-Z]{1,3})(\\d{1,7}))?");

    /** Reads "B2:C4", or one cell such as "B2". */
    static CellRange of(String reference) {
        Matcher range = RANGE.matcher(reference.replace("$", ""));
        if (!range.matches()) {
            throw Xml.damaged(Message.quote(reference) + " is no range of cells");
        }
        int end = range.group(3) == null ? 1 : 3;
        return new CellRange(
                Integer.parseInt(range.group(2)), column(range.group(1)),
                Integer.parseInt(range.group(end + 1)), column(range.group(end)));
    }

    /** Returns the column of the current element, a cell. One that does not say follows the one before it. */
    static int columnOf(Xml xml, int previous) {
        String reference = xml.attribute("r");
        return reference.isEmpty() ? previous + 1 : column(reference);
    }

    boolean contains(int row, int column) {
        return top <= row && row <= bottom && left <= column && column <= right;
    }

    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(3, reference.length()) && reference.charAt(i) > '9'; i++) {
            column = 26 * column + (reference.charAt(i) & 0x1F);
        }
        if (column == 0) {
            throw Xml.damaged(Message.quote(reference) + " is no cell");
        }
        return column - 1;
    }
}
