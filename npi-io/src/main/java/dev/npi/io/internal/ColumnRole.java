package dev.npi.io.internal;

/** The public {@code Role}s under the same names, for the steps, which cannot depend on the package that uses them. */
public enum ColumnRole {
    TIME,
    STATUS,
    MODE,
    COUNT,
    GROUP,
    WITHDRAWN,
    START,
    END,
    BY,
    FAILURES,
    SURVIVORS,
    CENSORED_TIME,
    ENTRY,
    LOWER,
    UPPER;

    /** Returns the advice to give this role to a column. */
    public Cure to(String header) {
        return Option.COLUMN.of(name(), header);
    }
}
