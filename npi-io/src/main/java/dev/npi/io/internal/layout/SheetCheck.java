package dev.npi.io.internal.layout;

import static dev.npi.io.Role.END;
import static dev.npi.io.Role.START;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.table.CellKind;
import dev.npi.io.internal.table.Row;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Refuses the cells of a sheet that look like data and are not, in the columns that are read. */
final class SheetCheck {
    /** A warranty chart checks its own totals. */
    private final boolean chart;

    private final int[] used;
    private final int[] times;
    private final int[] counts;
    private final int[] conditions;
    private final Set<CellKind> kindsOfTime = EnumSet.noneOf(CellKind.class);

    private final Settings settings;
    private long hiddenRows;

    /** A column in which a formula's 0 may not be its result, or -1. */
    private int unsureZero = -1;

    SheetCheck(Columns columns, Settings settings) {
        this.settings = settings;
        used = IntStream.range(0, columns.size()).filter(columns::isUsed).toArray();
        times = IntStream.concat(columns.times(), columns.of(START, END)).toArray();
        counts = columns.counts().toArray();
        chart = !columns.returns().isEmpty();
        conditions = columns.conditions().stream()
                .mapToInt(Columns.Condition::column)
                .toArray();
    }

    static Problem totals() {
        return new Problem("this looks like a row of totals, not a unit. Delete it.");
    }

    /** A row is not left out on the word of a cell that has no value. */
    void checkConditions(Row row, RowValues values) {
        for (int column : conditions) {
            checkCalculated(row, column);
            if (row.kind(column) == CellKind.ERROR) {
                values.missing(row, column);
            }
        }
    }

    long hiddenRowsLeftOut() {
        return settings.skipsHiddenRows() ? hiddenRows : 0;
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        if (hiddenRows > 0 && !settings.has(Option.HIDDEN_ROWS)) {
            warnings.add(new Problem(
                            "the result includes {}, as a filter leaves them.", Words.count(hiddenRows, "hidden row"))
                    .offer(Option.HIDDEN_ROWS.of("keep"), "If all rows count")
                    .offer(Option.HIDDEN_ROWS.of("skip"), "To read only those that show"));
        }
        if (unsureZero >= 0) {
            warnings.add(
                    new Problem(
                            unsureZero,
                            "a formula gives 0, but the workbook asks to be recalculated, so that may not be its result. Open it in a spreadsheet, recalculate it and save it."));
        }
        return warnings;
    }

    /** Checks a row, unless it is hidden and to be left out. */
    boolean takes(Row row) {
        hiddenRows += row.isHidden() ? 1 : 0;
        if (row.isHidden() && settings.skipsHiddenRows()) {
            return false;
        }
        boolean allMerged = true;
        for (int column : used) {
            checkCalculated(row, column);
            if (row.kind(column) == CellKind.TOTAL && !chart) {
                throw totals();
            }
            unsureZero = unsureZero < 0 && row.kind(column) == CellKind.UNSURE_ZERO ? column : unsureZero;
            allMerged &= row.isMerged(column) || row.to(column) == row.from(column);
        }
        for (int column : counts) {
            if (row.isMerged(column)) {
                throw new Problem(
                        column, "a merged count could be that of each row, or of all together. Give each row its own.");
            }
        }
        for (int column : times) {
            if (allMerged && row.isMerged(column)) {
                throw new Problem(
                        column,
                        "all that is read of this row is merged with the one above, so it may be the same unit or another. Unmerge the cells, and give each unit one row.");
            }
            checkOneKind(row, column);
        }
        return true;
    }

    private static void checkCalculated(Row row, int column) {
        if (row.kind(column) == CellKind.UNCALCULATED) {
            throw new Problem(
                    column,
                    "the formula {} was never calculated. Open the workbook in a spreadsheet, recalculate it and save it.",
                    Message.quote(row.text(column)));
        }
    }

    /** A duration is in hours, and nothing says what a plain number beside it is in. */
    private void checkOneKind(Row row, int column) {
        CellKind kind = row.kind(column);
        if ((kind == CellKind.DURATION || kind == CellKind.NUMBER) && kindsOfTime.add(kind) && kindsOfTime.size() > 1) {
            throw new Problem(
                    column,
                    "some times are durations, such as 36:30, and others plain numbers. Give them all one format.");
        }
    }
}
