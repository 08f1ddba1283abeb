package dev.npi.io.internal.value;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.google.common.base.CharMatcher;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.table.Separator;
import dev.npi.io.internal.table.Table;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads times and counts with the decimal mark and thousands separators of one file. */
public final class Numbers {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern POINT = pattern('.', ',');
    private static final Pattern COMMA = pattern(',', '.');
    private static final CharMatcher NOT_GROUPING = CharMatcher.anyOf("0123456789+-eE");
    private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');
    private static final char UNKNOWN = 0;

    /** The decimal mark, or {@link #UNKNOWN}: then only numbers that read one way are taken. */
    private final char mark;

    private final boolean typed;
    private final @Nullable Message note;

    private Numbers(char mark, boolean typed, @Nullable Message note) {
        this.mark = mark;
        this.typed = typed;
        this.note = note;
    }

    /**
     * Settles the decimal mark from the first number in the head that can be read only one way.
     *
     * @param time the column of times, or -1
     * @param numeric all columns that are read as numbers
     */
    public static Numbers of(Table table, int time, int[] numeric, Settings settings) {
        boolean typed = table.sheet().isPresent();
        if (settings.has(Option.DECIMAL)) {
            return new Numbers(settings.value(Option.DECIMAL).orElseThrow().charAt(0), typed, null);
        }
        char delimiter = table.separator().map(Separator::delimiter).orElse(',');
        boolean commas = delimiter == ',';
        var evidence = new Marks(time, numeric, commas);
        table.visitHead(evidence::weigh);
        char found = evidence.inNumbers != UNKNOWN ? evidence.inNumbers : evidence.elsewhere;
        if (found != UNKNOWN || typed) {
            return new Numbers(found, typed, null);
        }
        // Commas part cells where the mark is a point, and semicolons where it is a comma.
        char usual = delimiter == ';' ? ',' : '.';
        String doubtful = evidence.doubtful;
        if (doubtful == null || (!commas && (evidence.wholeTimes || doubtful.indexOf(usual) < 0))) {
            return new Numbers(commas ? usual : UNKNOWN, false, null);
        }
        Message note = Message.of(
                "Numbers such as {} are read with a decimal {}, as usual with this delimiter. If that is wrong, use {}.",
                doubtful,
                usual == '.' ? "point" : "comma",
                Option.DECIMAL.of(usual == '.' ? "," : "."));
        return new Numbers(usual, false, commas && doubtful.indexOf(',') < 0 ? null : note);
    }

    /** Returns a number however the file might write it, or NaN. It is for weighing evidence, never for a result. */
    public static double roughly(String text) {
        String digits = text.indexOf('.') == text.lastIndexOf('.') ? text.replace(".", "") : text;
        if (!digits.isEmpty() && DIGITS.matchesAllOf(digits)) {
            return Double.parseDouble(text);
        }
        String bare = CharMatcher.anyOf("+> ").trimFrom(Labels.narrow(text));
        if (fits(bare, '.')) {
            return Double.parseDouble(rewritten(bare, '.'));
        }
        return fits(bare, ',') ? Double.parseDouble(rewritten(bare, ',')) : Double.NaN;
    }

    /** Returns the decimal mark, if the file or the settings show one. */
    public Optional<Character> mark() {
        return mark == UNKNOWN ? Optional.empty() : Optional.of(mark);
    }

    public Optional<Message> note() {
        return Optional.ofNullable(note);
    }

