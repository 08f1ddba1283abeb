package dev.npi.io.internal.layout;

import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.UPPER;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import dev.npi.io.internal.value.Numbers;
import java.util.regex.Pattern;

/** A row has the age at which its units were last seen working, and that at which they were found failed, if they were. */
final class IntervalRows extends RecordRows {
    private static final double NO_END = Double.POSITIVE_INFINITY;
    private static final Pattern END_WORD = Pattern.compile("(?i)[ _.-]*(lower|left)([ _.-]*(bound|limit))?[_.-]*");

    private final int lowerColumn;
    private final int upperColumn;
    private final boolean hasStatus;
    private final int[] otherEntries;

    IntervalRows(Plan plan) {
        super(plan);
        lowerColumn = columns.of(LOWER);
        upperColumn = columns.of(UPPER);
        hasStatus = columns.has(STATUS);
        otherEntries = columns.free()
                .filter(column -> evidence.header(column).namesEntry())
                .toArray();
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        boolean noLower =
                values.isEndless(row, lowerColumn) && !row.text(lowerColumn).matches("(?i)\\+?(inf.*|∞)");
        boolean noUpper =
                values.isEndless(row, upperColumn) && !row.text(upperColumn).matches("(?i)-(inf.*|∞)");
        if (noLower && noUpper) {
            if (!evidence.settings().has(Option.SKIP_INCOMPLETE)) {
                throw new Problem("both the lower and the upper age are missing. Fill in one.")
                        .offer(Option.SKIP_INCOMPLETE.of(), "To drop such rows");
            }
            values.gapColumn = lowerColumn;
            return false;
        }
        double lower = noLower ? 0 : values.exactTime(row, lowerColumn);
        double upper = noUpper ? NO_END : values.exactTime(row, upperColumn);
        double entry = entry(row);
        long count = count(row);
        if (lower == RowValues.MISSING
                || upper == RowValues.MISSING
                || entry == RowValues.MISSING
                || count == RowValues.MISSING) {
            return false;
        }
        checkOtherEntries(row);
        if (lower > upper) {
            throw new Problem(
                    "the lower age {} is above the upper age {}. Correct the row. A unit that has not failed has a blank upper age.",
                    plain(lower),
                    plain(upper));
        }
        // Some tables write the one age of a censored unit in both columns, so there the status decides.
        Ending ending = noUpper ? Ending.OPEN : lower == upper && hasStatus ? Ending.STATED : Ending.BOUNDED;
        Outcome outcome = outcomes.of(row, position, ending);
        if (outcome.incomplete) {
            return false;
        }
        if (outcome.inspected) {
            addFound(
                    bucket,
                    position,
                    entry,
                    lowerBeside(outcome, lower, upper),
                    upper,
                    outcomes.of(row, position, Ending.FAILED),
                    count);
        } else if (noUpper) {
            addWatched(bucket, position, entry, lower, outcome, count);
        } else {
            addFound(bucket, position, entry, lower, upper, outcome, count);
        }
        return true;
    }

    @Override
    String timeLabel() {
        String header = evidence.name(lowerColumn);
        String rest = END_WORD.matcher(header).replaceFirst("").strip();
        return values.areDurations() || rest.isEmpty() || rest.equals(header)
                ? values.commonUnit().orElse("Time")
                : rest;
    }

    private void checkOtherEntries(Row row) {
        for (int column : otherEntries) {
            if (Numbers.roughly(row.text(column)) > 0) {
                throw TimeColumn.suggestsEntry(evidence, row, column);
            }
        }
    }

    /** Returns the lower age of a row whose status says left or interval censored, unless its ages contradict that. */
    private static double lowerBeside(Outcome outcome, double lower, double upper) {
        boolean left = Vocabulary.isLeft(Labels.code(outcome.label));
        if (upper == NO_END || (left && lower > 0 && lower < upper)) {
            throw new Problem(
                    "the status {} contradicts the ages, which say {}. Correct one of them.",
                    Message.quote(outcome.label),
                    upper == NO_END ? "that the unit has not failed" : "that it still worked at " + plain(lower));
        }
        return left ? 0 : lower;
    }
}
