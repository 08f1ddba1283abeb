package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.core.spi.Words;
import dev.npi.io.Role;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Relations;
import dev.npi.io.internal.meaning.Runs;
import dev.npi.io.internal.meaning.Tallied;
import dev.npi.io.internal.meaning.UnitIds;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The rows are a table of how many failed at each time. Those counts may be read as codes or not at all, or without the
 * units that did not fail.
 */
final class FailureCounts extends Doubt {
    /** A status seldom has a greater code. */
    private static final int GREATEST_CODE = 3;

    FailureCounts(Doubts doubts) {
        super(doubts);
    }

    @Override
    void weigh() {
        if (time >= 0 && !columns.has(SURVIVORS) && !columns.has(Option.TESTED)) {
            int failures = columns.has(FAILURES) || columns.deciding() >= 0 ? columns.of(FAILURES) : columns.of(COUNT);
            firstOf(
                    columns.spareValues().filter(column -> values(column).couldBeCounts()),
                    column -> weighAtRisk(column, failures));
            if (failures >= 0 && !columns.has(WITHDRAWN) && !settings.has(Option.UNCENSORED)) {
                firstOf(
                        otherCounts(failures),
                        column -> warn(withSurvivors(
                                        new Problem(
                                                column,
                                                "it may count units that had not failed, but it is not read, and so no unit is censored."),
                                        failures,
                                        column)
                                .offer(Option.UNCENSORED.of(), "If every unit failed")
                                .then("A row's time must be the age of its units, and not the sum of their ages.")));
            }
            if (failures < 0 && columns.deciding() < 0 && !settings.has(Option.UNCENSORED)) {
                weighPair(columns.spareValues().toArray());
            }
            if (columns.has(STATUS)
                    && !settings.has(MODE)
                    && !columns.has(Option.ID)
                    && (!columns.has(COUNT)
                            || (Relations.neverAbove(values(columns.of(STATUS)), values(columns.of(COUNT)))
                                    && values(columns.of(STATUS)).max() > GREATEST_CODE))
                    && values(columns.of(STATUS)).couldBeCounts()) {
                weighStatus(columns.of(STATUS));
            }
        }
        firstOf(
                columns.spareValues()
                        .filter(column -> Tallied.FAILURES.isMentionedBy(header(column))
                                && values(column).couldBeCounts()),
                this::weighUnread);
    }

    /** A column of numbers at risk says how many units there were, and the counts that are read must add up to that. */
    private void weighAtRisk(int column, int failures) {
        boolean left = Tallied.SURVIVORS.isNamedBy(header(column));
        boolean named = Tallied.AT_RISK.isNamedBy(header(column))
                || (columns.has(FAILURES) && (left || header(column).names(COUNT)));
        if (!evidence.sample().isComplete() || !(named || (columns.has(FAILURES) && !isMeasure(column)))) {
            return;
        }
        var runs = new Runs(evidence);
        Profile atRisk = values(column);
        List<Integer> counts = (columns.has(FAILURES)
                        ? columns.counts()
                        : IntStream.range(0, columns.size())
                                .filter(other -> other == columns.of(COUNT)
                                        || Tallied.FAILURES.isNamedBy(header(other))
                                        || Tallied.CENSORINGS.isNamedBy(header(other))))
                .boxed()
                .toList();
        double read = counts.isEmpty()
                ? atRisk.size()
                : counts.stream()
                        .flatMapToDouble(other -> values(other).numbers())
                        .sum();
        double stated = runs.starts().mapToDouble(atRisk::number).sum();
        boolean cohort = runs.onlyFalls(atRisk);
        if (read < stated
                && (named
                        ? cohort || columns.has(FAILURES)
                        : cohort
                                && 2 * atRisk.distinct() > atRisk.size()
                                && Relations.neverAbove(values(failures), atRisk))) {
            var problem = new Problem(
                    column,
                    "it starts with {}, but {} for only {}.",
                    Words.count((long) stated, "unit"),
                    counts.isEmpty()
                            ? "the rows account"
                            : evidence.quoted(counts) + (counts.size() == 1 ? " accounts" : " account"),
                    Words.count((long) read));
            raise(
                    orIgnore(
                                    problem.offer(
                                                    cohort && (left || !named)
                                                            ? evidence.use(SURVIVORS, column)
                                                            : Cure.NONE,
                                                    "If it is the number left after each time")
                                            .offer(
                                                    cohort || failures < 0 ? Cure.NONE : tested(column, failures),
                                                    "If so many were inspected once at each age"),
                                    column)
                            .then(
                                    "Otherwise give all the times of failure and of censoring, with a column for each, named by {} and {}.",
                                    FAILURES,
                                    WITHDRAWN),
                    named);
        }
    }

    /** Nothing says how units ended, but a table of times has two columns of counts, one never above the other. */
    private void weighPair(int[] spare) {
        var runs = new Runs(evidence);
        for (int i = 0; spare.length == 2 && runs.areTable() && i < 2; i++) {
            Profile failed = values(spare[i]);
            if (failed.couldBeCounts()
                    && (runs.areEven() || failed.min() == 0)
                    && !isMeasure(spare[i])
                    && !Tallied.FAILURES.isMentionedBy(header(spare[i]))
                    && otherCounts(spare[i]).findAny().isPresent()
                    && Relations.neverAbove(failed, values(spare[1 - i]))) {
                warn(withSurvivors(
                                new Problem(spare[i], "it may count failures, but each row is read as one."), spare[i])
                        .offer(Option.UNCENSORED.of(), "If each row is a unit that failed"));
            }
        }
    }

