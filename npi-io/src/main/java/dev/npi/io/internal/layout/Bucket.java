package dev.npi.io.internal.layout;

import dev.npi.core.Lifetimes;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of one subset and group, as their names are spelled, that one thread has read. */
public final class Bucket {
    private static final int LOGGED_ROWS = 35;

    /** The names are "" if there is no such column. */
    public final String subset;

    public final String group;
    final long firstSeen;
    /** The column whose missing name makes these rows incomplete, so that they are skipped, or -1. */
    final int gapColumn;

    long rowsRead;
    long rowsSkipped;
    private final RowLog log;
    private int lastLogged = RowLog.NONE;
    private int logged;
    /** The units of the later rows. */
    private Lifetimes.@Nullable Builder units;

    private @Nullable Spans spans;
    private Lifetimes.@Nullable Builder running;

    Bucket(String subset, String group, long firstSeen, int gapColumn, RowLog log) {
        this.log = log;
        this.subset = subset;
        this.group = group;
        this.firstSeen = firstSeen;
        this.gapColumn = gapColumn;
    }

    /** Says whether any row was kept, even one of no units. */
    public boolean hasRows() {
        return logged > 0 || units != null || spans != null;
    }

    /** Says whether it has so few rows that {@link #addTo} is quick, and may be called again and from any thread. */
    public boolean isSmall() {
        return units == null;
    }

    /** Adds the units to a builder, under provisional modes. Unless it {@link #isSmall}, that uses them up. */
    public void addTo(Lifetimes.Builder target) {
        log.replay(lastLogged, target);
        if (units != null) {
            target.takeAll(units);
        }
    }

    /** Adds units that failed by a provisional mode, or with none were censored. */
    void add(double time, @Nullable String mode, long count) {
        if (units == null && (logged == LOGGED_ROWS || !log.takes(count))) {
            units = Lifetimes.builder();
        }
        if (units == null) {
            lastLogged = log.add(lastLogged, time, mode, count);
            logged++;
        } else if (mode == null) {
            units.censored(time, count);
        } else {
            units.failed(time, mode, count);
        }
    }

    /** Returns the records that plain lifetimes cannot hold, if there are any. */
    public Optional<Spans> keptSpans() {
        return Optional.ofNullable(spans);
    }

    Spans spans() {
        if (spans == null) {
            spans = new Spans();
        }
        return spans;
    }

    /** Returns the units that still run if they are censored, under provisional modes. */
    public Optional<Lifetimes.Builder> keptRunning() {
        return Optional.ofNullable(running);
    }

    Lifetimes.Builder running() {
        if (running == null) {
            running = Lifetimes.builder();
        }
        return running;
    }

    /** Returns what all spellings of its names have in common. */
    List<String> folded() {
        return List.of(Labels.fold(subset), Labels.fold(group));
    }
}
