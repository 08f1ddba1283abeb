package dev.npi.io.internal.layout;

import static dev.npi.io.Role.END;
import static dev.npi.io.Role.START;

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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The time runs from a start to an end, which are both dates or both day numbers. */
final class DateSpan extends Clock {
    /** Databases write a date such as 9999-12-31 for an end that has not come. */
    private static final long NO_REAL_DATE = LocalDate.of(2500, 1, 1).toEpochDay();
    /** Greater numbers are more likely dates such as 240131, or seconds, unless they are Julian days. */
    private static final Pattern DAY_NUMBER = Pattern.compile("-?(\\d{1,5}|24\\d{5})(\\.\\d+)?");

    /** The day on which the last time ended, counted from 1970 if it is a date. */
    double endDay;

    private final Evidence evidence;
    private final Plan plan;
    private final RowValues values;
    private final int startColumn;
    private final int endColumn;
    private final @Nullable LocalDate asOf;

    DateSpan(Plan plan, RowValues values) {
        this.plan = plan;
        this.values = values;
        evidence = plan.evidence();
        startColumn = plan.columns().of(START);
        endColumn = plan.columns().of(END);
        asOf = plan.settings().asOf();
    }

    @Override
    double time(Row row, long position) {
        ending = Ending.STATED;
        String start = row.text(startColumn);
        String end = row.text(endColumn);
        if (isMissing(start)) {
            return values.missing(row, startColumn);
        }
        // "Unknown" may be the end of a unit that failed, so it is not taken for one that has no end.
        boolean open = isMissing(end);
        if (open && (asOf == null || !values.isBlank(row, endColumn))) {
            return values.missing(row, endColumn);
        }
        BigDecimal firstDay = dayNumber(row, startColumn, start);
        if (firstDay != null) {
            return betweenDayNumbers(row, firstDay, start, end);
        }
        double from = plan.dates().days(start, startColumn);
        double to = open ? 0 : plan.dates().days(end, endColumn);
        if (asOf != null && (open || to >= asOf.toEpochDay() + 1)) {
            ending = open ? Ending.OPEN : Ending.CUT_OFF;
            to = (double) asOf.toEpochDay();
        } else if (to >= NO_REAL_DATE) {
            throw new Problem(
                    endColumn,
                    "{} stands for no end. Give the date at which the data were taken with {}.",
                    Message.quote(end),
                    Option.AS_OF);
        }
        endDay = to;
        double time = Dates.between(from, to);
        if (time < 0 && ending != Ending.STATED) {
            if (plan.settings().has(Option.SKIP_INCOMPLETE)) {
                return values.missing(row, startColumn);
            }
            throw new Problem(
                    startColumn,
                    "the date {} of {} is before the start, {}. Correct one of them, or use {} to drop the units that start later.",
                    String.valueOf(asOf),
                    Option.AS_OF,
                    Message.quote(start),
                    Option.SKIP_INCOMPLETE.of());
        }
        return checked(time, start, end);
    }

    @Override
    String label() {
        Profile starts = evidence.values(startColumn);
        if (starts.holdsDates() || !starts.isNumeric()) {
            return "Days";
        }
        return IntStream.of(endColumn, startColumn)
                .mapToObj(column -> evidence.header(column).unit())
                .flatMap(Optional::stream)
                .findFirst()
                .map(RowValues::asLabel)
                .orElse(starts.numbers().allMatch(year -> 1900 <= year && year <= 2100) ? "Years" : "Days");
    }

    private double betweenDayNumbers(Row row, BigDecimal firstDay, String start, String end) {
        if (asOf != null) {
            throw new Problem(
                    startColumn,
                    "{} is a day number, which cannot be compared with a date. Fill in the missing ends, and leave out {}.",
                    Message.quote(start),
                    Option.AS_OF);
        }
        BigDecimal lastDay = dayNumber(row, endColumn, end);
        if (lastDay == null) {
            throw new Problem(
                    endColumn,
                    "{} is not a day number, as the start is. Write both as dates, or both as numbers.",
                    Message.quote(end));
        }
        endDay = lastDay.doubleValue();
        // Subtracting the decimals as written makes equal spans equal times.
        return checked(lastDay.subtract(firstDay).doubleValue(), start, end);
    }

    private double checked(double time, String start, String end) {
        if (time < 0) {
            throw new Problem(
                    endColumn,
                    "{} is before the start, {}, so the lifetime is negative. Correct one of them.",
                    Message.quote(end),
                    Message.quote(start));
        }
        return time;
    }

    private @Nullable BigDecimal dayNumber(Row row, int column, String text) {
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

    private static boolean isMissing(String text) {
        return (text.isEmpty() || !Character.isDigit(text.charAt(0))) && Labels.isNotKnown(text);
    }
}
