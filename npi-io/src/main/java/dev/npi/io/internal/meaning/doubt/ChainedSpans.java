package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.END;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import java.util.Optional;

/** Day numbers that start where the row above ends, beside counts, are the intervals between inspections. */
final class ChainedSpans extends Doubt {
    ChainedSpans(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        if (!columns.has(START) || columns.counts().findAny().isEmpty()) {
            return Optional.empty();
        }
        Profile starts = evidence.values(columns.of(START));
        Profile ends = evidence.values(columns.of(END));
        long chained = starts.rows()
                .skip(1)
                .filter(row -> starts.number(row) == ends.number(row - 1))
                .count();
        if (chained > 0 && 2 * chained >= starts.size() && !starts.holdsDates()) {
            throw new Problem(
                    columns.of(START),
                    "each row starts where the one above ends, as the intervals between inspections do. For such interval censoring, use {} instead. If the rows are the lives of different units, give their lengths with {}.",
                    evidence.use(LOWER, columns.of(START)).and(evidence.use(UPPER, columns.of(END))),
                    TIME);
        }
        return Optional.empty();
    }
}
