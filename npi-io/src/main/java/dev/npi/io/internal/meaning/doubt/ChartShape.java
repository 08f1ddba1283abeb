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
        if (settings.nevada || columns.deciding() >= 0 || columns.areTallies() || !settings.endpoints.isEmpty()) {
            return Optional.empty();
        }
        int rows = Math.min(evidence.sample().size(), columns.size() - FIRST_RETURNS);
        if (rows >= 2
                && evidence.values(1).isWhole()
                && IntStream.range(0, rows).allMatch(row -> isStep(row, rows))) {
            throw new Problem(
                    "this looks like a warranty chart, with a row for each shipment and a column for each period's returns. If so, use {}.",
                    Option.NEVADA.of());
        }
        return Optional.empty();
    }

    /** Zeros in place of blanks could be chance in a small table. */
    private boolean isStep(int row, int rows) {
        double size = evidence.values(1).number(row);
        double returned = 0;
        for (int column = FIRST_RETURNS; column < columns.size(); column++) {
            Profile cells = evidence.values(column);
            boolean empty = cells.isMissing(row) || (rows > 3 && cells.number(row) == 0);
            if (column < FIRST_RETURNS + row
                    ? !empty
                    : cells.isMissing(row) && column == FIRST_RETURNS + row && rows < 3) {
                return false;
            }
            returned += empty ? 0 : cells.number(row);
        }
        return returned <= size && (row > 0 || returned > 0);
    }
}
