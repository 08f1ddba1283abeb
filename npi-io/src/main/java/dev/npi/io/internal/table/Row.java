package dev.npi.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import dev.npi.io.internal.Limits;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one row, as places in a buffer. A cell that the row lacks is blank. */
public class Row {
    /** Added to the kind of a cell that has its content from a merged cell above it. */
    static final int MERGED = 0x40;

    private static final CellKind[] KINDS = CellKind.values();
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final CharMatcher SPACE = CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u200B"));

    byte[] bytes = new byte[0];
    int count;
    boolean hidden;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private byte[] kinds = new byte[16];

    Row() {}

    /** Removes the spaces of any script from both ends. */
    public static String trim(String text) {
        boolean bare =
                !text.isEmpty() && isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(text.length() - 1));
        return bare ? text : SPACE.trimFrom(text);
    }

    /** Returns the number of cells, blank ones included. */
    public final int count() {
        return count;
    }

    /** Returns the number of cells up to the last that is not blank. */
    public final int width() {
        int width = count;
        while (width > 0 && starts[width - 1] == ends[width - 1]) {
            width--;
        }
        return width;
    }

    public final byte[] bytes() {
        return bytes;
    }

    public final int from(int column) {
        return column < count ? starts[column] : 0;
    }

    public final int to(int column) {
        return column < count ? ends[column] : 0;
    }

    public final CellKind kind(int column) {
        return column < count ? KINDS[kinds[column] & ~MERGED] : CellKind.TEXT;
    }

    /** Says whether a sheet stores a cell as a number. */
    public final boolean isNumber(int column) {
        return kind(column).isNumber();
    }

    /** Says whether a cell repeats a merged cell that began in a row above. */
    public final boolean isMerged(int column) {
        return column < count && (kinds[column] & MERGED) != 0;
    }

    /** Says whether the sheet does not show this row. */
    public final boolean isHidden() {
        return hidden;
    }

    /** Says whether a cell is a given lower-case ASCII word, in any case, perhaps with a colon after it. */
    public final boolean isWord(int column, String word) {
        int from = from(column);
        int extra = to(column) - from - word.length();
        boolean same = extra == 0 || (extra == 1 && bytes[from + word.length()] == ':');
        for (int i = 0; same && i < word.length(); i++) {
            same = (bytes[from + i] | 0x20) == word.charAt(i);
        }
        return same;
    }

    /** Says whether a cell is not UTF-8. */
    public final boolean isInCodePage(int column) {
        return !Utf8.isWellFormed(bytes, from(column), to(column) - from(column));
    }

    /** Decodes and trims a cell. What is not UTF-8 is taken as Windows-1252, in which distinct bytes stay distinct. */
    public final String text(int column) {
        int from = from(column);
        int length = to(column) - from;
        String text = trim(isInCodePage(column) ? inWindows(from, length) : new String(bytes, from, length, UTF_8));
        return kind(column) == CellKind.QUOTED ? text.replace("\"\"", "\"") : text;
    }

    /** Returns a row that stays as this one is now. */
    public final Row copy() {
        var copy = new Row();
        int first = from(0);
        copy.bytes = Arrays.copyOfRange(bytes, first, count == 0 ? first : ends[count - 1]);
        copy.hidden = hidden;
        for (int column = 0; column < count; column++) {
            copy.add(starts[column] - first, ends[column] - first, kinds[column]);
        }
        return copy;
    }

    final List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    final void add(int from, int to, int kind) {
        if (count == starts.length) {
            grow();
        }
        starts[count] = from;
        ends[count] = to;
        kinds[count++] = (byte) kind;
    }

    private static boolean isVisibleAscii(char character) {
        return ' ' < character && character <= '~';
    }

    private void grow() {
        if (count == Limits.COLUMNS) {
            throw Limits.manyColumns();
        }
        int capacity = Math.min(Limits.COLUMNS, 2 * count);
        starts = Arrays.copyOf(starts, capacity);
        ends = Arrays.copyOf(ends, capacity);
        kinds = Arrays.copyOf(kinds, capacity);
    }

    private String inWindows(int from, int length) {
        char[] chars = new String(bytes, from, length, WINDOWS).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] == '\uFFFD' ? (char) (bytes[from + i] & 0xFF) : chars[i];
        }
        return new String(chars);
    }
}
