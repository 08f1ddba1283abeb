package dev.npi.io.internal.table;

/** What a cell is, apart from its text. All but the first two occur only in a sheet. */
public enum CellKind {
    TEXT,
    /** Text that stood in quotes, within which a quote is doubled. */
    QUOTED,
    /** A number, written with a decimal point. */
    NUMBER,
    /** A date, written as in ISO 8601. */
    DATE,
    /** A span shown in hours, minutes and seconds, written as a number of hours. */
    DURATION,
    /** A formula's 0 in a workbook that asks to be recalculated, where other formulas of its column have results. */
    UNSURE_ZERO,
    /** An error, such as #REF!. */
    ERROR,
    /** A formula with no result, written as the formula. */
    UNCALCULATED,
    /** A cell in a table's row of totals, or a formula that sums up the cells above it. */
    TOTAL;

    /** Returns the number under which a row stores it. */
    @SuppressWarnings("EnumOrdinal") // An array of bytes is quicker to fill than one of references.
    int code() {
        return ordinal();
    }

    boolean isNumber() {
        return this == NUMBER || this == DURATION || this == UNSURE_ZERO;
    }
}
