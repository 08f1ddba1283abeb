package dev.npi.io.internal.table;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A sheet stores dates and durations as numbers of days, and only a cell's format tells them from other numbers. */
final class CellFormats {
    /** Excel stores 8.03 as 8.0299999999999994, and shows 15 digits. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general|standard");
    private static final Pattern DATE_OR_TIME = Pattern.compile("[ymdhs]");
    private static final Pattern DATE = Pattern.compile("[yd]|mmm");
    private static final double MILLIS_A_DAY = 86_400_000;
    private static final double MILLIS_AN_HOUR = 3_600_000;
    /** The day after 9999-12-31. */
    private static final double END_OF_DATES = 2_958_466;
    /** Excel counts a 29 February 1900 as day 60. */
    private static final int FALSE_LEAP_DAY = 60;

    boolean countsFrom1904;
    private final List<CellKind> kindByStyle = new ArrayList<>();

    /** Takes in the styles part. Without one, every number is plain. */
    void read(Xml xml) {
        Map<Integer, String> patterns = new HashMap<>();
        while (xml.nextWithin(0)) {
            int section = xml.depth();
            if (xml.name().equals("numFmts")) {
                while (xml.nextWithin(section, "numFmt")) {
                    patterns.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
                }
            } else if (xml.name().equals("cellXfs")) {
                while (xml.nextWithin(section, "xf")) {
                    int id = xml.number("numFmtId", 0);
                    String pattern = patterns.get(id);
                    kindByStyle.add(pattern == null ? builtIn(id) : kindOf(pattern));
                }
            }
        }
    }

    /** Returns the cell for a stored number. */
    SheetCell number(String stored, int style) {
        BigDecimal number;
        try {
            number = new BigDecimal(stored.strip());
        } catch (NumberFormatException e) {
            return new SheetCell(CellKind.TEXT, stored);
        }
        double days = number.doubleValue();
        CellKind kind =
                style < kindByStyle.size() && Math.abs(days) < END_OF_DATES ? kindByStyle.get(style) : CellKind.NUMBER;
        return switch (kind) {
            case DATE -> new SheetCell(kind, date(days));
            case DURATION -> hours(days * MILLIS_A_DAY);
            default -> new SheetCell(kind, plain(number));
        };
    }

    /** Returns the cell for a date, a time of day or a duration that is stored as in ISO 8601. */
    static SheetCell iso(String stored) {
        try {
            if (stored.startsWith("P")) {
                return hours((double) Duration.parse(stored).toMillis());
            }
            return stored.matches("T?\\d\\d:[\\d:.]+Z?")
                    ? hours(LocalTime.parse(CharMatcher.anyOf("TZ").trimFrom(stored))
                                    .toNanoOfDay()
                            / 1e6)
                    : new SheetCell(CellKind.DATE, stored);
        } catch (DateTimeException | ArithmeticException e) {
            return new SheetCell(CellKind.TEXT, stored);
        }
    }

    private static SheetCell hours(double millis) {
        return new SheetCell(CellKind.DURATION, plain(BigDecimal.valueOf(Math.rint(millis) / MILLIS_AN_HOUR)));
    }

    private static String plain(BigDecimal stored) {
        if (stored.scale() == 0) {
            return stored.toPlainString();
        }
        BigDecimal rounded = stored.round(SHOWN_DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 30 ? rounded.toPlainString() : rounded.toString();
    }

    private String date(double days) {
        LocalDate dayZero =
                countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days <= FALSE_LEAP_DAY ? 31 : 30);
        LocalDateTime date = dayZero.atStartOfDay().plus(Math.round(days * MILLIS_A_DAY), ChronoUnit.MILLIS);
        return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? date.toLocalDate().toString()
                : date.toString();
    }

    /** These formats have no pattern in the file. Those from 27 to 36 and from 50 are of East Asian versions. */
    private static CellKind builtIn(int id) {
        if ((18 <= id && id <= 21) || (45 <= id && id <= 47)) {
            return CellKind.DURATION;
        }
        return (14 <= id && id <= 22) || (27 <= id && id <= 36) || (50 <= id && id <= 58)
                ? CellKind.DATE
                : CellKind.NUMBER;
    }

    private static CellKind kindOf(String pattern) {
        String codes = LITERALS.matcher(pattern.toLowerCase(Locale.ROOT)).replaceAll("");
        if (DATE.matcher(codes).find()) {
            return CellKind.DATE;
        }
        return DATE_OR_TIME.matcher(codes).find() ? CellKind.DURATION : CellKind.NUMBER;
    }
}
