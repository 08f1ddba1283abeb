package dev.npi.io.internal.layout;

import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Phrases;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import java.util.stream.Stream;

/** A row is a time, with how many units failed at it and how many were censored. */
final class SideBySideCounts extends Layout {
    private final int failuresColumn;
    private final int withdrawnColumn;
    private final int modeColumn;
    private final Outcomes outcomes;
    private final Clock clock;

    SideBySideCounts(Plan plan) {
        super(plan);
        failuresColumn = columns.of(FAILURES);
        withdrawnColumn = columns.of(WITHDRAWN);
        modeColumn = columns.of(MODE);
        outcomes = new Outcomes(plan, values, modeColumn, modeColumn);
        clock = Clock.of(plan, values);
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        double time = clock.time(row, position);
        long failures = values.count(row, failuresColumn, 0);
        long withdrawn = withdrawnColumn < 0 ? 0 : values.count(row, withdrawnColumn, 0);
        if (time == RowValues.MISSING || failures == RowValues.MISSING || withdrawn == RowValues.MISSING) {
            return false;
        }
        if (clock.ending == Outcome.Ending.CUT_OFF) {
            addCensored(bucket, time, failures + withdrawn);
            return true;
        }
        if (failures > 0 && clock.ending == Outcome.Ending.OPEN) {
            throw new Problem(
                    "the time or the missing end says censored, but the row counts failures. Correct one of them.");
        }
        if (failures > 0 || namesMode(row)) {
            Outcome outcome = outcomes.of(row, position, Outcome.Ending.FAILED);
            if (outcome.incomplete) {
                return false;
            }
            add(bucket, time, outcome, failures);
        }
        addCensored(bucket, time, withdrawn);
        return true;
    }

    @Override
    Stream<Outcome> outcomes() {
        return outcomes.all();
    }

    @Override
    String timeLabel() {
        return clock.label();
    }

    /** A mode with no failure is known and unobserved. A row of censored units may have anything in its place. */
    private boolean namesMode(Row row) {
        String code = modeColumn < 0 ? "" : Labels.code(row.text(modeColumn));
        return !code.isEmpty()
                && !Labels.isNotKnown(code)
                && !Vocabulary.suggestsCensored(code)
                && !Phrases.mayMeanCensored(code);
    }
}
