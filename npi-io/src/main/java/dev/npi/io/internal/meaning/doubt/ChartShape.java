package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Chart;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Vocabulary;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table whose blanks form a triangle beside a column of sizes is a warranty chart. In one that is read so, the last
 * column sets the age of all units that are left, and the first the age of all returns.
 */
final class ChartShape extends Doubt {
    private static final int FIRST_RETURNS = 2;

    ChartShape(Doubts doubts) {
        super(doubts);
    }

    @Override
    void weigh() {

        if (settings.has(Option.NEVADA)) {
            weighPeriods(columns.returns());
        } else if (columns.deciding() < 0
                && !columns.areTallies()
                && !settings.has(Option.ENDPOINT)
                && (isTriangle(0) || isTriangle(1))) {
            throw new Problem(
                            "this looks like a warranty chart, with a row for each shipment and a column for each period's returns.")
                    .offer(Option.NEVADA.of(), "If so");
        }
    }

    private void weighPeriods(List<Integer> returns) {
        int last = returns.get(returns.size() - 1);
        var chart = new Chart(evidence);
        if (evidence.sample().size() > 0 && values(last).filled() == 0 && !chart.isByAge()) {
            throw new Problem(last, "it is blank.")
                    .offer(evidence.ignore(last), "If this period is still to come")
                    .then("If it had no returns, write 0.");
        }
        // Periods that are merely numbered may well start both ways from 1.
        if (chart.startsAtOnce() && !Vocabulary.isNumber(evidence.name(returns.get(0)))) {
            warn(
                    new Problem(
                            returns.get(0),
                            "the first returns are of the period of the first shipment, not of the next. A unit that was returned in the period of its shipment is given the age 1."));
        }
    }

    /** Headers that are dates pass for a row of data. */
    private int firstRow() {
        return evidence.table().heading().headed() ? 0 : 1;
    }

    /** Leaves out a margin, which may hold totals. */
    private boolean isTriangle(int margin) {
        int periods = columns.size() - FIRST_RETURNS - margin;
        int rows = Math.min(evidence.sample().size() - firstRow() - margin, periods);
        return rows >= 2 + margin
                && (IntStream.range(0, rows).allMatch(row -> isStep(row, rows, periods, false))
                        || (rows > 2 && IntStream.range(0, rows).allMatch(row -> isStep(row, 0, periods, true))));
    }

    /** Zeros in place of blanks could be chance in a small table. A chart by age is the mirror of one by date. */
    private boolean isStep(int row, int rows, int periods, boolean mirrored) {
        double returned = 0;
        for (int period = 0; period < periods; period++) {
            Profile cells = values(mirrored ? FIRST_RETURNS + periods - 1 - period : FIRST_RETURNS + period);
            boolean blank = cells.isMissing(firstRow() + row);
            boolean empty = blank || (rows > 3 && cells.number(firstRow() + row) == 0);
            if (period < row ? !empty : blank && period == row && rows < 3) {
                return false;
            }
            returned += empty ? 0 : cells.number(firstRow() + row);
        }
        return returned <= values(1).number(firstRow() + row) && (row > 0 || returned > 0);
    }
}
