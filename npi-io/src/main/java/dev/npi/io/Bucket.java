package dev.npi.io;

import dev.npi.core.Lifetimes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of one subset and group, as their names are spelled, that one thread has read. */
final class Bucket {
    final String subset;
    final String group;
    final long firstSeen;
    /** The column of a cell that is needed and missing, or -1. */
    final int missingColumn;

    private Lifetimes.@Nullable Builder rows;

    Bucket(String subset, String group, long firstSeen, int missingColumn) {
        this.subset = subset;
        this.group = group;
        this.firstSeen = firstSeen;
        this.missingColumn = missingColumn;
    }

    Lifetimes.Builder rows() {
        if (rows == null) {
            rows = Lifetimes.builder();
        }
        return rows;
    }

    /** Hands over the units, under provisional modes, if any row was kept. */
    Optional<Lifetimes.Builder> take() {
        Optional<Lifetimes.Builder> taken = Optional.ofNullable(rows);
        rows = null;
        return taken;
    }
}
