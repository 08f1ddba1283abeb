package dev.npi.io.internal.table;

import java.util.List;

/** What finding a heading needs to know about the meaning of cells. */
public interface HeaderSense {
    /** Returns the cell that best names the time, or -1 if none does. */
    int timeColumn(List<String> cells);

    /** Returns how many roles the cells name. */
    long roles(List<String> cells);

    boolean isMissing(String cell);

    /** Says whether the headers may well be dates or numbers, from the third on. */
    boolean expectsPeriods();

    /** Returns the number of the row that is known to be the header, or 0. */
    int headerRow();
}
