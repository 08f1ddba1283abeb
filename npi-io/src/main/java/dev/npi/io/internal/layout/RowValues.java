package dev.npi.io.internal.layout;

import static dev.npi.io.Role.END;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;

import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.GapAdvice;
import dev.npi.io.internal.meaning.Sample;
import dev.npi.io.internal.table.CellKind;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Dates;
import dev.npi.io.internal.value.Labels;
import dev.npi.io.internal.value.Numbers;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the times, counts and names in a row, and refuses those that are not. It is for one thread. */
final class RowValues {
    /** What {@link #time} and {@link #count} return for a cell that is missing, if such rows are to be skipped. */
    static final int MISSING = -1;

    private static final int LONG_TIME_BYTES = 13;
    private static final Pattern ENDLESS = Pattern.compile("(?i)[+-]?(inf|infinity|∞)|-1([.,]0+)?");
    private static final Pattern LEFT_OR_INTERVAL =
            Pattern.compile("[<≤]=?\\h*[\\d.,]+|[\\d.,]+\\h*(-|-\\h*[\\d.,]+)|[\\[(][\\d.,;\\h]+[\\])]");

    private final Evidence evidence;
    private final Numbers numbers;

    /** Whether the last time marked its unit as censored, by a plus sign. */
    boolean openEnded;
    /** Whether any time had enough digits to differ from another by mere rounding. */
    boolean sawLongTime;
    /** The column of the last cell that was missing. */
    int gapColumn = -1;
    /** The position of the first name that was not UTF-8, and that name as it was read. */
    Map.@Nullable Entry<Long, String> inCodePage;

    RowValues(Plan plan) {
        evidence = plan.evidence();
        numbers = plan.numbers();
    }

    /** Returns "Days" for "day" or "days". */
    static String asLabel(String unit) {
        String plural = unit.matches("second|minute|hour|day|week|month|year|cycle") ? unit + "s" : unit;
        return plural.length() <= 2 ? plural : plural.substring(0, 1).toUpperCase(Locale.ROOT) + plural.substring(1);
    }

    double time(Row row, int column) {
        openEnded = false;
        sawLongTime |= row.to(column) - row.from(column) >= LONG_TIME_BYTES;
        double plain = numbers.plain(row, column);
        return Double.isFinite(plain) ? plain : unusualTime(row, column);
    }

    /** Reads an age that cannot be marked as censored. */
    double exactTime(Row row, int column) {
        double time = time(row, column);
        if (openEnded) {
            throw new Problem(
                    column, "{} is not a plain age. Write it like 1500 or 2.5.", Message.quote(row.text(column)));
        }
        return time;
    }

    /** Says whether a cell stands for no limit: it is blank, infinite or -1. */
    boolean isEndless(Row row, int column) {
        return !Double.isFinite(numbers.plain(row, column))
                && (isBlank(row, column)
                        || row.text(column).equals("*")
                        || ENDLESS.matcher(row.text(column)).matches());
    }

    /** Reads a count. A blank one is {@code ifBlank}, or missing if that is {@link #MISSING}. */
    long count(Row row, int column, long ifBlank) {
        double plain = numbers.plain(row, column);
        if (row.to(column) - row.from(column) <= 15 && plain == Math.rint(plain)) {
            return (long) plain;
        }
        String text = row.text(column);
        if (text.isEmpty() && ifBlank != MISSING) {
            return ifBlank;
        }
        if (Labels.isNotKnown(text) || Labels.isError(row, column)) {
            return missing(row, column);
        }
        BigDecimal count =
                numbers.canonical(text, row, column).map(BigDecimal::new).orElse(BigDecimal.valueOf(-1));
        if (count.signum() < 0 || count.stripTrailingZeros().scale() > 0) {
            throw new Problem(column, "{} is not a count. A count is a whole number, 0 or more.", Message.quote(text))
                    .offer(evidence.ignore(column), "If the column means something else");
        }
        if (count.compareTo(BigDecimal.valueOf(Limits.UNITS)) > 0) {
            throw Limits.manyUnits();
        }
        return count.longValueExact();
    }

    /** Returns the label in a column, or "" if that is -1. */
    String name(Row row, long position, int column) {
        String name = Labels.name(row, column);
        if (column >= 0 && inCodePage == null && row.isInCodePage(column)) {
            inCodePage = Map.entry(position, name);
        }
        return name;
    }

    /** Says whether a cell shows that there is no value. An error does not, and neither does a word such as "Unknown". */
    boolean isBlank(Row row, int column) {
        if (!Double.isNaN(numbers.plain(row, column))) {
            return false;
        }
        String text = row.text(column);
        return text.isEmpty() || (Labels.isInapplicable(text) && !Labels.isError(row, column));
    }

    /** Refuses a missing cell, or returns {@link #MISSING} if its row is to be skipped. */
    int missing(Row row, int column) {
        if (!evidence.settings().has(Option.SKIP_INCOMPLETE)) {
            throw new GapAdvice(evidence).refusal(row, column);
        }
        gapColumn = column;
        return MISSING;
    }

    /** Says whether the times are a sheet's durations, which are in hours. */
    boolean areDurations() {
        Sample sample = evidence.sample();
        return evidence.table().sheet().isPresent()
                && evidence.columns()
                        .times()
                        .anyMatch(column -> IntStream.range(0, sample.size())
                                .anyMatch(row -> sample.row(row).kind(column) == CellKind.DURATION));
    }

    /** Returns the unit of several columns of times, if they show one. */
    Optional<String> commonUnit() {
        return areDurations()
                ? Optional.of("Hours")
                : evidence.columns()
                        .times()
                        .mapToObj(column -> evidence.header(column).unit())
                        .flatMap(Optional::stream)
                        .findFirst()
                        .map(RowValues::asLabel);
    }

    private double unusualTime(Row row, int column) {
        String text = row.text(column);
        if (Labels.isNotKnown(text) || Labels.isError(row, column)) {
            return missing(row, column);
        }
        String narrow = Labels.narrow(text);
        openEnded = narrow.endsWith("+") || narrow.startsWith(">");
        String bare =
                narrow.endsWith("+") ? narrow.substring(0, narrow.length() - 1) : narrow.substring(openEnded ? 1 : 0);
        double time = numbers.canonical(bare.strip(), row, column)
                .map(Double::parseDouble)
                .orElseThrow(() -> notATime(text, column));
        if (time < 0) {
            throw new Problem(column, "{} is negative. A lifetime must be 0 or more.", text);
        }
        if (Double.isInfinite(time)) {
            throw new Problem(
                    column, "{} is not finite. Give the time at which the unit was last seen.", Message.quote(text));
        }
        return time;
    }

    private static Problem notATime(String text, int column) {
        String quoted = Message.quote(text);
        if (Dates.isDate(text)) {
            return new Problem(
                    column,
                    "{} is a date, not a lifetime. Name two columns of dates with {} and {}.",
                    quoted,
                    START,
                    END);
        }
        if (LEFT_OR_INTERVAL.matcher(text).matches()) {
            return new Problem(
                    column,
                    "{} is left or interval censored. Put the two ages in columns of their own, and name them with {} and {}.",
                    quoted,
                    LOWER,
                    UPPER);
        }
        return new Problem(
                column,
                "{} is not a finite number. Write a lifetime like 1500 or 2.5, or name the right column with {}.",
                quoted,
                TIME);
    }
}
