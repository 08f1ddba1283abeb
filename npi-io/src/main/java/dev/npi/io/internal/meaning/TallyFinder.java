package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Recognises counts side by side: one column of how many failed at a time, and one of how many were censored. */
final class TallyFinder {
    /** A status seldom has a greater code. */
    private static final int GREATEST_CODE = 3;

    private static final Set<String> INSPECTED = Lexicon.HEADERS.words("inspected");
    private static final Set<String> FREQUENCIES = Lexicon.HEADERS.words("frequencies");

    private final Evidence evidence;
    private final Columns columns;

    TallyFinder(Evidence evidence) {
        this.evidence = evidence;
        columns = evidence.columns();
    }

    void find() {
        if ((columns.has(Option.ID) && !columns.has(SURVIVORS)) || findTested()) {
            return;
        }
        int censorings = columns.has(WITHDRAWN) ? columns.of(WITHDRAWN) : only(Tallied.CENSORINGS);
        if (censorings < 0) {
            return;
        }
        if (!columns.areTallies()) {
            int failures = only(Tallied.FAILURES);
            if (failures < 0 || hasOtherOutcome(failures, censorings) || !arePair(failures, censorings)) {
                return;
            }
            columns.byRole.put(FAILURES, failures);
        }
        columns.byRole.put(WITHDRAWN, censorings);
    }

    /** Beside the numbers left, a column of failures tells them from losses, unless it is their running total. */
    void findBesideSurvivors() {
        int failures = only(Tallied.FAILURES);
        if (failures >= 0 && !columns.has(FAILURES)) {
            var runs = new Runs(evidence);
            Profile left = evidence.values(columns.of(SURVIVORS));
            if (runs.areTable()
                    && runs.steps().noneMatch(step -> evidence.values(failures).number(step) > runs.fall(left, step))) {
                columns.byRole.put(FAILURES, failures);
            }
        }
    }

    /** Takes a column for the counts if its header fits that and no two rows are alike, and drops one that numbers the rows. */
    void findCount() {
        int taken = evidence.guessed(COUNT);
        if (taken >= 0
                && evidence.values(taken).countsUp()
                && evidence.header(taken).key().equals("n")
                && (evidence.name(taken).contains("°")
                        || (taken == 0 && evidence.sample().size() > 4))) {
            columns.byRole.remove(COUNT);
            columns.notes.add(Message.of("{} numbers the rows, and is not read as a count.", evidence.quoted(taken)));
        }
        int status = evidence.guessed(STATUS);
        int[] found = IntStream.concat(
                        columns.spare(),
                        IntStream.of(status)
                                .filter(column ->
                                        column >= 0 && evidence.values(column).max() > GREATEST_CODE))
                .filter(column -> FREQUENCIES.contains(evidence.header(column).key())
                        || (columns.has(LOWER)
                                && (column == status || status < 0)
                                && Tallied.FAILURES.isNamedBy(evidence.header(column))))
                .filter(column -> evidence.values(column).couldBeCounts())
                .toArray();
        if (found.length == 1
                && columns.counts().findAny().isEmpty()
                && !UnitIds.hasRowForEachUnit(evidence)
                && !(found[0] == status && evidence.settings().codingIsGiven())) {
            columns.byRole.remove(STATUS, found[0]);
            columns.byRole.put(COUNT, found[0]);
            columns.notes.add(
                    Message.of("{} is read as how many units each row stands for.", evidence.quoted(found[0])));
        }
    }

    /** Those inspected are never fewer than those found failed. If they only fall, they may be one batch, inspected again. */
    private boolean findTested() {
        int failures = columns.has(FAILURES) ? columns.of(FAILURES) : only(Tallied.FAILURES);
        int[] found = columns.free()
                .filter(column -> INSPECTED.contains(Tallied.numberOf(evidence.header(column))
                        .orElse(evidence.header(column).key())))
                .toArray();
        if (failures >= 0
                && found.length == 1
                && columns.has(TIME)
                && !columns.has(Option.TESTED)
                && !columns.has(WITHDRAWN)
                && !columns.has(SURVIVORS)
                && only(Tallied.CENSORINGS) < 0
                && !hasOtherOutcome(failures, -1)
                && evidence.values(failures).couldBeCounts()) {
            Profile tested = evidence.values(found[0]);
            if (tested.isWhole()
                    && Relations.neverAbove(evidence.values(failures), tested)
                    && !new Runs(evidence).onlyFalls(tested)) {
                columns.byRole.put(Option.TESTED, found[0]);
            }
        }
        if (columns.has(Option.TESTED) && failures >= 0) {
            columns.byRole.put(FAILURES, failures);
        }
        return columns.has(Option.TESTED);
    }

    private int only(Tallied what) {
        int[] found = columns.free()
                .filter(column -> what.isNamedBy(evidence.header(column)))
                .toArray();
        // An outright header keeps its role if a cell is wrong, so that the refusal points at that cell.
        return found.length == 1
                        && (evidence.values(found[0]).isWhole()
                                || (what.isOutright(evidence.header(found[0]))
                                        && evidence.values(found[0]).isNumeric()))
                ? found[0]
                : -1;
    }

    private boolean hasOtherOutcome(int failures, int censorings) {
        return columns.has(STATUS)
                || columns.has(COUNT)
                || columns.has(Role.CENSORED_TIME)
                || evidence.settings().codingIsGiven()
                || columns.free()
                        .anyMatch(column -> column != failures
                                && column != censorings
                                && evidence.header(column).names(STATUS));
    }

    /** Under headers such as "dead" and "censored", only the values tell counts from a status and its mirror. */
    private boolean arePair(int failures, int censorings) {
        Profile failed = evidence.values(failures);
        Profile censored = evidence.values(censorings);
        if (Tallied.FAILURES.isOutright(evidence.header(failures))) {
            return true;
        }
        if (failed.repeats(censored) || failed.numbers().allMatch(count -> count == 1)) {
            // One failure in each row is read just as well from a status, beside units that are withdrawn.
            return !evidence.header(censorings).names(WITHDRAWN) && censored.max() > 1;
        }
        boolean bothInOneRow = failed.rows().anyMatch(row -> failed.number(row) > 0 && censored.number(row) > 0);
        boolean codedOneAndTwo =
                DoubleStream.concat(failed.numbers(), censored.numbers()).allMatch(code -> code == 1 || code == 2);
        if (censored.max() > 1) {
            return !codedOneAndTwo;
        }
        boolean mirrored = failed.rows().allMatch(row -> (failed.number(row) == 0) == (censored.number(row) == 1));
        return failed.max() > 1 && !mirrored && (bothInOneRow || failed.max() > GREATEST_CODE);
    }
}
