package dev.npi.io.internal.layout;

import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way in which rows make units. An instance reads the rows of one thread. */
abstract class Layout {
    static final long NEVER = Long.MAX_VALUE;

    final Columns columns;
    final RowValues values;
    final @Nullable RunningRows running;
    private long units;

    Layout(Plan plan) {
        columns = plan.columns();
        values = new RowValues(plan);
        Settings settings = plan.settings();
        running =
                settings.has(Option.RUNNING) ? new RunningRows(settings.values(Option.RUNNING), settings.asOf()) : null;
    }

    /** Adds the units of a row to a bucket, and says so. It says no if the row is incomplete and is to be skipped. */
    abstract boolean read(Row row, long position, Bucket bucket);

    /** Returns the outcomes that were seen, under whose provisional names the buckets hold their units. */
    abstract Stream<Outcome> outcomes();

    /** Returns what the times are, for an axis. */
    abstract String timeLabel();

    /** Returns what a user should know about how the rows became units. */
    Optional<Message> note() {
        return Optional.empty();
    }

    /** Returns what is doubtful about that. Only a layout that {@link #needsOrder} is asked. */
    List<Problem> warnings() {
        return List.of();
    }

    /** Says whether a row's meaning depends on those before it, so that one thread must read them all. */
    boolean needsOrder() {
        return false;
    }

    /** Adds the units that were held back until all rows were known. */
    void finish() {}

    /** Returns the position of the first row that entered late, or {@link #NEVER}. */
    long firstLate() {
        return NEVER;
    }

    /** Returns the position of the first failure that was found at an inspection, or {@link #NEVER}. */
    long firstInspected() {
        return NEVER;
    }

    /** Adds the row that was last read to the chain of its id. It is called only if there are entry ages. */
    void link(Chains chains, long id) {}

    final long units() {
        return units;
    }

    /** Adds units with an outcome, which may yet turn out to mean censored. */
    final void add(Bucket bucket, double time, Outcome outcome, long count) {
        tally(outcome, count);
        bucket.add(time, outcome.provisionalName, count);
        addIfRunning(bucket, time, outcome, count);
    }

    final void addIfRunning(Bucket bucket, double time, Outcome outcome, long count) {
        if (running != null) {
            running.add(bucket, time, outcome, count);
        }
    }

    final void addCensored(Bucket bucket, double time, long count) {
        if (count > 0) {
            addUp(count);
            bucket.add(time, null, count);
        }
    }

    /** Returns the outcome of failures that the layout itself tells from censorings. */
    static Outcome failure(String mode) {
        return new Outcome(-1, mode, mode, Outcome.Ending.FAILED, 0);
    }

    final void tally(Outcome outcome, long count) {
        addUp(count);
        outcome.rows++;
        outcome.units += count;
    }

    final void addUp(long count) {
        units += count;
        if (units > Limits.UNITS) {
            throw Limits.manyUnits();
        }
    }
}
