package dev.npi.io.internal.value;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import dev.npi.core.spi.Words;
import dev.npi.io.internal.DateOrder;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.table.Table;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates, with an optional time of day, as days since 1970. No time zone or locale has a say. */
public final class Dates {
    private static final double SECONDS_A_DAY = 86_400;
    private static final List<String> MONTHS =
            Stream.of(Month.values()).map(Words::constant).toList();
    private static final String MONTH = "(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{Alpha}{0,6}";
    private static final String CLOCK =
            "(?:[Tt,\\h]+(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d+)?))?"
                    + "\\h*(?<half>[AaPp][Mm])?\\h*(?:Z|UTC|(?<zone>[+-]\\d\\d(?::?\\d\\d)?))?)?";
    private static final Pattern PARTS =
            Pattern.compile("(\\d{1,4}|" + MONTH + ")([-/.,\\h]+)(\\d\\d?|" + MONTH + ")[-/.,\\h]+(\\d{1,4})" + CLOCK);
    private static final Pattern MONTH_FIRST = Pattern.compile(MONTH);
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4}(?=\\d{4})|\\d\\d(?=\\p{Alpha}))()(\\d\\d|\\p{Alpha}{3})(\\d{2,4})" + CLOCK);

    private static final CharMatcher DATE_MARKS = CharMatcher.anyOf("/.-");
    private static final CharMatcher MASK = DATE_MARKS.or(CharMatcher.anyOf(" _:0"));

    private @Nullable DateOrder order;
    private final boolean given;

    /** Takes the order from the settings, or else from the first date in the head that shows it. */
    public Dates(Table table, int[] columns, Settings settings) {
        order = settings.value(Option.DATE_FORMAT).map(DateOrder::of).orElse(null);
        given = order != null;
        if (!given && columns.length > 0) {
            table.visitHead(row -> {
                for (int column : columns) {
                    order = order == null ? shownOrder(row.text(column)) : order;
                }
                return order == null;
            });
        }
    }

    private Dates(DateOrder order) {
        this.order = order;
        given = true;
    }

    public static boolean isDate(String text) {
        return match(text) != null;
    }

    /** Says whether a text is a date with nothing filled in, such as "/  /" or 0000-00-00. */
    public static boolean isMask(String text) {
        return MASK.matchesAllOf(text) && DATE_MARKS.countIn(text) >= 2;
    }

    /** Returns by how much of a day the zone that a date names is ahead of UTC. */
    public static double zone(String text) {
        Matcher date = match(text);
        return date == null ? 0 : zoneSeconds(date) / SECONDS_A_DAY;
    }

    /** Returns the days of some texts, or NaN, in whichever order fits most of them. It is for evidence, never for a result. */
    public static double[] roughly(String[] texts) {
        return Stream.of(DateOrder.DMY, DateOrder.MDY)
                .map(Dates::new)
                .map(dates -> Stream.of(texts).mapToDouble(dates::daysOrNaN).toArray())
                .min(Comparator.comparing(
                        days -> DoubleStream.of(days).filter(Double::isNaN).count()))
                .orElseThrow();
    }

    private double daysOrNaN(String text) {
        try {
            return days(text, -1);
        } catch (Problem e) {
            return Double.NaN;
        }
    }

    /** Says whether a text starts with the name of a month. */
    public static boolean namesMonth(String text) {
        return MONTH_FIRST.matcher(text).lookingAt();
    }

    /** Returns the order that was given or that the file shows, if any. */
    public Optional<DateOrder> order() {
        return Optional.ofNullable(order);
    }

    public double days(String text, int column) {
        Matcher date = match(text);
        if (date == null) {
            throw new Problem(column, "{} is not a date. Write it like 2024-12-31.", Message.quote(text));
        }
        DateOrder used = orderOf(date);
        if (used == null) {
            throw new Problem(column, "the order of day, month and year in {} is unclear.", Message.quote(text))
                    .offer(Option.DATE_FORMAT.of("dd/MM/yyyy"), "If the day comes first")
                    .offer(Option.DATE_FORMAT.of("MM/dd/yyyy"), "If the month does")
                    .offer(Option.DATE_FORMAT.of("yy/MM/dd"), "If the year does");
        }
        try {
            String year = date.group(used == DateOrder.YMD ? 1 : 4);
            String month = date.group(used == DateOrder.MDY ? 1 : 3);
            String day = date.group(used == DateOrder.DMY ? 1 : used == DateOrder.MDY ? 3 : 4);
            return LocalDate.of(year(year), month(month), Integer.parseInt(day)).toEpochDay()
                    + seconds(date) / SECONDS_A_DAY;
        } catch (DateTimeException | NumberFormatException e) {
            throw new Problem(
                    column,
                    "{} is not a date in the order {}. Correct it, or give the order with {}.",
                    Message.quote(text),
                    Words.constant(used),
                    Option.DATE_FORMAT);
        }
    }

    /** Returns the days between two dates, to the millisecond, so that equal spans are equal times. */
    public static double between(double start, double end) {
        return Math.rint((end - start) * SECONDS_A_DAY * 1000) / (SECONDS_A_DAY * 1000);
    }

    private static @Nullable Matcher match(String text) {
        Matcher parts = PARTS.matcher(text);
        if (parts.matches()) {
            return parts;
        }
        Matcher compact = COMPACT.matcher(text);
        return compact.matches() ? compact : null;
    }

    private @Nullable DateOrder orderOf(Matcher date) {
        if (Character.isLetter(date.group(1).charAt(0))) {
            return DateOrder.MDY;
        }
        if (date.group(1).length() == 4) {
            return DateOrder.YMD;
        }
        if (date.group(4).length() != 4) {
            return given ? order : null;
        }
        if (Character.isLetter(date.group(3).charAt(0))) {
            return DateOrder.DMY;
        }
        // Nobody writes the month first with points.
        return order == null && date.group(2).startsWith(".") ? DateOrder.DMY : order;
    }

    private static @Nullable DateOrder shownOrder(String text) {
        Matcher date = match(text);
        if (date == null
                || date.group(1).length() > 2
                || date.group(3).length() > 2
                || date.group(4).length() != 4) {
            return null;
        }
        if (Integer.parseInt(date.group(1)) > 12) {
            return DateOrder.DMY;
        }
        return Integer.parseInt(date.group(3)) > 12 ? DateOrder.MDY : null;
    }

    /** Two digits are a year from 1969 to 2068, as in POSIX. */
    private static int year(String text) {
        int year = Integer.parseInt(text);
        if (text.length() % 2 == 1) {
            throw new DateTimeException("A year has two or four digits.");
        }
        return text.length() == 4 ? year : year + (year < 69 ? 2000 : 1900);
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : 1 + Iterables.indexOf(MONTHS, month -> month.startsWith(text.toLowerCase(Locale.ROOT)));
    }

    private static double seconds(Matcher date) {
        if (date.group("hour") == null) {
            return 0;
        }
        int hour = Integer.parseInt(date.group("hour"));
        if (date.group("half") != null) {
            hour = hour % 12 + (date.group("half").equalsIgnoreCase("pm") ? 12 : 0);
        }
        return LocalTime.of(hour, Integer.parseInt(date.group("minute"))).toSecondOfDay()
                + (date.group("second") == null ? 0 : Double.parseDouble(date.group("second")))
                - zoneSeconds(date);
    }

    private static int zoneSeconds(Matcher date) {
        return date.group("zone") == null
                ? 0
                : ZoneOffset.of(date.group("zone")).getTotalSeconds();
    }
}
