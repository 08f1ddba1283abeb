package dev.npi.io.internal.meaning;

import dev.npi.io.Role;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import java.util.List;

/** Tells the period of each shipment in a warranty chart, counting from the one before the first column of returns. */
public final class ChartCalendar {
    private final List<Integer> returns;
    private final List<String> headers;
    private final int labelColumn;
    private final boolean startsAtOnce;

    public ChartCalendar(Evidence evidence) {
        returns = evidence.columns().returns();
        labelColumn = evidence.columns().period();
        headers = returns.stream()
                .map(column -> Labels.code(evidence.name(column)))
                .toList();
        startsAtOnce = labelColumn >= 0
                && evidence.sample().size() > 0
                && evidence.values(labelColumn).code(0).equals(headers.get(0))
                && !evidence.values(returns.get(0)).isMissing(0);
    }

    /** Says whether the first returns are under the name of the first shipment's own period, and not of the next. */
    public boolean startsAtOnce() {
        return startsAtOnce;
    }

    /**
     * Returns the period that a row's label names, if a column of returns has that name too. Otherwise the row is taken
     * to follow the one above.
     *
     * @param next the period after that of the row above, or 0 for the first row
     */
    public int periodOf(Row row, int next) {
        String label = labelColumn < 0 ? "" : Labels.code(row.text(labelColumn));
        if (label.isEmpty() || !headers.contains(label)) {
            return next;
        }
        int lag = startsAtOnce ? 0 : 1;
        for (int index = Math.max(0, next - lag); index < headers.size(); index++) {
            if (headers.get(index).equals(label)) {
                // In a chart of more than a year, the first row's month comes round again.
                boolean comesRound = next == 0
                        && returns.stream()
                                .limit(index + lag)
                                .anyMatch(column -> !Labels.isInapplicable(row.text(column)));
                return comesRound ? 0 : index + lag;
            }
        }
        throw new Problem(
                labelColumn,
                "the row of {} is out of order, or there twice. Give each period one row, in order. If the rows are of several charts, name their column with {}.",
                Message.quote(row.text(labelColumn)),
                Role.GROUP);
    }
}
