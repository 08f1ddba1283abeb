package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Runs;
import dev.npi.io.internal.meaning.Tallied;
import dev.npi.io.internal.meaning.UnitIds;
import java.util.Optional;
import java.util.stream.IntStream;

/** A column seems to count the failures at each time, but is read as codes or not at all. */
final class FailureCounts extends Doubt {
    /** A status seldom has a greater code. */
    private static final int GREATEST_CODE = 3;

    FailureCounts(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        IntStream suspects = IntStream.concat(IntStream.of(evidence.guessed(STATUS)), columns.spareValues())
                .filter(column -> column >= 0 && Tallied.FAILURES.isMentionedBy(evidence.header(column)))
                .filter(column -> evidence.values(column).couldBeCounts());
        return firstOf(suspects, this::weigh);
    }

    private Optional<Problem> weigh(int column) {
        Profile values = evidence.values(column);
        if (column == columns.of(STATUS)) {
            return values.max() > GREATEST_CODE
                            && time >= 0
                            && new Runs(evidence).areTable()
                            && !settings.codingIsGiven()
                    ? warning(
                            column,
                            "it is read as codes, but may count failures. If so, use {}. If not, use {}.",
                            evidence.use(FAILURES, column),
                            evidence.use(STATUS, column))
                    : Optional.empty();
        }
        if (columns.areTallies()) {
            return isRunningTotal(column)
                    ? Optional.empty()
                    : warning(
                            column,
                            "it seems to count failures, but is not read. Put all failures in one column, and name it with {}, or use {}.",
                            FAILURES,
                            evidence.ignore(column));
        }
        int status = evidence.guessed(STATUS);
        if (status >= 0
                && Tallied.CENSORINGS.isNamedBy(evidence.header(status))
                && evidence.values(status).isWhole()
                && !UnitIds.hasRowForEachUnit(evidence)) {
            throw new Problem(
                    column,
                    "it seems to count failures, beside the censored units in {}. If so, use {}. If not, use {}.",
                    evidence.quoted(status),
                    evidence.use(FAILURES, column).and(evidence.use(WITHDRAWN, status)),
                    evidence.ignore(column));
        }
        if (columns.has(COUNT) && columns.deciding() >= 0) {
            return Optional.empty();
        }
        if (columns.has(STATUS) || settings.has(Option.ENDPOINT)) {
            return Tallied.FAILURES.isNamedBy(evidence.header(column))
                            && !UnitIds.hasRowForEachUnit(evidence)
                            && values.numbers().allMatch(count -> count > 0)
                    ? CountColumns.asCount(evidence, column)
                    : Optional.empty();
        }
        if (UnitIds.hasRowForEachUnit(evidence) && values.max() <= GREATEST_CODE) {
            return Optional.empty();
        }
        var problem = new Problem(
                column,
                "it seems to count failures, but each row would be read as one. {} If it is something else, use {}.",
                advice(column),
                evidence.ignore(column));
        if (UnitIds.hasRowForEachUnit(evidence)) {
            return Optional.of(problem);
        }
        throw problem;
    }

    private Message advice(int column) {
        Profile values = evidence.values(column);
        if (columns.spare()
                        .filter(other -> Tallied.FAILURES.isMentionedBy(evidence.header(other)))
                        .count()
                > 1) {
            return Message.of(
                    "Put all failures in one column, with the mode or group in another, and name it with {}.",
                    FAILURES);
        }
        boolean rises = values.size() > 4
                && values.rows().skip(1).allMatch(row -> values.number(row) >= values.number(row - 1));
        if (evidence.header(column).key().contains("cum")
                || (rises && evidence.header(column).key().contains("total"))) {
            return Message.of(
                    "Give the failures at each time in place of their running total, and name them with {}.", FAILURES);
        }
        return Message.of(
                "If so, use {}, and name with {} the units that were censored, if there are any.",
                evidence.use(FAILURES, column),
                WITHDRAWN);
    }

    /** Beside a number left, a total of failures says nothing new. */
    private boolean isRunningTotal(int column) {
        if (time < 0) {
            return true;
        }
        var runs = new Runs(evidence);
        Profile values = evidence.values(column);
        return columns.has(SURVIVORS)
                ? runs.steps()
                        .allMatch(step ->
                                runs.fall(values, step) == -runs.fall(evidence.values(columns.of(SURVIVORS)), step))
                : !columns.has(FAILURES)
                        || runs.steps()
                                .allMatch(step -> -runs.fall(values, step)
                                        == evidence.values(columns.of(FAILURES)).number(step));
    }
}
