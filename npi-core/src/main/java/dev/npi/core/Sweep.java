package dev.npi.core;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the distinct times of {@link Lifetimes}, in rising order. It allocates nothing as it moves.
 *
 * <p>It starts before the first time, with all units surviving. A sweep is for one thread.
 *
 * <pre>{@code
 * for (Sweep sweep = lifetimes.sweep(); sweep.next(); ) {
 *     hazard += (double) sweep.failures() / sweep.atRisk();
 * }
 * }</pre>
 */
public final class Sweep {
    private final Entries entries;
    private final int censoring;
    private int start;
    private int end;
    private double time;
    private long atRisk;
    private long failures;
    private long censored;

    Sweep(Entries entries, long units) {
        this.entries = entries;
        censoring = entries.totals.length - 1;
        atRisk = units;
    }

    private Sweep(Sweep other) {
        this(other.entries, other.atRisk);
        start = other.start;
        end = other.end;
        time = other.time;
        failures = other.failures;
        censored = other.censored;
    }

    /** Returns a cursor at the same place, which moves on its own. */
    public Sweep copy() {
        return new Sweep(this);
    }

    /** Moves to the next time. After the last, returns false and stays there. */
    public boolean next() {
        if (end == entries.size) {
            return false;
        }
        int last = end;
        double now = entries.times[last];
        long count = entries.counts.get(last);
        long leaving = count;
        while (last + 1 < entries.size && entries.times[last + 1] == now) {
            count = entries.counts.get(++last);
            leaving += count;
        }
        atRisk = survivors();
        start = end;
        end = last + 1;
        time = now;
        censored = entries.outcomes[last] == censoring ? count : 0;
        failures = leaving - censored;
        return true;
    }

    /** Returns the time that {@link #next} would move to, or infinity if there is none. */
    public double nextTime() {
        return end < entries.size ? entries.times[end] : Double.POSITIVE_INFINITY;
    }

    /** Moves to the next time if there is one at or before {@code limit}, and says whether it did. */
    public boolean nextUpTo(double limit) {
        return nextTime() <= limit && next();
    }

    /** Returns the current time. */
    public double time() {
        return time;
    }

    /** Returns the number of units under observation just before this time. */
    public long atRisk() {
        return atRisk;
    }

    /** Returns the number of failures at this time, by any mode. */
    public long failures() {
        return failures;
    }

    /** Returns the number of units censored at this time, which is just after its failures. */
    public long censored() {
        return censored;
    }

    /** Returns the number of units observed beyond this time. */
    public long survivors() {
        return atRisk - failures - censored;
    }

    /** Returns the number of different modes that caused a failure at this time. */
    public int failingModeCount() {
        return end - start - (censored > 0 ? 1 : 0);
    }

    /** Returns the place in {@link Lifetimes#modes} of the {@code i}-th mode that fails at this time. */
    public int modeIndex(int i) {
        return entries.outcomes[start + Objects.checkIndex(i, failingModeCount())];
    }

    /** Returns the number of failures at this time by the {@code i}-th mode that fails at it. */
    public long modeFailures(int i) {
        return entries.counts.get(start + Objects.checkIndex(i, failingModeCount()));
    }

    /**
     * Returns one value for each remaining time, read from this sweep as the stream moves it. The stream must stay
     * sequential.
     */
    public <T> Stream<T> map(Function<Sweep, T> reading) {
        return Streams.stream(new AbstractIterator<T>() {
            @Override
            protected @Nullable T computeNext() {
                return Sweep.this.next() ? reading.apply(Sweep.this) : endOfData();
            }
        });
    }
}
