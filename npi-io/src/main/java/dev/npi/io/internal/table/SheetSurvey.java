package dev.npi.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What must be known of a sheet before its rows are read, but is stored after them or apart from them. */
final class SheetSurvey {
    private final Workbook workbook;
    private final String part;
    /** The merged cells, in the order of their first rows. */
    private final List<CellRange> merges = new ArrayList<>();

    private final Totals totals = new Totals();
    private @Nullable BitSet calculatedColumns;

    SheetSurvey(Workbook workbook, String part) throws IOException {
        this.workbook = workbook;
        this.part = part;
        if (workbook.archive.mentions(part, "mergeCell")) {
            try (var xml = new Xml(workbook.archive, part)) {
                while (xml.nextWithin(0, "mergeCell")) {
                    merges.add(CellRange.of(xml.attribute("ref")));
                }
            }
            merges.sort(Comparator.comparingInt(CellRange::top));
        }
        for (String table : workbook.parts(workbook.links(part), "table")) {
            try (var xml = new Xml(workbook.archive, table)) {
                if (xml.nextWithin(0, "table") && xml.number("totalsRowCount", 0) > 0) {
                    totals.addLastRowOf(CellRange.of(xml.attribute("ref")));
                }
            }
        }
    }

    Xml open() throws IOException {
        return new Xml(workbook.archive, part);
    }

    /** Returns the merged cells, in the order of their first rows. */
    List<CellRange> merges() {
        return merges;
    }

    /** Returns what a stored cell is, given where it stands. */
    SheetCell cell(SheetCell.Stored stored, int row, int column) {
        SheetCell cell = stored.in(workbook);
        if (totals.has(stored, row, column) && !cell.isBlank()) {
            return new SheetCell(CellKind.TOTAL, cell.text());
        }
        // A program that cannot calculate stores 0 for a formula, unless it is told the result.
        if (stored.isZeroFormula() && workbook.asksToBeRecalculated()) {
            return calculatedColumns().get(column) ? new SheetCell(CellKind.UNSURE_ZERO, "0") : stored.uncalculated();
        }
        return cell;
    }

    /** Returns the columns in which some formula has a result other than 0. It takes a pass that few workbooks need. */
    private BitSet calculatedColumns() {
        if (calculatedColumns == null) {
            calculatedColumns = new BitSet();
            try (Xml xml = open()) {
                while (xml.nextWithin(0, "row")) {
                    int column = -1;
                    for (int row = xml.depth(); xml.nextWithin(row, "c"); ) {
                        column = CellRange.columnOf(xml, column);
                        SheetCell.Stored stored = SheetCell.Stored.read(xml);
                        if (stored.formula() != null && !stored.lacksValue() && !stored.isZeroFormula()) {
                            calculatedColumns.set(column);
                        }
                    }
                }
            } catch (IOException e) {
                throw Xml.damaged(e.getMessage());
            }
        }
        return calculatedColumns;
    }
}
