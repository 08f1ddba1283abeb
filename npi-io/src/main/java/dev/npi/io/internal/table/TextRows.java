package dev.npi.io.internal.table;

import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Problem;

/**
 * Splits text into cells. It marks where the cells of one row lie in a buffer, and copies nothing.
 *
 * <p>The CSV libraries know nothing of aligned text, and cannot start in the middle of a file, as threads must. Cells are trimmed, and quoted as in RFC 4180.
 */
final class TextRows extends Row {
    private static final int UNFINISHED = -1;
    private static final int NOT_QUOTED = -2;
    private static final int TEXT = CellKind.TEXT.code();
    private static final int QUOTED = CellKind.QUOTED.code();

    private final byte delimiter;
    private final int highestEnd;
    private final int leastSpaces;
    private int limit;
    private boolean whole;
    private int position;

    TextRows(Separator separator) {
        delimiter = (byte) separator.delimiter();
        highestEnd = Math.max(delimiter, '\r');
        leastSpaces = separator.leastSpaces();
    }

    /** Starts on a buffer. Unless it is {@code whole}, a last row that lacks its line end is not returned. */
    void start(byte[] text, int length, boolean whole) {
        bytes = text;
        limit = length;
        this.whole = whole;
        position = 0;
    }

    /** Moves to the next row, and says whether there was one. */
    boolean nextRow() {
        if (position >= limit) {
            return false;
        }
        count = 0;
        int at = position - 1;
        do {
            at = readCell(skipBlanks(at + 1));
        } while (at != UNFINISHED && at < limit && !isLineEnd(bytes[at]));
        if (at == UNFINISHED || (!whole && at >= limit - 1 && (at == limit || bytes[at] == '\r'))) {
            return false;
        }
        position = at + 1 < limit && bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : Math.min(limit, at + 1);
        return true;
    }

    /** Returns where the next row starts. */
    int position() {
        return position;
    }

    /** Records the cell that starts here, and returns the place of the separator or line end after it. */
    private int readCell(int from) {
        if (from < limit && bytes[from] == '"') {
            int after = readQuoted(from + 1);
            if (after != NOT_QUOTED) {
                return after;
            }
        }
        int at = from;
        if (leastSpaces == 0) {
            // Most bytes are above all that can end a cell, and one comparison passes them.
            while (at < limit && (bytes[at] > highestEnd || (bytes[at] != delimiter && !isLineEnd(bytes[at])))) {
                at++;
            }
        } else {
            while (at < limit && !isLineEnd(bytes[at]) && !isGap(at)) {
                at++;
            }
        }
        record(from, at, TEXT);
        return at;
    }

    private int readQuoted(int from) {
        boolean spansLines = false;
        int at = from;
        while (at < limit && (bytes[at] != '"' || (at + 1 < limit && bytes[at + 1] == '"'))) {
            spansLines |= isLineEnd(bytes[at]);
            at += bytes[at] == '"' ? 2 : 1;
        }
        checkLength(at - from);
        if (at >= limit && !whole) {
            return UNFINISHED;
        }
        int after = leastSpaces == 0 ? skipBlanks(at + 1) : at + 1;
        if (at < limit
                && (after == limit || bytes[after] == delimiter || isLineEnd(bytes[after]) || isBlank(bytes[after]))) {
            record(from, at, QUOTED);
            return after;
        }
        if (spansLines || at >= limit) {
            throw new Problem("a quote opens a cell and is not closed at its end. Close it, or remove it.");
        }
        // Text such as "A" seal: the quotes are part of it.
        return NOT_QUOTED;
    }

    private void record(int from, int to, int kind) {
        checkLength(to - from);
        int end = to;
        while (end > from && isBlank(bytes[end - 1])) {
            end--;
        }
        add(from, end, kind);
    }

    private int skipBlanks(int from) {
        int at = from;
        while (at < limit && isBlank(bytes[at]) && (leastSpaces > 0 || bytes[at] != delimiter)) {
            at++;
        }
        return at;
    }

    private boolean isGap(int at) {
        return bytes[at] == '\t'
                || (bytes[at] == ' ' && (leastSpaces == 1 || (at + 1 < limit && isBlank(bytes[at + 1]))));
    }

    private static void checkLength(int length) {
        if (length > Limits.CELL_BYTES) {
            throw Limits.longCell();
        }
    }

    private static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }

    /** Old Windows programs end a file with the byte 0x1A. */
    private static boolean isBlank(byte b) {
        return b <= ' ' && (b == ' ' || b == '\t' || b == 0x1A);
    }
}
