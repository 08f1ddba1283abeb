package dev.npi.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Goes through the rows of a sheet, which are all one block. A row's position is its number. */
final class SheetRows extends Row implements Cursor {
    private static final int MAX_ROWS = 1 << 20;

    private final SheetSurvey survey;
    private final Xml xml;
    private final int rowsToPass;
    private final List<SheetCell> cells = new ArrayList<>();
    /** The merged cells that reach this row, and what each shows. */
    private final Map<CellRange, SheetCell> merges = new LinkedHashMap<>();

    private final BitSet merged = new BitSet();
    private boolean started;
    private int number;
    private int mergesBegun;

    SheetRows(SheetSurvey survey, int rowsToPass) throws IOException {
        this.survey = survey;
        this.rowsToPass = rowsToPass;
        xml = survey.open();
    }

    @Override
    public boolean nextBlock() {
        boolean first = !started;
        started = true;
        return first;
    }

    @Override
    public boolean nextRow() {
        while (xml.nextWithin(0, "row")) {
            number = xml.number("r", number + 1);
            if (number > MAX_ROWS) {
                throw new Problem("the workbook has a row beyond the last that a sheet can have. Save it again.");
            }
            hidden = xml.isSet("hidden");
            readCells();
            fillMerged();
            if (number > rowsToPass) {
                store();
                return true;
            }
        }
        return false;
    }

    @Override
    public Row row() {
        return this;
    }

    @Override
    public long position() {
        return number;
    }

    @Override
    public void close() {
        xml.close();
    }

    private void readCells() {
        cells.clear();
        long length = 0;
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row, "c"); ) {
            column = CellRange.columnOf(xml, column);
            SheetCell cell = survey.cell(SheetCell.Stored.read(xml), number, column);
            length += cell.text().length();
            if (length > Limits.ROW_BYTES) {
                throw Limits.longRow();
            }
            if (!cell.isBlank()) {
                put(column, cell);
            }
        }
    }

    /** Merged cells show their top left, which also stands in the rows below. A row with nothing of its own stays blank. */
    private void fillMerged() {
        merged.clear();
        List<CellRange> all = survey.merges();
        for (; mergesBegun < all.size() && all.get(mergesBegun).top() <= number; mergesBegun++) {
            CellRange range = all.get(mergesBegun);
            merges.put(range, range.top() == number ? get(range.left()) : SheetCell.BLANK);
        }
        merges.keySet().removeIf(range -> range.bottom() < number);
        if (merges.size() > Limits.COLUMNS) {
            throw Xml.damaged("its merged cells overlap");
        }
        merges.forEach(this::clearCovered);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
            cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
            merges.forEach((range, shown) -> {
                if (get(range.left()).isBlank() && !shown.isBlank()) {
                    put(range.left(), shown);
                    merged.set(range.left());
                }
            });
        }
    }

    /** A merge may hide what its cells held before. Only copies of what it shows are kept. */
    private void clearCovered(CellRange range, SheetCell shown) {
        for (int column = range.left(); column <= range.right() && column < cells.size(); column++) {
            if (!cells.get(column).equals(shown)) {
                cells.set(column, SheetCell.BLANK);
            }
        }
    }

    private SheetCell get(int column) {
        return column < cells.size() ? cells.get(column) : SheetCell.BLANK;
    }

    private void put(int column, SheetCell cell) {
        if (column >= Limits.COLUMNS) {
            throw Limits.manyColumns();
        }
        while (cells.size() <= column) {
            cells.add(SheetCell.BLANK);
        }
        cells.set(column, cell);
    }

    private void store() {
        count = 0;
        int end = 0;
        for (SheetCell cell : cells) {
            byte[] text = cell.text().getBytes(UTF_8);
            if (end + text.length > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (end + text.length));
            }
            System.arraycopy(text, 0, bytes, end, text.length);
            add(end, end + text.length, cell.kind().code() | (merged.get(count) ? MERGED : 0));
            end += text.length;
        }
    }
}
