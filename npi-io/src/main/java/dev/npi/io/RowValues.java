package dev.npi.io;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads the time and the counts of a row, and refuses those that are not. It is for one thread. */
final class RowValues {
    /** What {@link #time} and {@link #count} return for a cell that is missing, if such rows are to be skipped. */
    static final int MISSING = -1;

    private static final int LONG_TIME_BYTES = 13;
    private static final Pattern LEFT_OR_INTERVAL =
            Pattern.compile("[<≤]=?\\h*[\\d.,]+|[\\d.,]+\\h*(-|-\\h*[\\d.,]+)|[\\[(][\\d.,;\\h]+[\\])]");

    private final Plan plan;
    private final Numbers numbers;
    private final int timeColumn;
    private final int[] otherTimes;

    /** Whether the last time itself marked its unit as censored: by a plus sign, or by having no end. */
    boolean openEnded;
    /** Whether any time had enough digits to differ from another by mere rounding. */
    boolean sawLongTime;

    RowValues(Plan plan) {
        this.plan = plan;
        numbers = plan.numbers();
        timeColumn = plan.columns().of(Role.TIME);
        otherTimes = plan.columns().otherTimes();
    }

    double time(Cells row) {
        openEnded = false;
        if (timeColumn < 0) {
            return timeFromDates(row);
        }
        sawLongTime |= row.to(timeColumn) - row.from(timeColumn) >= LONG_TIME_BYTES;
        double plain = numbers.plain(row, timeColumn);
        double time = Double.isFinite(plain) ? plain : unusualTime(row);
        for (int column : otherTimes) {
            checkOtherTime(row, column, time);
        }
        return time;
    }

    /** Reads a count. A blank one is {@code ifBlank}, or missing if that is {@link #MISSING}. */
    long count(Cells row, int column, long ifBlank) {
        double plain = numbers.plain(row, column);
        if (row.to(column) - row.from(column) <= 15 && plain == Math.rint(plain)) {
            return (long) plain;
        }
        String text = row.text(column);
        if (text.isEmpty() && ifBlank != MISSING) {
            return ifBlank;
        }
        if (Labels.isMissing(text)) {
            return missing(text, column);
        }
        BigDecimal count =
                numbers.canonical(text, row, column).map(BigDecimal::new).orElse(BigDecimal.valueOf(-1));
        if (count.signum() < 0 || count.stripTrailingZeros().scale() > 0) {
            throw new Problem(
                    column,
                    Problem.quote(text) + " is not a count. A count is a whole number, 0 or more. If this"
                            + " column holds something else, leave it out with --ignore.");
        }
        if (count.compareTo(BigDecimal.valueOf(Limits.UNITS)) > 0) {
            throw Limits.manyUnits();
        }
        return count.longValueExact();
    }

    /** Refuses a missing cell, or returns {@link #MISSING} if its row is to be skipped. */
    int missing(String text, int column) {
        if (plan.settings().skipIncomplete) {
            return MISSING;
        }
        String asOf = column == plan.columns().of(Role.END) ? " censor running units with --as-of DATE," : "";
        throw new Problem(
                column,
                (text.isEmpty() ? "the cell is blank" : Problem.quote(text) + " is a missing value") + ". Fill it in,"
                        + asOf + " or drop such rows with --skip-incomplete.");
    }

    private double unusualTime(Cells row) {
        String text = row.text(timeColumn);
        if (Labels.isMissing(text)) {
            return missing(text, timeColumn);
        }
        openEnded = text.endsWith("+") || text.startsWith(">");
        String bare = text.endsWith("+") ? text.substring(0, text.length() - 1) : text.substring(openEnded ? 1 : 0);
        double time = numbers.canonical(bare.strip(), row, timeColumn)
                .map(Double::parseDouble)
                .orElseThrow(() -> new Problem(timeColumn, Problem.quote(text) + whyNotATime(text)));
        if (time < 0) {
            throw new Problem(timeColumn, text + " is negative. A lifetime must be 0 or more.");
        }
        if (Double.isInfinite(time)) {
            throw new Problem(
                    timeColumn, Problem.quote(text) + " is not finite. Give the time at which the unit was last seen.");
        }
        return time;
    }

    private static String whyNotATime(String text) {
        if (Dates.isDate(text)) {
            return " is a date, not a lifetime. Name two columns of dates with --start and --end.";
        }
        if (LEFT_OR_INTERVAL.matcher(text).matches()) {
            return " is left or interval censored. Only right censoring is supported: give exact times.";
        }
        return " is not a finite number. Write a lifetime like 1500 or 2.5, or name the right column with --time.";
    }

    private void checkOtherTime(Cells row, int column, double time) {
        double other = numbers.plain(row, column);
        if (Double.isNaN(other) && row.to(column) > row.from(column)) {
            other = Objects.requireNonNullElse(Doubles.tryParse(row.text(column).replace(',', '.')), 0.0);
        }
        boolean entry = Headers.suggestsDelayedEntry(plan.layout().headers().get(column));
        if (time != MISSING && other > 0 && (entry || other != time)) {
            throw new Problem(
                    column,
                    Problem.quote(row.text(column)) + " suggests "
                            + (entry ? "delayed entry (left truncation)" : "left or interval censoring")
                            + ", which is not supported. If the column means something else, leave it out with --ignore.");
        }
    }

    private double timeFromDates(Cells row) {
        int startColumn = plan.columns().of(Role.START);
        int endColumn = plan.columns().of(Role.END);
        String start = row.text(startColumn);
        String end = row.text(endColumn);
        LocalDate asOf = plan.settings().asOf;
        if (Labels.isMissing(start)) {
            return missing(start, startColumn);
        }
        double to;
        if (!Labels.isMissing(end)) {
            to = plan.dates().days(end, endColumn);
        } else if (asOf == null) {
            return missing(end, endColumn);
        } else {
            openEnded = true;
            to = (double) asOf.toEpochDay();
        }
        double time = Dates.between(plan.dates().days(start, startColumn), to);
        if (time < 0) {
            throw new Problem(
                    endColumn,
                    (openEnded ? "--as-of " + asOf : Problem.quote(end)) + " is before the start, "
                            + Problem.quote(start) + ", so the lifetime is negative. Correct one of them.");
        }
        return time;
    }
}