    /** Returns a number that is just digits and at most a decimal mark, or NaN. Nearly every cell ends here. */
    public double plain(Row row, int column) {
        byte[] bytes = row.bytes();
        int from = row.from(column);
        int to = row.to(column);
        char decimal = markOf(row, column);
        long digits = 0;
        int markAt = -1;
        for (int i = from; i < to; i++) {
            int digit = bytes[i] - '0';
            if (0 <= digit && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (bytes[i] == decimal && decimal != UNKNOWN && markAt < 0) {
                markAt = i;
            } else {
                return Double.NaN;
            }
        }
        int length = to - from - (markAt < 0 ? 0 : 1);
        if (length > EXACT_DIGITS) {
            return decimal == ',' ? Double.NaN : JavaDoubleParser.parseDouble(bytes, from, to - from);
        }
        // Both numbers are exact as doubles, so their quotient is correctly rounded.
        return length == 0 ? Double.NaN : digits / POWERS_OF_TEN[markAt < 0 ? 0 : to - markAt - 1];
    }

    /** Rewrites a number in any form as Java reads it, or returns nothing if the text is not a number. */
    public Optional<String> canonical(String text, Row row, int column) {
        char decimal = markOf(row, column);
        String signed = Labels.narrow(text).replace('−', '-');
        char own = onlyReading(signed);
        if (decimal != UNKNOWN && own != UNKNOWN && own != decimal) {
            throw new Problem(
                    column,
                    "{} does not fit the decimal mark \"{}\". Write all numbers one way, and use {} if that is not the mark.",
                    Message.quote(text),
                    decimal,
                    Option.DECIMAL);
        }
        if (decimal == UNKNOWN && isDoubtful(signed)) {
            throw new Problem(column, "{} could hold a decimal mark or a thousands separator.", Message.quote(text))
                    .offer(Option.DECIMAL.of("."), "If the mark is a point")
                    .offer(Option.DECIMAL.of(","), "If it is a comma");
        }
        char used = decimal == UNKNOWN ? (own == UNKNOWN ? '.' : own) : decimal;
        return fits(signed, used) ? Optional.of(rewritten(signed, used)) : Optional.empty();
    }

    private static String rewritten(String number, char mark) {
        return NOT_GROUPING.or(CharMatcher.is(mark)).retainFrom(number).replace(',', '.');
    }

    private char markOf(Row row, int column) {
        return typed && row.isNumber(column) ? '.' : mark;
    }

    /** Returns the one mark with which a text is a number, or {@link #UNKNOWN} if that is both or neither. */
    private static char onlyReading(String text) {
        boolean point = fits(text, '.');
        return point == fits(text, ',') ? UNKNOWN : point ? '.' : ',';
    }

    private static boolean isDoubtful(String text) {
        return hasMark(text) && fits(text, '.') && fits(text, ',');
    }

    private static boolean hasMark(String text) {
        return text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    }

    private static boolean fits(String text, char mark) {
        return text.length() < 400
                && (mark == '.' ? POINT : COMMA).matcher(text).matches();
    }

    /** Groups are of three digits, or of two and then three as in India. */
    private static Pattern pattern(char mark, char group) {
        String grouped = "[1-9]\\d{0,2}(?:[G\\h'’]\\d{3})+|[1-9]\\d?(?:[G]\\d\\d)+[G]\\d{3}";
        return Pattern.compile(("[+-]?(?:(?:\\d+|" + grouped + ")(?:[M]\\d*)?|[M]\\d+)(?:[eE][+-]?\\d{1,4})?")
                .replace('G', group)
                .replace('M', mark));
    }

    /** What the first rows say about the decimal mark. */
    private static final class Marks {
        private static final int ROWS_FOR_OTHER_COLUMNS = 200;

        private final boolean commas;
        private final int time;
        private final int[] numeric;
        private int rows;
        private char inNumbers = UNKNOWN;
        private char elsewhere = UNKNOWN;
        private boolean wholeTimes;
        private @Nullable String doubtful;

        Marks(int time, int[] numeric, boolean commas) {
            this.time = time;
            this.numeric = numeric;
            this.commas = commas;
        }

        /** Takes in a row, and says whether more are needed. */
        boolean weigh(Row row) {
            for (int column : numeric) {
                if (!isMarked(row, column)) {
                    wholeTimes |= column == time && row.to(column) > row.from(column);
                } else if (inNumbers == UNKNOWN) {
                    String text = CharMatcher.anyOf("+> ").trimFrom(row.text(column));
                    inNumbers = onlyReading(text);
                    doubtful = doubtful == null && isDoubtful(text) ? text : doubtful;
                }
            }
            // Other columns matter only to settle a doubt, and a comma-separated file has none.
            boolean others = rows++ < ROWS_FOR_OTHER_COLUMNS && !commas;
            for (int column = 0; others && elsewhere == UNKNOWN && column < row.count(); column++) {
                boolean decimalComma = isMarked(row, column) && onlyReading(row.text(column)) == ',';
                // A point may also be that of a version or a code, which says nothing.
                elsewhere = decimalComma ? ',' : UNKNOWN;
            }
            return inNumbers == UNKNOWN;
        }

        private boolean isMarked(Row row, int column) {
            for (int i = row.from(column); i < row.to(column); i++) {
                if (row.bytes()[i] == '.' || row.bytes()[i] == ',') {
                    return !row.isNumber(column);
                }
            }
            return false;
        }
    }
}