    /** Codes are few and small, and do not come at even steps of time. A header in the plural settles it. */
    private void weighStatus(int status) {
        var runs = new Runs(evidence);
        Profile codes = values(status);
        boolean mentioned = Tallied.FAILURES.isMentionedBy(header(status));
        boolean outright = mentioned && Tallied.FAILURES.isOutright(header(status));
        boolean saysStatus =
                header(status).stem().saysStatus() || header(status).names(MODE);
        boolean many = codes.max() > GREATEST_CODE;
        boolean suggestive = saysStatus
                ? many && (runs.areEven() || mentioned)
                : mentioned
                        || runs.areEven()
                        || (many && 2 * codes.distinct() >= codes.size())
                        || otherCounts(status).anyMatch(other -> runs.onlyFalls(values(other)));
        if (outright ? !UnitIds.hasRowForEachUnit(evidence) : suggestive && runs.areTable()) {
            raise(
                    withSurvivors(
                                    new Problem(
                                            status,
                                            "it is read as codes, so that each number is a mode, but it may count failures."),
                                    status)
                            .offer(evidence.use(MODE, status), "If they are codes"),
                    outright);
        }
    }

    private void weighUnread(int column) {
        int status = evidence.guessed(STATUS);
        boolean units = UnitIds.hasRowForEachUnit(evidence);
        if (columns.areTallies()) {
            if (!isRunningTotal(column)) {
                warn(orIgnore(
                        new Problem(
                                column,
                                "it seems to count failures, but is not read. Put all failures in one column, and name it with {}.",
                                FAILURES),
                        column));
            }
        } else if (status >= 0
                && Tallied.CENSORINGS.isNamedBy(header(status))
                && values(status).isWhole()
                && !units) {
            throw orIgnore(
                    new Problem(
                                    column,
                                    "it seems to count failures, beside the censored units in {}.",
                                    evidence.quoted(status))
                            .offer(evidence.use(FAILURES, column).and(evidence.use(WITHDRAWN, status)), "If so"),
                    column);
        } else if (!columns.has(STATUS)
                && !settings.has(Option.ENDPOINT)
                && !(columns.has(COUNT) && columns.deciding() >= 0)
                && !(units && values(column).max() <= GREATEST_CODE)) {
            var problem = new Problem(column, "it seems to count failures, but each row would be read as one.");
            if (columns.spare()
                            .filter(other -> Tallied.FAILURES.isMentionedBy(header(other)))
                            .count()
                    > 1) {
                problem = problem.then(
                        "Put all failures in one column, with the mode or group in another, and name it with {}.",
                        FAILURES);
            } else if (header(column).key().contains("cum")
                    || (header(column).key().contains("total")
                            && time >= 0
                            && Relations.moveTogether(values(time), values(column)))) {
                problem = problem.then(
                        "Give the failures at each time in place of their running total, and name them with {}.",
                        FAILURES);
            } else {
                problem = withSurvivors(problem, column);
            }
            raise(orIgnore(problem, column), !units);
        }
    }

    /** Returns the spare columns that could count other units beside some failures, first those that are never below them. */
    private IntStream otherCounts(int failures) {
        return IntStream.concat(columns.spareValues(), columns.of(new Role[] {COUNT}))
                .filter(column -> column != failures
                        && values(column).isWhole()
                        && values(column).max() > 0
                        && !values(column).numbersRows()
                        && !isMeasure(column))
                .filter(column -> !Tallied.FAILURES.isMentionedBy(header(column))
                        && !(time >= 0
                                && values(column).size() > 4
                                && values(column).varies()
                                && isRunningTotal(column, failures)))
                .boxed()
                .sorted(Comparator.comparing(column -> !Relations.neverAbove(values(failures), values(column))))
                .mapToInt(Integer::intValue);
    }

    private Problem withSurvivors(Problem problem, int failures) {
        OptionalInt other = otherCounts(failures).findFirst();
        return (other.isPresent() ? withSurvivors(problem, failures, other.getAsInt()) : problem)
                .offer(evidence.use(FAILURES, failures), "If it counts failures and no unit is censored");
    }

    private Problem withSurvivors(Problem problem, int failures, int other) {
        return problem.offer(
                        Relations.neverAbove(values(failures), values(other)) ? tested(other, failures) : Cure.NONE,
                        "If {} counts the units that were inspected once at each age",
                        evidence.quoted(other))
                .offer(
                        evidence.use(FAILURES, failures).and(evidence.use(WITHDRAWN, other)),
                        "If {} counts those censored at each time",
                        evidence.quoted(other));
    }

    private Cure tested(int tested, int failures) {
        return evidence.use(Option.TESTED, tested).and(evidence.use(FAILURES, failures));
    }

    /** A total of the failures that are read says nothing new. */
    private boolean isRunningTotal(int column) {
        if (time < 0 || !columns.has(SURVIVORS)) {
            return time < 0 || !columns.has(FAILURES) || isRunningTotal(column, columns.of(FAILURES));
        }
        var runs = new Runs(evidence);
        return runs.steps()
                .allMatch(step -> runs.fall(values(column), step) == -runs.fall(values(columns.of(SURVIVORS)), step));
    }

    private boolean isRunningTotal(int column, int failures) {
        var runs = new Runs(evidence);
        return runs.steps()
                .allMatch(step ->
                        -runs.fall(values(column), step) == values(failures).number(step));
    }
}
