package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.internal.ColumnRole.COUNT;
import static dev.npi.io.internal.ColumnRole.END;
import static dev.npi.io.internal.ColumnRole.FAILURES;
import static dev.npi.io.internal.ColumnRole.MODE;
import static dev.npi.io.internal.ColumnRole.START;
import static dev.npi.io.internal.ColumnRole.STATUS;
import static dev.npi.io.internal.ColumnRole.SURVIVORS;
import static dev.npi.io.internal.ColumnRole.TIME;
import static dev.npi.io.internal.ColumnRole.WITHDRAWN;

import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Runs;
import dev.npi.io.internal.meaning.Tallied;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A column without a role seems to count units, so that a row would be more than one. */
public final class CountColumns extends Doubt {
    private static final Set<String> PERHAPS_COUNTS = Lexicon.HEADERS.words("perhaps-counts");
    private static final Set<String> WEIGHTS = Lexicon.HEADERS.words("weights");
    private static final Set<String> THINGS = Lexicon.HEADERS.words("counted-things");
    /** A status seldom has a greater code. */
    private static final int GREATEST_CODE = 3;

    CountColumns(Evidence evidence) {
        super(evidence);
    }

    /** Returns the spare columns whose headers count units in some files, and mean something else in others. */
    public static IntStream possible(Columns columns) {
        return columns.has(COUNT) || columns.areTallies()
                ? IntStream.empty()
                : columns.spare()
                        .filter(column ->
                                PERHAPS_COUNTS.contains(columns.header(column).key()));
    }

    @Override
    public Optional<Problem> weigh() {
        IntStream suspects = IntStream.concat(
                IntStream.of(evidence.guessed(STATUS)).filter(column -> column >= 0), columns.spareValues());
        return firstOf(suspects, this::weigh);
    }

    private Optional<Problem> weigh(int column) {
        Header header = evidence.header(column);
        if (tallies(Tallied.FAILURES, header) && holdsCounts(column)) {
            return ofFailures(column);
        }
        if (tallies(Tallied.CENSORINGS, header)
                && holdsCounts(column)
                && column != columns.of(STATUS)
                && !hasRowForEachUnit()) {
            return columns.has(WITHDRAWN) || time < 0
                    ? warning(
                            column,
                            "it seems to count censored units, which are left out. Add it to the others in one column, or use {}.",
                            evidence.ignore(column))
                    : warning(
                            column,
                            "it seems to count censored units, which are left out. If so, use {}. If not, use {}.",
                            evidence.use(WITHDRAWN, column),
                            evidence.ignore(column));
        }
        boolean weight = WEIGHTS.contains(header.key()) || header.key().startsWith("weight");
        boolean named = weight
                || PERHAPS_COUNTS.contains(header.key())
                || THINGS.contains(header.key())
                || Tallied.numberOf(header)
                        .filter(what -> what.isEmpty() || THINGS.contains(what))
                        .isPresent();
        if (named && !columns.has(COUNT) && !columns.areTallies() && holdsCounts(column) && !hasRowForEachUnit()) {
            Profile values = evidence.values(column);
            boolean numbersRows = values.rows().skip(1).allMatch(row -> values.number(row) > values.number(row - 1))
                    && values.size() > 3;
            if (!numbersRows && (!weight || values.numbers().anyMatch(count -> count <= 2))) {
                return asCount(column);
            }
        }
        return Optional.empty();
    }

    private Optional<Problem> ofFailures(int column) {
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
                && !hasRowForEachUnit()) {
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
        if (columns.has(STATUS) || !settings.endpoints.isEmpty()) {
            return !hasRowForEachUnit() && values.numbers().allMatch(count -> count > 0)
                    ? asCount(column)
                    : Optional.empty();
        }
        if (hasRowForEachUnit() && values.max() <= GREATEST_CODE) {
            return Optional.empty();
        }
        var problem = new Problem(
                column,
                "it seems to count failures, but each row would be read as one. {} If it is something else, use {}.",
                advice(column),
                evidence.ignore(column));
        if (hasRowForEachUnit()) {
            return Optional.of(problem);
        }
        throw problem;
    }

    private Message advice(int column) {
        Profile values = evidence.values(column);
        if (columns.spare()
                        .filter(other -> tallies(Tallied.FAILURES, evidence.header(other)))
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

    private Optional<Problem> asCount(int column) {
        return warning(
                column,
                "it seems to count units, but each row is read as one. If so, use {}. If not, use {}.",
                evidence.use(COUNT, column),
                evidence.ignore(column));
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

    /** Also takes a plural among other words, as in "seal failures" and "cumulative deaths". */
    private static boolean tallies(Tallied what, Header header) {
        return what.isNamedBy(header)
                || (!header.stem().saysTime()
                        && header.words().stream()
                                .anyMatch(word ->
                                        word.length() > 5 && word.endsWith("s") && what.isNamedBy(new Header(word))));
    }

    private boolean holdsCounts(int column) {
        return evidence.values(column).isWhole()
                && evidence.values(column).max() > 1
                && !evidence.values(column).countsUp();
    }

    /** Says whether the rows have ids, or two of them say the same, which a table of counts would have put in one. */
    private boolean hasRowForEachUnit() {
        int[] telling = IntStream.concat(columns.of(TIME, START, END, STATUS, MODE), columns.parting())
                .toArray();
        int rows = evidence.sample().size();
        long different = IntStream.range(0, rows)
                .mapToObj(row -> Arrays.stream(telling)
                        .mapToObj(column -> evidence.values(column).code(row))
                        .toList())
                .distinct()
                .count();
        return RepeatedId.column(evidence) >= 0 || different < 0.7 * rows;
    }
}
