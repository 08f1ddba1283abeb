package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Runs;
import dev.npi.io.internal.meaning.Tallied;
import dev.npi.io.internal.meaning.UnitIds;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A column without a role seems to count units, so that a row would be more than one. */
public final class CountColumns extends Doubt {
    private static final Set<String> PERHAPS_COUNTS = Lexicon.HEADERS.words("perhaps-counts");
    private static final Set<String> WEIGHTS = Lexicon.HEADERS.words("weights");
    private static final Set<String> THINGS = Lexicon.HEADERS.words("counted-things");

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
        return firstOf(columns.spareValues(), this::weigh);
    }

    private Optional<Problem> weigh(int column) {
        Header header = evidence.header(column);
        if (Tallied.CENSORINGS.isMentionedBy(header)
                && evidence.values(column).couldBeCounts()
                && !UnitIds.hasRowForEachUnit(evidence)) {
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
        return columns.has(COUNT) || columns.areTallies() ? Optional.empty() : weighAsCount(column);
    }

    private Optional<Problem> weighAsCount(int column) {
        Header header = evidence.header(column);
        boolean weight = WEIGHTS.contains(header.key()) || header.key().startsWith("weight");
        boolean named = weight
                || PERHAPS_COUNTS.contains(header.key())
                || THINGS.contains(header.key())
                || Tallied.numberOf(header)
                        .filter(what -> what.isEmpty() || THINGS.contains(what))
                        .isPresent();
        if (named && evidence.values(column).couldBeCounts() && !UnitIds.hasRowForEachUnit(evidence)) {
            Profile values = evidence.values(column);
            boolean numbersRows = values.rows().skip(1).allMatch(row -> values.number(row) > values.number(row - 1))
                    && (values.size() > 3 || values.countsUp());
            // Among several covariates, or in rows of no order, a "number" is more likely one of them.
            boolean amongCovariates = (weight || header.key().startsWith("num"))
                    && header.words().size() == 1
                    && (columns.spareValues().count() > 2
                            || (time >= 0 && new Runs(evidence).starts().count() > Math.max(2, values.size() / 5)));
            if (!numbersRows && !amongCovariates && (!weight || values.numbers().anyMatch(count -> count <= 2))) {
                return asCount(evidence, column);
            }
        }
        return Optional.empty();
    }

    static Optional<Problem> asCount(Evidence evidence, int column) {
        return warning(
                column,
                "it seems to count units, but each row is read as one. If so, use {}. If not, use {}.",
                evidence.use(COUNT, column),
                evidence.ignore(column));
    }
}
