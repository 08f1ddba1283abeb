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

    /** Whether a cell that is needed is missing, so that these rows are skipped. */
    final boolean incomplete;

    long units;

    Outcome(String status, String mode, boolean openEnded, long firstSeen, boolean incomplete) {
        this.status = status;
        this.mode = mode;
        this.openEnded = openEnded;
        this.firstSeen = firstSeen;
        this.incomplete = incomplete;
        provisionalName = (openEnded ? "+" : "-") + status.length() + ":" + status + mode;
    }
}
