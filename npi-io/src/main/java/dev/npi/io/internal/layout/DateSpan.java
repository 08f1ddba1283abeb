package dev.npi.io.internal.layout;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.END;
import static dev.npi.io.Role.START;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.table.CellKind;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Dates;
import dev.npi.io.internal.value.Labels;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The time runs from a start to an end, which are both dates or both day numbers. */
final class DateSpan extends Clock {
    /** Databases write a date such as 9999-12-31 for an end that has not come. */
    private static final long NO_REAL_DATE = LocalDate.of(2500, 1, 1).toEpochDay();
    /** Greater numbers are more likely dates such as 240131, or seconds, unless they are Julian days. */
    private static final Pattern DAY_NUMBER = Pattern.compile("-?(\\d{1,5}|24\\d{5})(\\.\\d+)?");

    /** The start of rows that have none, as in a log. It is before any date. */
    private static final String NO_START = "-99999";

    /** The days on which the last time started and ended, counted from 1970 if they are dates. */
    double startDay;

    double endDay;
    /** Whether the last row had dates, and not day numbers. */
    boolean readsDates;

    private final Evidence evidence;
    private final Plan plan;
    private final RowValues values;
    private final int startColumn;
    private final int endColumn;
    private final int lastSeenColumn;
    private final @Nullable LocalDate asOf;

    DateSpan(Plan plan, RowValues values) {
        this.plan = plan;
        this.values = values;
        evidence = plan.evidence();
        startColumn = plan.columns().of(START);
        endColumn = plan.columns().of(END);
        lastSeenColumn = plan.columns().of(CENSORED_TIME);
        asOf = plan.settings().asOf();
    }

    @Override
    double time(Row row, long position) {
        String start = startColumn < 0 ? NO_START : row.text(startColumn);
        if (isMissing(start)) {
            return values.missing(row, startColumn);
        }
        // "Unknown" may be the end of a unit that failed, so it is not taken for one that has no end.
        boolean open = isBlank(row, endColumn);
        int column = open && lastSeenColumn >= 0 && (asOf == null || !isBlank(row, lastSeenColumn))
                ? lastSeenColumn
                : endColumn;
        String end = row.text(column);
        ending = open ? Ending.OPEN : Ending.STATED;
        boolean endless = isMissing(end);
        if (endless && (asOf == null || !isBlank(row, column))) {
            if (open
                    && column == endColumn
                    && startColumn >= 0
                    && !plan.settings().has(Option.SKIP_INCOMPLETE)) {
                throw unended("the cell is blank.");
            }
            return values.missing(row, column);
        }
        BigDecimal firstDay = dayNumber(row, startColumn < 0 ? column : startColumn);
        readsDates = firstDay == null;
        if (firstDay != null) {
            return betweenDayNumbers(row, startColumn < 0 ? new BigDecimal(NO_START) : firstDay, column);
        }
        startDay = startColumn < 0 ? Double.parseDouble(NO_START) : plan.dates().days(start, startColumn);
        endDay = endless ? 0 : plan.dates().days(end, column);
        if (asOf != null && (endless || isLate(endDay, end, asOf))) {
            ending = open ? Ending.OPEN : Ending.CUT_OFF;
            endDay = (double) asOf.toEpochDay();
            return isLate(startDay, start, asOf) ? startsLate(row) : Math.max(0, Dates.between(startDay, endDay));
        }
        if (endDay >= NO_REAL_DATE) {
            throw unended(Message.quote(end) + " stands for no end.");
        }
        return checked(Dates.between(startDay, endDay), row, column);
    }

    /** The whole of the last day counts, in the zone in which the date is written. */
    private static boolean isLate(double day, String text, LocalDate asOf) {
        return day >= asOf.toEpochDay() && day + Dates.zone(text) >= asOf.toEpochDay() + 1;
    }

    private double startsLate(Row row) {
        if (plan.settings().has(Option.SKIP_INCOMPLETE)) {
            return values.missing(row, startColumn);
        }
        throw new Problem(
                        startColumn,
                        "the date {} of {} is before the start, {}. Correct one of them.",
                        String.valueOf(asOf),
                        Option.AS_OF,
                        Message.quote(row.text(startColumn)))
                .offer(Option.SKIP_INCOMPLETE.of(), "To drop the units that start later");
    }

    /** The last date in the file is known only if all its rows were sampled. */
    private Problem unended(String what) {
        OptionalDouble last = plan.columns()
                .of(START, END)
                .filter(column -> evidence.sample().isComplete())
                .mapToObj(evidence::values)
                .flatMapToDouble(dates -> dates.rows().mapToDouble(dates::day))
                .filter(day -> day < NO_REAL_DATE)
                .max();
        return new Problem(endColumn, "{}", what)
                .offer(
                        last.isEmpty()
                                ? Cure.NONE
                                : Option.AS_OF.of(LocalDate.ofEpochDay((long) last.getAsDouble())
                                        .toString()),
                        "If such units were still running, and the data were taken on the last date in the file")
                .then(
                        "{} gives the date at which the data were taken, and {} drops such rows.",
                        Option.AS_OF,
                        Option.SKIP_INCOMPLETE);
    }

    @Override
    String label() {
        Profile starts = evidence.values(startColumn < 0 ? endColumn : startColumn);
        if (starts.holdsDates() || !starts.isNumeric()) {
            return "Days";
        }
        return plan.columns()
                .of(END, START)
                .mapToObj(column -> evidence.header(column).unit())
                .flatMap(Optional::stream)
                .findFirst()
                .map(RowValues::asLabel)
                .orElse(starts.numbers().allMatch(year -> 1900 <= year && year <= 2100) ? "Years" : "Days");
    }

    private double betweenDayNumbers(Row row, BigDecimal firstDay, int column) {
        if (asOf != null) {
            throw new Problem(
                    startColumn,
                    "day numbers cannot be compared with a date. Fill in the missing ends, and leave out {}.",
                    Option.AS_OF);
        }
        BigDecimal lastDay = dayNumber(row, column);
        if (lastDay == null) {
            throw new Problem(
                    column,
                    "{} is not a day number, as the start is. Write both as dates, or both as numbers.",
                    Message.quote(row.text(column)));
        }
        startDay = firstDay.doubleValue();
        endDay = lastDay.doubleValue();
        // Subtracting the decimals as written makes equal spans equal times.
        return checked(lastDay.subtract(firstDay).doubleValue(), row, column);
    }

    private double checked(double time, Row row, int column) {
        if (time < 0) {
            throw new Problem(
                    column,
                    "{} is before the start, {}, so the lifetime is negative. Correct one of them.",
                    Message.quote(row.text(column)),
                    Message.quote(startColumn < 0 ? "1700-01-01" : row.text(startColumn)));
        }
        return time;
    }

    private @Nullable BigDecimal dayNumber(Row row, int column) {
        String text = row.text(column);
        if (row.kind(column) == CellKind.DURATION
                || text.indexOf('-', 1) > 0
                || text.indexOf('/') > 0
                || Dates.isDate(text)) {
            return null;
        }
        return plan.numbers()
                .canonical(text, row, column)
                .filter(number -> DAY_NUMBER.matcher(number).matches())
                .map(BigDecimal::new)
                .orElse(null);
    }

    private boolean isBlank(Row row, int column) {
        String text = row.text(column);
        return isMissing(text) && (Dates.isMask(text) || values.isBlank(row, column));
    }

    private static boolean isMissing(String text) {
        return Dates.isMask(text)
                || ((text.isEmpty() || !Character.isDigit(text.charAt(0))) && Labels.isNotKnown(text));
    }
}
