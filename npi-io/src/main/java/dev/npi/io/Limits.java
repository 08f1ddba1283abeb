package dev.npi.io;

/** The stated limits on input. */
final class Limits {
    static final long UNITS = 1L << 53;
    static final int MODES = 10_000;
    static final int CELL_BYTES = 1 << 20;
    static final int ROW_BYTES = 8 << 20;
    static final int COLUMNS = 10_000;
    static final long WORKBOOK_BYTES = 2L << 30;

    private Limits() {}

    static Problem longCell() {
        return new Problem("a cell is longer than 1 MB, the limit. Look for a quote that is not closed, or for missing"
                + " line ends.");
    }

    static Problem manyColumns() {
        return new Problem("there are more than 10,000 columns, the limit. Put one unit on each line.");
    }

    static Problem manyModes() {
        return new Problem("there are more than 10,000 modes, the limit. Group them, or name the right column with"
                + " --mode or --status.");
    }

    static Problem manyUnits() {
        return new Problem("the counts add up to more than 2^53 units, the limit. Check the column of counts.");
    }
}
