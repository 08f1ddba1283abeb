package dev.npi.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What must be known of a sheet before its rows are read, but is stored after them or apart from them. */
final class SheetSurvey {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)(?:SUM|AVERAGE|MEDIAN|SUBTOTAL)\\((?:\\d+,)?((?-i:\\$?[A-Z]{1,3}\\$?\\d{1,7}:\\$?[A-Z]{1,3}\\$?\\d{1,7}))\\)");

    private final Workbook workbook;
    private final String part;
    /** The merged cells that span several rows, by their first row. */
    private final Map<Integer, List<CellRange>> merges = new HashMap<>();

    private final List<CellRange> totals = new ArrayList<>();
    private @Nullable BitSet calculatedColumns;

    SheetSurvey(Workbook workbook, String part) throws IOException {
        this.workbook = workbook;
        this.part = part;
        if (workbook.archive.mentions(part, "mergeCell")) {
            try (var xml = new Xml(workbook.archive, part)) {
                while (xml.nextWithin(0, "mergeCell")) {
                    CellRange range = CellRange.of(xml.attribute("ref"));
                    if (range.bottom() > range.top()) {
                        merges.computeIfAbsent(range.top(), row -> new ArrayList<>())
                                .add(range);
                    }
                }
            }
        }
        for (String table : workbook.parts(workbook.links(part), "table")) {
            try (var xml = new Xml(workbook.archive, table)) {
                if (xml.nextWithin(0, "table") && xml.number("totalsRowCount", 0) > 0) {
                    CellRange all = CellRange.of(xml.attribute("ref"));
                    totals.add(new CellRange(all.bottom(), all.left(), all.bottom(), all.right()));
                }
            }
        }
    }

    Xml open() throws IOException {
        return new Xml(workbook.archive, part);
    }

    List<CellRange> mergesFrom(int row) {
        return merges.getOrDefault(row, List.of());
    }

    /** Returns what a stored cell is, given where it stands. */
    SheetCell cell(SheetCell.Stored stored, int row, int column) {
        SheetCell cell = stored.in(workbook);
        if (!cell.isBlank() && isTotal(stored.formula(), row, column)) {
            return new SheetCell(CellKind.TOTAL, cell.text());
        }
        // A program that cannot calculate stores 0 for a formula, unless it is told the result.
        if (stored.isZeroFormula() && workbook.asksToBeRecalculated()) {
            return calculatedColumns().get(column) ? new SheetCell(CellKind.UNSURE_ZERO, "0") : stored.uncalculated();
        }
        return cell;
    }

    private boolean isTotal(@Nullable String formula, int row, int column) {
        for (CellRange range : totals) {
            if (range.contains(row, column)) {
                return true;
            }
        }
        if (formula == null) {
            return false;
        }
        Matcher summary = SUMMARY.matcher(formula);
        if (!summary.matches()) {
            return false;
        }
        CellRange summed = CellRange.of(summary.group(1));
        return summed.left() == column && summed.right() == column && summed.bottom() < row;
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
