package dev.npi.io.internal.layout;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.TIME;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.meaning.Phrases;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import dev.npi.io.internal.value.Numbers;

/** Failures have their times in one column and censored units in another. The status says which, or else the blanks do. */
final class TwoTimeColumns extends Clock {
    private final RowValues values;
    private final Outcomes outcomes;
    private final TimeColumn failureTimes;
    private final int failedColumn;
    private final int censoredColumn;
    private final int labelColumn;
    private final boolean codingIsGiven;

    TwoTimeColumns(Plan plan, RowValues values, Outcomes outcomes) {
        this.values = values;
        this.outcomes = outcomes;
        failureTimes = new TimeColumn(plan, values);
        failedColumn = plan.columns().of(TIME);
        censoredColumn = plan.columns().of(CENSORED_TIME);
        codingIsGiven = plan.settings().codingIsGiven();
        labelColumn = plan.columns().deciding();
    }

    @Override
    double time(Row row, long position) {
        boolean lacksFailure = values.isBlank(row, failedColumn);
        boolean censored = lacksFailure;
        ending = lacksFailure ? Ending.OPEN : Ending.STATED;
        // A blank mode beside no time of failure says nothing more.
        if (labelColumn >= 0 && !(lacksFailure && outcomes.isBlankMode(row))) {
            ending = Ending.STATED;
            Outcome outcome = outcomes.of(row, position, ending);
            if (outcome.incomplete) {
                return RowValues.MISSING;
            }
            censored = outcomes.seemsCensored(outcome);
            if (!censored && lacksFailure && !codingIsGiven) {
                checkKnownAsFailure(outcome.label);
            }
        }
        if (!censored) {
            double time = failureTimes.time(row, position);
            ending = failureTimes.ending;
            return time;
        }
        double time = values.time(row, censoredColumn);
        failureTimes.checkOtherTimes(row, time);
        double failure = lacksFailure ? 0 : Numbers.roughly(row.text(failedColumn));
        if (failure > 0 && failure < time) {
            throw new Problem(
                    failedColumn, "the unit is censored, but has an earlier time of failure. Correct one of them.");
        }
        return time;
    }

    /** Otherwise the advice would be to drop the row, though it is more likely that of a survivor. */
    private void checkKnownAsFailure(String label) {
        String code = Labels.code(label);
        if (!Vocabulary.isFailure(code) && !Phrases.readsLikeFailure(code)) {
            throw new Problem(
                    labelColumn,
                    "{} is taken for a failure, but the row has no time of failure. List the values that mean censored with {}, or fill in the time.",
                    Message.quote(label),
                    Option.CENSORED);
        }
    }

    @Override
    String label() {
        return values.commonUnit().orElse("Time");
    }
}
