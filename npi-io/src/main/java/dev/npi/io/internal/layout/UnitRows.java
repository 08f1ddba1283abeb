package dev.npi.io.internal.layout;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;

/** A row is a unit, or several that are alike, with a time and a status. Further units may be withdrawn at that time. */
final class UnitRows extends RecordRows {
    private final int withdrawnColumn;
    private final Clock clock;

    UnitRows(Plan plan) {
        super(plan);
        withdrawnColumn = columns.of(WITHDRAWN);
        clock = columns.has(CENSORED_TIME) && columns.has(TIME)
                ? new TwoTimeColumns(plan, values, outcomes)
                : Clock.of(plan, values);
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        double time = clock.time(row, position);
        double entry = entry(row);
        long count = count(row);
        long withdrawn = withdrawnColumn < 0 ? 0 : values.count(row, withdrawnColumn, 0);
        if (time == RowValues.MISSING
                || entry == RowValues.MISSING
                || count == RowValues.MISSING
                || withdrawn == RowValues.MISSING
                || skipsUnwatched(entry, time)) {
            return false;
        }
        Outcome outcome = outcomes.of(row, position, clock.ending);
        if (outcome.incomplete) {
            return false;
        }
        if (running != null && clock instanceof DateSpan dates) {
            running.dated(dates.startDay, dates.endDay);
        }
        if (outcome.inspected) {
            checkLeft(outcome);
            addFound(bucket, position, entry, 0, time, outcomes.of(row, position, Outcome.Ending.FAILED), count);
        } else {
            addWatched(bucket, position, entry, time, outcome, count);
        }
        if (withdrawn > 0) {
            addWatched(bucket, position, entry, time, null, withdrawn);
        }
        return true;
    }

    @Override
    String timeLabel() {
        return clock.label();
    }

    private void checkLeft(Outcome outcome) {
        if (!Vocabulary.isLeft(Labels.code(outcome.label))) {
            throw new Problem(
                    outcome.column,
                    "{} means left or interval censoring, and an interval needs two ages. Name their columns with {} and {}. If it is a failure mode, list it in {}.",
                    Message.quote(outcome.label),
                    LOWER,
                    UPPER,
                    Option.FAILED);
        }
        if (outcome.ending == Outcome.Ending.OPEN) {
            throw new Problem(
                    "the time or the missing end says censored, which contradicts {}. Correct one of them.",
                    Message.quote(outcome.label));
        }
    }
}
