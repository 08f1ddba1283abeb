package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import java.util.Optional;
import java.util.stream.IntStream;

/** A table whose numbers start one column later in each row is a warranty chart. */
final class ChartShape extends Doubt {
    private static final int FIRST_RETURNS = 2;

    ChartShape(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        if (settings.has(Option.NEVADA)
                || columns.deciding() >= 0
                || columns.areTallies()
                || settings.has(Option.ENDPOINT)) {
            return Optional.empty();
        }
        int rows = Math.min(evidence.sample().size() - firstRow(), columns.size() - FIRST_RETURNS);
        if (rows >= 2 && IntStream.range(0, rows).allMatch(row -> isStep(row, rows))) {
            throw new Problem(
                    "this looks like a warranty chart, with a row for each shipment and a column for each period's returns. If so, use {}.",
                    Option.NEVADA.of());
        }
        return Optional.empty();
    }

    /** Headers that are dates pass for a row of data. */
    private int firstRow() {
        return evidence.table().heading().headed() ? 0 : 1;
    }

    /** Zeros in place of blanks could be chance in a small table. */
    private boolean isStep(int row, int rows) {
        double size = evidence.values(1).number(firstRow() + row);
        double returned = 0;
        for (int column = FIRST_RETURNS; column < columns.size(); column++) {
            Profile cells = evidence.values(column);
            boolean empty = cells.isMissing(firstRow() + row) || (rows > 3 && cells.number(firstRow() + row) == 0);
            if (column < FIRST_RETURNS + row
                    ? !empty
                    : cells.isMissing(firstRow() + row) && column == FIRST_RETURNS + row && rows < 3) {
                return false;
            }
            returned += empty ? 0 : cells.number(firstRow() + row);
        }
        return returned <= size && (row > 0 || returned > 0);
    }
}
