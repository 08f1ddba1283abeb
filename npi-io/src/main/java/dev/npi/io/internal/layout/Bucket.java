package dev.npi.io.internal.layout;

import dev.npi.core.Lifetimes;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of one subset and group, as their names are spelled, that one thread has read. */
public final class Bucket {
    /** The names are "" if there is no such column. */
    public final String subset;

    public final String group;
    final long firstSeen;
    /** The column whose missing name makes these rows incomplete, so that they are skipped, or -1. */
    final int gapColumn;

    long rowsRead;
    long rowsSkipped;
    private Lifetimes.@Nullable Builder units;
    private @Nullable Spans spans;

    Bucket(String subset, String group, long firstSeen, int gapColumn) {
        this.subset = subset;
        this.group = group;
        this.firstSeen = firstSeen;
        this.gapColumn = gapColumn;
    }

    /** Returns the units, under provisional modes, if there are any. */
    public Optional<Lifetimes.Builder> kept() {
        return Optional.ofNullable(units);
    }

    Lifetimes.Builder units() {
        if (units == null) {
            units = Lifetimes.builder();
        }
        return units;
    }

    /** Returns the records that plain lifetimes cannot hold, if there are any. */
    public Optional<Spans> keptSpans() {
        return Optional.ofNullable(spans);
    }

    Spans spans() {
        if (spans == null) {
            spans = new Spans();
            // A subset or group is known by its plain units, even if it has none.
            units();
        }
        return spans;
    }

    /** Returns what all spellings of its names have in common. */
    List<String> folded() {
        return List.of(Labels.fold(subset), Labels.fold(group));
    }
}
