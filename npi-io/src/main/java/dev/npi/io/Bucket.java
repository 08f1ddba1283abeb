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
    private @Nullable Lifetimes sorted;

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

    /** Sorts the rows, and lets go of their buffers. */
    void finish() {
        sorted = rows == null ? null : rows.build();
        rows = null;
    }

    /** Hands over the finished units, under provisional modes, if any row was kept. */
    Optional<Lifetimes> take() {
        Optional<Lifetimes> taken = Optional.ofNullable(sorted);
        sorted = null;
        return taken;
    }
}
