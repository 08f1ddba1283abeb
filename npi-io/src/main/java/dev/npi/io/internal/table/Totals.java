package dev.npi.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which cells of a sheet sum up a column: a table's row of totals, or a formula over the cells above it. */
final class Totals {
    private static final Pattern SUMMARY = Pattern.compile(
            "\\+?(?i:SUM|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|(?:_xlfn\\.)?(?:STDEV[.A-Z]*|AGGREGATE)|SUBTOTAL)\\((?:\\d+,)*"
                    + "((\\$?)[A-Z]{1,3}\\$?\\d{1,7}:(\\$?)[A-Z]{1,3}(\\$?)\\d{1,7})\\)");

    /** A formula that sums up a range, as it stands in one cell. Ends that are not fixed move with a copy of it. */
    private record Summary(
            CellRange range, int row, int column, boolean fixedLeft, boolean fixedRight, boolean fixedBottom) {
        boolean isOfCellsAbove(int copyRow, int copyColumn) {
            int across = copyColumn - column;
            return range.left() + (fixedLeft ? 0 : across) == copyColumn
                    && range.right() + (fixedRight ? 0 : across) == copyColumn
                    && range.bottom() + (fixedBottom ? 0 : copyRow - row) < copyRow;
        }
    }

    private final List<CellRange> rows = new ArrayList<>();
    private final Map<Integer, Summary> byFamily = new HashMap<>();

    void addLastRowOf(CellRange table) {
        rows.add(new CellRange(table.bottom(), table.left(), table.bottom(), table.right()));
    }

    /** Says whether a cell is a total. Cells must come in order, as the first of a family has the others' formula. */
    boolean has(SheetCell.Stored cell, int row, int column) {
        if (cell.formula() != null) {
            Summary summary = byFamily.get(cell.family());
            Matcher formula = SUMMARY.matcher(cell.formula());
            if (formula.matches()) {
                summary = new Summary(
                        CellRange.of(formula.group(1)),
                        row,
                        column,
                        !formula.group(2).isEmpty(),
                        !formula.group(3).isEmpty(),
                        !formula.group(4).isEmpty());
                if (cell.family() >= 0) {
                    byFamily.put(cell.family(), summary);
                }
            }
            if (summary != null && summary.isOfCellsAbove(row, column)) {
                return true;
            }
        }
        for (CellRange range : rows) {
            if (range.contains(row, column)) {
                return true;
            }
        }
        return false;
    }
}
