package dev.npi.core;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps of a curve without holding them all, as they would take twice the memory of their sample.
 *
 * <p>It holds the first steps, which for most samples are all. The first question beyond them takes a sweep, which
 * leaves a bookmark at every so many steps. The stretch after a bookmark is worked out again when it is needed, with
 * the same bits.
 */
final class StepIndex {
    static final int HELD = 1 << 14;
    static final int BOOKMARK_EVERY = 128;

    private final Steps held;
    /** Stands on the last step that is held, if there may be more. Like the bookmarks, it is only ever copied. */
    private final @Nullable StepCursor rest;

    private final Supplier<List<StepCursor>> bookmarks = Suppliers.memoize(this::placeBookmarks);
    /** The stretch last asked for, as questions mostly come in order of time. */
    private volatile Steps latest;

    /** Holds steps that have been worked out whole. */
    StepIndex(Steps all) {
        held = all;
        rest = null;
        latest = all;
    }

    /** Takes over a new walk, with room for so many steps to start with. */
    StepIndex(StepCursor walk, int expected) {
        held = new Steps(Math.min(HELD, expected));
        held.addFrom(walk, HELD);
        rest = held.size == HELD ? walk : null;
        latest = held;
    }

    /** Returns some consecutive steps, among which is the last at or before a time, if there is one. */
    Steps around(double time) {
        if (rest == null || !(time > rest.time)) {
            return held;
        }
        Steps stretch = latest;
        if (time < stretch.times[0] || time > stretch.times[stretch.size - 1]) {
            StepCursor walk = lastBookmarkBefore(step -> step.time > time);
            stretch = new Steps(BOOKMARK_EVERY + 1);
            stretch.add(walk.time, walk.upper, walk.lowerAt, walk.lowerAfter);
            stretch.addFrom(walk, BOOKMARK_EVERY);
            latest = stretch;
        }
        return stretch;
    }

    /** Returns the time of the first step that passes a test which all later ones pass too, or else infinity. */
    double firstTime(Predicate<StepCursor> reached) {
        StepCursor walk = rest == null || reached.test(rest) ? held.walk() : lastBookmarkBefore(reached);
        while (walk.next()) {
            if (reached.test(walk)) {
                return walk.time;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Returns walks that go through all the steps, one after the other. */
    List<StepCursor> walks() {
        return rest == null ? List.of(held.walk()) : List.of(held.walk(), rest.copy());
    }

    DoubleStream times() {
        DoubleStream first = Arrays.stream(held.times, 0, held.size);
        return rest == null ? first : DoubleStream.concat(first, times(rest.copy()));
    }

    private static DoubleStream times(StepCursor walk) {
        var times = new Spliterators.AbstractDoubleSpliterator(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(DoubleConsumer action) {
                boolean moved = walk.next();
                if (moved) {
                    action.accept(walk.time);
                }
                return moved;
            }
        };
        return StreamSupport.doubleStream(times, false);
    }

    /** Returns a walk from the last bookmark that does not pass a test. The first must not. */
    private StepCursor lastBookmarkBefore(Predicate<StepCursor> reached) {
        List<StepCursor> marks = bookmarks.get();
        int low = 0;
        int high = marks.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (reached.test(marks.get(middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return marks.get(low).copy();
    }

    private List<StepCursor> placeBookmarks() {
        StepCursor walk = requireNonNull(rest).copy();
        List<StepCursor> placed = new ArrayList<>(List.of(walk.copy()));
        for (int steps = 1; walk.next(); steps++) {
            if (steps % BOOKMARK_EVERY == 0) {
                placed.add(walk.copy());
            }
        }
        return placed;
    }
}
