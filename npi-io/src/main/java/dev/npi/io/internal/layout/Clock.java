package dev.npi.io.internal.layout;

import static dev.npi.io.Role.END;

import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.table.Row;

/** Where a row's time comes from. It is for one thread. */
abstract class Clock {
    /** What the last time said about how its units ended. */
    Outcome.Ending ending = Outcome.Ending.STATED;

    /** Returns the clock of one column of times, or of two of dates. */
    static Clock of(Plan plan, RowValues values) {
        return plan.columns().has(END) ? new DateSpan(plan, values) : new TimeColumn(plan, values);
    }

    /** Returns the time of a row, or {@link RowValues#MISSING}. */
    abstract double time(Row row, long position);

    /** Returns what the times are, for an axis. */
    abstract String label();
}
