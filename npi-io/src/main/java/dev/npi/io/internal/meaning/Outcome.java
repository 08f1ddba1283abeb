package dev.npi.io.internal.meaning;

import org.jspecify.annotations.Nullable;

/**
 * One combination of status and mode, as written. What it means may depend on the rest of the file, so its rows are
 * collected under a provisional name until {@link Coding} has seen all combinations. It belongs to one thread.
 */
public final class Outcome {
    /** What the rest of the row says about how its units ended. */
    public enum Ending {
        /** Nothing, so the labels decide. */
        STATED,
        /** Censored, by a plus sign or by having no end. The labels must agree. */
        OPEN,
        /** Censored at the cut-off date. The labels tell what happened after it. */
        CUT_OFF,
        /** Failed, by having an upper age. The labels must agree. */
        BOUNDED,
        /** Failed, by the layout. */
        FAILED
    }

    /** The column that holds {@link #label}, or -1. */
    public final int column;
    /** The status, or the mode if there is no status. */
    public final String label;
    /** The mode, which is the status if there is no other. */
    public final String mode;

    public final Ending ending;
    public final String provisionalName;
    /** The position of the first row. */
    public final long firstSeen;

    /** Whether a cell that is needed is missing, so that these rows are skipped. */
    public boolean incomplete;
    /** Whether the label was taken to mean censored before all labels were known, if a layout had to know. */
    public @Nullable Boolean takenAsCensored;

    /** Whether the label says left or interval censored, so that a layout puts its rows under another outcome. */
    public boolean inspected;

    public long rows;
    public long units;

    public Outcome(int column, String label, String mode, Ending ending, long firstSeen) {
        this.column = column;
        this.label = label;
        this.mode = mode;
        this.ending = ending;
        this.firstSeen = firstSeen;
        // Written twice, labels such as 1 and 2 would all hash to one slot of the builder's map.
        provisionalName = ending.name().charAt(0) + String.valueOf(label.length()) + ":" + label
                + (mode.equals(label) ? "" : "/" + mode);
    }

    /** Returns that of a row which was only sampled. */
    public static Outcome ofOneRow(int column, String label) {
        var outcome = new Outcome(column, label, label, Ending.STATED, 0);
        outcome.rows = 1;
        return outcome;
    }
}
