package dev.npi.io;

import com.google.common.base.Utf8;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The second step: from text to cells. It marks where the cells of one row lie in a buffer, and copies nothing.
 *
 * <p>The CSV libraries know nothing of aligned text, and cannot start in the middle of a file, as threads must. Cells are trimmed, and quoted as in RFC 4180.
 */
final class Cells {
    private static final int UNFINISHED = -1;
    private static final int NOT_QUOTED = -2;

    private final byte delimiter;
    private final int leastSpaces;
    private byte[] bytes = new byte[0];
    private int limit;
    private boolean whole;
    private int position;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];
    private int count;

    Cells(Separator separator) {
        delimiter = (byte) separator.delimiter();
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

    /** Returns the number of cells, blank ones included. */
    int count() {
        return count;
    }

    /** Returns the number of cells up to the last that is not blank. */
    int width() {
        int width = count;
        while (width > 0 && starts[width - 1] == ends[width - 1]) {
            width--;
        }
        return width;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Returns where a cell starts. A cell that the row lacks is blank. */
    int from(int column) {
        return column < count ? starts[column] : 0;
    }

    int to(int column) {
        return column < count ? ends[column] : 0;
    }

    boolean isQuoted(int column) {
        return column < count && quoted[column];
    }

    /** Says whether a cell is a given lower-case ASCII word, in any case, perhaps with a colon after it. */
    boolean isWord(int column, String word) {
        int from = from(column);
        int extra = to(column) - from - word.length();
        boolean same = extra == 0 || (extra == 1 && bytes[from + word.length()] == ':');
        for (int i = 0; same && i < word.length(); i++) {
            same = (bytes[from + i] | 0x20) == word.charAt(i);
        }
        return same;
    }

    /** Says whether a cell is not UTF-8. */
    boolean isInCodePage(int column) {
        return !Utf8.isWellFormed(bytes, from(column), to(column) - from(column));
    }

    String text(int column) {
        String text = Labels.decode(bytes, from(column), to(column));
        return isQuoted(column) ? text.replace("\"\"", "\"") : text;
    }

    List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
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
            while (at < limit && bytes[at] != delimiter && !isLineEnd(bytes[at])) {
                at++;
            }
        } else {
            while (at < limit && !isLineEnd(bytes[at]) && !isGap(at)) {
                at++;
            }
        }
        record(from, at, false);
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
            record(from, at, true);
            return after;
        }
        if (spansLines || at >= limit) {
            throw new Problem("a quote opens a cell and is not closed at its end. Close it, or remove it.");
        }
        // Text such as "A" seal: the quotes are part of it.
        return NOT_QUOTED;
    }

    private void record(int from, int to, boolean inQuotes) {
        checkLength(to - from);
        if (count == starts.length) {
            grow();
        }
        int end = to;
        while (end > from && isBlank(bytes[end - 1])) {
            end--;
        }
        starts[count] = from;
        ends[count] = end;
        quoted[count++] = inQuotes;
    }

    private void grow() {
        if (count == Limits.COLUMNS) {
            throw Limits.manyColumns();
        }
        int capacity = Math.min(Limits.COLUMNS, 2 * count);
        starts = Arrays.copyOf(starts, capacity);
        ends = Arrays.copyOf(ends, capacity);
        quoted = Arrays.copyOf(quoted, capacity);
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
