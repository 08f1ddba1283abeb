package dev.npi.io.internal;

import dev.npi.io.Role;

/** The stated limits on input. */
public final class Limits {
    public static final long UNITS = 1L << 53;
    public static final int MODES = 10_000;
    public static final int CELL_BYTES = 1 << 20;
    public static final int ROW_BYTES = 8 << 20;
    public static final int COLUMNS = 10_000;
    public static final long ARCHIVE_BYTES = 2L << 30;

    public static final int LOG_ROWS = 15_000_000;
    public static final int LOG_UNITS = 1_500_000;

    private Limits() {}

    public static Problem longLog() {
        return new Problem(
                "there are more than 15 million rows or 1.5 million ids, the limit with {}. Read a part with {}, or keep only each unit's failures and its last record.",
                Option.ID,
                Option.WHERE);
    }

    public static Problem longCell() {
        return new Problem("a cell is longer than 1 MB, the limit. Look for a quote that is not closed, or for missing"
                + " line ends.");
    }

    public static Problem longRow() {
        return new Problem("a row is longer than 8 MB, the limit. Look for missing line ends.");
    }

    public static Problem manyColumns() {
        return new Problem("there are more than 10,000 columns, the limit. Put one unit on each line.");
    }

    public static Problem manyModes() {
        return new Problem(
                "there are more than 10,000 modes, the limit. Group them, or name the right column with {} or {}.",
                Role.MODE,
                Role.STATUS);
    }

    public static Problem manyUnits() {
        return new Problem("the counts add up to more than 2^53 units, the limit. Check the column of counts.");
    }
}
