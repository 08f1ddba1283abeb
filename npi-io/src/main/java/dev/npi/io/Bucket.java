package dev.npi.io;

import dev.npi.core.Lifetimes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of one subset and group, as their names are spelled, that one thread has read. */
final class Bucket {
    final String subset;
    final String group;
    final long firstSeen;
    /** Whether a cell that is needed is missing, so that these rows are skipped. */
    final boolean incomplete;

    private Lifetimes.@Nullable Builder rows;

    Bucket(String subset, String group, long firstSeen, boolean incomplete) {
        this.subset = subset;
        this.group = group;
        this.firstSeen = firstSeen;
        this.incomplete = incomplete;
    }

    Lifetimes.Builder rows() {
        if (rows == null) {
            rows = Lifetimes.builder();
        }
        return rows;
    }

    /** Returns the units, under provisional modes, if any row was kept. */
    Optional<Lifetimes.Builder> kept() {
        return Optional.ofNullable(rows);
    }
}
