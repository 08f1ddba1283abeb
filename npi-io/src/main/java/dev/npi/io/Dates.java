package dev.npi.io;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import dev.npi.core.spi.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates, with an optional time of day, as days since 1970. No time zone or locale has a say. */
final class Dates {
    private static final double SECONDS_A_DAY = 86_400;
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");
    private static final String MONTH = "(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{Alpha}{0,6}";
    private static final String CLOCK =
            "(?:[Tt,\\h]+(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:\\.\\d+)?))?"
                    + "\\h*(?<half>[AaPp][Mm])?\\h*(?:Z|UTC|(?<zone>[+-]\\d\\d(?::?\\d\\d)?))?)?";
    private static final Pattern PARTS =
            Pattern.compile("(\\d{1,4}|" + MONTH + ")([-/.,\\h]+)(\\d\\d?|" + MONTH + ")[-/.,\\h]+(\\d{1,4})" + CLOCK);
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4}(?=\\d{4})|\\d\\d(?=\\p{Alpha}))()(\\d\\d|\\p{Alpha}{3})(\\d{2,4})" + CLOCK);

    /** The order of the three parts of a date. */
    enum Order {
        DMY,
        MDY,
        YMD;

        static Order of(String format) {
            String letters = CharMatcher.anyOf("dmy")
                    .retainFrom(
                            format.toLowerCase(Locale.ROOT).replace("%b", "m").replace('u', 'y'));
            String order =
                    letters.chars().distinct().mapToObj(Character::toString).collect(joining());
            return Stream.of(values())
                    .filter(known -> known.name().equalsIgnoreCase(order))
                    .findFirst()
                    .orElseThrow(
                            () -> new IllegalArgumentException(
                                    "The date format \"" + format
                                            + "\" must give the order of day, month and year, as dd/MM/yyyy, MM/dd/yyyy or yyyy-MM-dd do."));
        }
    }

    private @Nullable Order order;
    private final boolean given;

    /** Takes the order from the settings, or else from the first date in the head that shows it. */
    Dates(Heading layout, Columns columns, Block head, Settings settings) {
        order = settings.dateOrder;
        given = order != null;
        if (!given && columns.has(Role.START)) {
            layout.visit(head, row -> {
                order = shownOrder(row.text(columns.of(Role.START)));
                order = order == null ? shownOrder(row.text(columns.of(Role.END))) : order;
                return order == null;
            });
        }
    }

    static boolean isDate(String text) {
        return match(text) != null;
    }

    double days(String text, int column) {
        Matcher date = match(text);
        if (date == null) {
            throw new Problem(column, Problem.quote(text) + " is not a date. Write it like 2024-12-31.");
        }
        Order used = orderOf(date);
        if (used == null) {
            throw new Problem(
                    column,
                    "the order of day, month and year in " + Problem.quote(text)
                            + " is unclear. Give it with --date-format, as dd/MM/yyyy or MM/dd/yyyy.");
        }
        try {
            String year = date.group(used == Order.YMD ? 1 : 4);
            String month = date.group(used == Order.MDY ? 1 : 3);
            String day = date.group(used == Order.DMY ? 1 : used == Order.MDY ? 3 : 4);
            return LocalDate.of(year(year), month(month), Integer.parseInt(day)).toEpochDay()
                    + seconds(date) / SECONDS_A_DAY;
        } catch (DateTimeException | NumberFormatException e) {
            throw new Problem(
                    column,
                    Problem.quote(text) + " is not a date in the order " + Words.constant(used)
                            + ". Correct it, or give the order with --date-format.");
        }
    }

    /** Returns the days between two dates, to the millisecond, so that equal spans are equal times. */
    static double between(double start, double end) {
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

    private @Nullable Order orderOf(Matcher date) {
        if (Character.isLetter(date.group(1).charAt(0))) {
            return Order.MDY;
        }
        if (date.group(1).length() == 4) {
            return Order.YMD;
        }
        if (date.group(4).length() != 4) {
            return given ? order : null;
        }
        if (Character.isLetter(date.group(3).charAt(0))) {
            return Order.DMY;
        }
        // Nobody writes the month first with points.
        return order == null && date.group(2).startsWith(".") ? Order.DMY : order;
    }

    private static @Nullable Order shownOrder(String text) {
        Matcher date = match(text);
        if (date == null
                || date.group(1).length() > 2
                || date.group(3).length() > 2
                || date.group(4).length() != 4) {
            return null;
        }
        if (Integer.parseInt(date.group(1)) > 12) {
            return Order.DMY;
        }
        return Integer.parseInt(date.group(3)) > 12 ? Order.MDY : null;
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
                - (date.group("zone") == null
                        ? 0
                        : ZoneOffset.of(date.group("zone")).getTotalSeconds());
    }
}
