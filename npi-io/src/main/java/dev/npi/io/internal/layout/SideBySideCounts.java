package dev.npi.io.internal.layout;

import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Phrases;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import java.util.Optional;

/**
 * A row is a time, with how many units failed at it and how many were censored. Or it has how many were inspected at
 * it, once each, and how many of those had failed by then.
 */
final class SideBySideCounts extends RecordRows {
    private final int failuresColumn;
    private final int withdrawnColumn;
    private final int testedColumn;
    private final int modeColumn;
    private final Clock clock;

    SideBySideCounts(Plan plan) {
        super(plan);
        testedColumn = columns.of(Option.TESTED);
        failuresColumn = columns.of(FAILURES);
        withdrawnColumn = columns.of(WITHDRAWN);
        modeColumn = columns.of(MODE);

        clock = Clock.of(plan, values);
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        double time = clock.time(row, position);
        long failures = values.count(row, failuresColumn, 0);
        long withdrawn = withdrawnColumn < 0 ? 0 : values.count(row, withdrawnColumn, 0);
        long tested = testedColumn < 0 ? failures : values.count(row, testedColumn, RowValues.MISSING);
        if (time == RowValues.MISSING
                || failures == RowValues.MISSING
                || withdrawn == RowValues.MISSING
                || tested == RowValues.MISSING) {
            return false;
        }
        if (tested < failures) {
            throw new Problem(
                    testedColumn, "{} were inspected, but {} found failed. Correct one of them.", tested, failures);
        }
        withdrawn += tested - failures;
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
            addFound(bucket, position, 0, testedColumn < 0 ? time : 0, time, outcome, failures);
        }
        addCensored(bucket, time, withdrawn);
        return true;
    }

    @Override
    Optional<Message> note() {
        return testedColumn < 0
                ? Optional.empty()
                : Optional.of(Message.of(
                        "The units in {} were inspected once. Those found failed did so at an unknown age before.",
                        evidence.quoted(testedColumn)));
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
