package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.WITHDRAWN;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import dev.npi.io.Role;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Recognises running totals: one column only falls as time goes on, and one or two others rise by just as much. They
 * are the units that are left, those that have failed so far, and those that were lost so far.
 */
final class RunningTotals {
    /** So many columns are tried in all their triples. */
    private static final int MOST_COLUMNS = 12;

    private final Evidence evidence;
    private final Columns columns;

    RunningTotals(Evidence evidence) {
        this.evidence = evidence;
        columns = evidence.columns();
    }

    /** Gives the columns their roles, and says whether there were such. */
    boolean find() {
        Settings settings = evidence.settings();
        if (!columns.has(TIME)
                || settings.codingIsGiven()
                || Stream.of(STATUS, MODE, COUNT, Option.TESTED).anyMatch(settings::has)) {
            return false;
        }
        int[] counts = IntStream.concat(
                        columns.spareValues(), columns.of(STATUS, COUNT, SURVIVORS, FAILURES, WITHDRAWN))
                .filter(column -> evidence.values(column).isWhole())
                .limit(MOST_COLUMNS)
                .toArray();
        // The rows of several plates or rigs may take turns, and then a further column tells them apart.
        IntStream series = columns.has(Option.ID)
                ? IntStream.of(columns.of(Option.ID))
                : IntStream.concat(IntStream.of(-1), columns.spare().limit(MOST_COLUMNS));
        return counts.length > 1 && series.anyMatch(column -> find(counts, column));
    }

    private boolean find(int[] counts, int series) {
        var runs = new Runs(evidence, series);
        int[] rising = IntStream.of(counts)
                .filter(column -> column != series
                        && runs.steps().allMatch(step -> fall(runs, column, step) <= 0)
                        && evidence.values(column).max() > 0)
                .toArray();
        for (int left : counts) {
            if (runs.steps().count() > 1
                    && runs.onlyFalls(evidence.values(left))
                    && evidence.values(left).max() > 2) {
                for (int one : rising) {
                    for (int other : Ints.concat(new int[] {-1}, rising)) {
                        IntPredicate constant =
                                step -> fall(runs, left, step) + fall(runs, one, step) + fall(runs, other, step) == 0;
                        // A rank and its reverse also add up to the same.
                        if (other < one
                                && (other >= 0 || !evidence.values(one).countsUp())
                                && runs.steps().allMatch(constant)) {
                            boolean swapped = other >= 0 && !isLikelierFailures(one, other);
                            return take(left, swapped ? other : one, swapped ? one : other, series, runs);
                        }
                    }
                }
            }
        }
        return false;
    }

    private boolean take(int left, int failed, int lost, int series, Runs runs) {
        Map<Role, Integer> roles = Map.of(SURVIVORS, left, FAILURES, failed, WITHDRAWN, lost);
        boolean fits = sign(failed) > 0
                || (lost < 0
                        ? sign(failed) == 0
                                && (columns.has(SURVIVORS) || Tallied.SURVIVORS.isNamedBy(evidence.header(left)))
                        : sign(lost) < 0);
        if (Tallied.AT_RISK.isNamedBy(evidence.header(left))
                || sign(failed) < 0
                || (!fits && lost < 0 && !runs.startAtZero())
                || (columns.deciding() >= 0 && !roles.containsValue(columns.deciding()))
                || roles.keySet().stream()
                        .anyMatch(role ->
                                evidence.settings().has(role) && columns.of(role) != roles.getOrDefault(role, -1))) {
            return false;
        }
        List.of(STATUS, MODE, COUNT, WITHDRAWN).forEach(columns.byRole::remove);
        columns.byRole.putAll(Maps.filterValues(roles, column -> column >= 0));
        if (series >= 0) {
            columns.byRole.put(Option.ID, series);
        }
        List<Integer> all = IntStream.of(left, failed, lost)
                .filter(column -> column >= 0)
                .boxed()
                .toList();
        columns.notes.add(
                Message.of("{} always add up to the same, and are read as running totals.", evidence.quoted(all)));
        if (!fits) {
            Cure survivors = evidence.use(SURVIVORS, left);
            columns.guesses.add(new Problem(
                            failed,
                            "it is read as the failures so far, beside the units left in {}, but no header says so.",
                            evidence.quoted(left))
                    .offer(
                            survivors
                                    .and(evidence.use(FAILURES, failed))
                                    .and(lost < 0 ? Cure.NONE : evidence.use(WITHDRAWN, lost)),
                            "If that is right")
                    .offer(
                            lost < 0
                                    ? Cure.NONE
                                    : survivors
                                            .and(evidence.use(FAILURES, lost))
                                            .and(evidence.use(WITHDRAWN, failed)),
                            "If it counts censored units")
                    .offer(evidence.ignore(left), "If these are not numbers of units"));
        }
        return true;
    }

    /** Where no header tells, the failures are taken to be more than the losses. */
    private boolean isLikelierFailures(int one, int other) {
        return sign(one) == sign(other)
                ? evidence.values(one).max() >= evidence.values(other).max()
                : sign(one) > sign(other);
    }

    /** Returns a number above 0 if a setting or the header says failures, and below 0 if it says censored units. */
    private int sign(int column) {
        Header header = evidence.header(column);
        if (column == columns.of(FAILURES) || column == columns.of(WITHDRAWN)) {
            return column == columns.of(FAILURES) ? 2 : -2;
        }
        return Tallied.FAILURES.isMentionedBy(header) ? 1 : Tallied.CENSORINGS.isMentionedBy(header) ? -1 : 0;
    }

    private double fall(Runs runs, int column, int step) {
        return column < 0 ? 0 : runs.fall(evidence.values(column), step);
    }
}
