package dev.npi.report.internal.writer;

import dev.npi.core.spi.Row;

/** Spells the rows of a stacked table in one format, in memory. */
interface RowText {
    /** Adds a row with the name of its subset before it. */
    void add(String subset, Row row);

    /** Returns about how many characters there are to take. */
    int length();

    /** Returns the UTF-8 of the rows since this was last called. */
    byte[] take();
}
