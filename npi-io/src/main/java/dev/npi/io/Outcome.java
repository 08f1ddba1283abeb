package dev.npi.io;

/**
 * One combination of status and mode, as written. What it means may depend on the rest of the file, so its rows are
 * collected under a provisional name until {@link Coding} has seen all combinations.
 */
final class Outcome {
    final String status;
    final String mode;
    /** Whether the time itself marks these units as censored. */
    final boolean openEnded;

    final String provisionalName;
    /** The block and the row in it where this was first seen, in one number that orders them. */
    final long firstSeen;

    /** The column of a cell that is needed and missing, or -1. */
    final int missingColumn;

    long units;

    Outcome(String status, String mode, boolean openEnded, long firstSeen, int missingColumn) {
        this.status = status;
        this.mode = mode;
        this.openEnded = openEnded;
        this.firstSeen = firstSeen;
        this.missingColumn = missingColumn;
        provisionalName = (openEnded ? "+" : "-") + status.length() + ":" + status + mode;
    }
}
