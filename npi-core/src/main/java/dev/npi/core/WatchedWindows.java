package dev.npi.core;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The windows of a sample whose failures were seen as they happened, and whose units may have entered late. */
final class WatchedWindows implements Windows {
    /** A bookmark at every so many times lets any window be found quickly, in next to no memory. */
    private static final int BOOKMARK_EVERY = 256;

    private final Lifetimes ends;
    private final Lifetimes entries;
    private final double age;
    private final Supplier<NavigableMap<Double, Reading>> bookmarks = Suppliers.memoize(this::placeBookmarks);

    WatchedWindows(Lifetimes ends, Lifetimes entries, double age) {
        this.ends = ends;
        this.entries = entries;
        this.age = age;
    }

    @Override
    public double age() {
        return age;
    }

    @Override
    public WatchedWindows after(double later) {
        return new WatchedWindows(ends, entries, later);
    }

    @Override
    public RateWalk walk() {
        return new RateWalk(ends, entries).openingAfter(age);
    }

    @Override
    public void addOptimistic(double end, RateSink rates) {
        for (RateWalk walk = walk(); walk.nextUpTo(end); ) {
            walk.addOptimistic(rates);
        }
    }

    @Override
    public void addPessimistic(double end, RateSink rates) {
        addPessimistic(end, 0, rates);
    }

    /** Adds the rates as they would be if so many more of the units failed at the very end. */
    void addPessimistic(double end, long furtherFailures, RateSink rates) {
        RateWalk walk = walk();
        while (walk.nextUpTo(end)) {
            walk.addPessimistic(rates);
        }
        addLast(walk, end, furtherFailures, rates);
    }

    @Override
    public Share optimistic(double end) {
        return readTo(end).optimistic.share();
    }

    @Override
    public Share pessimistic(double end) {
        return pessimistic(end, 0);
    }

    Share pessimistic(double end, long furtherFailures) {
        Reading reading = readTo(end);
        addLast(reading.walk, end, furtherFailures, reading.pessimistic);
        return reading.pessimistic.share();
    }

    /** A later window only adds rates, so one walk serves all. */
    @Override
    public List<double[]> counts(int units, boolean pessimistic, double[] rising) {
        List<double[]> counts = new ArrayList<>();
        var rates = new RateCounts(units);
        RateWalk walk = walk();
        for (double end : rising) {
            while (walk.nextUpTo(end)) {
                if (pessimistic) {
                    walk.addPessimistic(rates);
                } else {
                    walk.addOptimistic(rates);
                }
            }
            RateCounts window = rates.copy();
            if (pessimistic) {
                addLast(walk, end, 0, window);
            }
            counts.add(window.chances());
        }
        return counts;
    }

    /** An entry lowers no rate, so the times of the ends are enough. */
    @Override
    public List<Double> times() {
        return ends.timesAfter(Math.max(0, age));
    }

    @Override
    public SurvivalCurve survival(Rates rates) {
        return SurvivalCurve.walking(() -> new Curve(start(), Math.max(0, age)), rates);
    }

    private void addLast(RateWalk walk, double end, long furtherFailures, RateSink rates) {
        rates.add(walk.lastRate(end), end > age ? furtherFailures + 1 : 0);
    }

    private Reading start() {
        var optimistic = new RateProduct();
        return new Reading(walk(), optimistic, entries.units() == 0 ? optimistic : new RateProduct());
    }

    private Reading readTo(double end) {
        Reading reading =
                requireNonNull(bookmarks.get().floorEntry(end)).getValue().copy();
        boolean more = true;
        while (more) {
            more = reading.nextUpTo(end);
        }
        return reading;
    }

    private NavigableMap<Double, Reading> placeBookmarks() {
        Reading reading = start();
        NavigableMap<Double, Reading> placed = new TreeMap<>(Map.of(NEW, reading.copy()));
        for (int times = 1; reading.nextUpTo(Double.POSITIVE_INFINITY); times++) {
            if (times % BOOKMARK_EVERY == 0) {
                placed.put(reading.walk.time(), reading.copy());
            }
        }
        return placed;
    }

    /** A walk with the products of its rates so far. With no late entry the two are one and the same. */
    private record Reading(RateWalk walk, RateProduct optimistic, RateProduct pessimistic) {
        boolean nextUpTo(double limit) {
            if (!walk.nextUpTo(limit)) {
                return false;
            }
            walk.addOptimistic(optimistic);
            if (pessimistic != optimistic) {
                walk.addPessimistic(pessimistic);
            }
            return true;
        }

        Reading copy() {
            RateProduct copy = optimistic.copy();
            return new Reading(new RateWalk(walk), copy, pessimistic == optimistic ? copy : pessimistic.copy());
        }
    }

    /** Steps where the windows open, and then at each time. */
    private static final class Curve extends StepCursor {
        private final Reading reading;
        private final double origin;
        private boolean opened;

        Curve(Reading reading, double origin) {
            this.reading = reading;
            this.origin = origin;
            opened = reading.walk.nextTime() <= origin;
        }

        Curve(Curve other) {
            super(other);
            reading = other.reading.copy();
            origin = other.origin;
            opened = other.opened;
        }

        @Override
        public boolean next() {
            RateWalk walk = reading.walk;
            if (!opened) {
                opened = true;
                arrive(origin, 1, 1, NextLifetime.outlastsFirst(walk.lastRate(Math.nextUp(origin)), 1));
                return true;
            }
            if (!reading.nextUpTo(Double.POSITIVE_INFINITY)) {
                return false;
            }
            double most = reading.optimistic.mean();
            double least = Math.min(most, reading.pessimistic.mean());
            // A failure time divides two gaps and straddles none, so the last rate does not apply at it.
            int lastRates = walk.hasFailures() || walk.time() == 0 ? 0 : 1;
            arrive(
                    walk.time(),
                    most,
                    least * NextLifetime.outlastsFirst(walk.lastRate(walk.time()), lastRates),
                    least * NextLifetime.outlastsFirst(walk.lastRate(Math.nextUp(walk.time())), 1));
            return true;
        }

        @Override
        public StepCursor copy() {
            return new Curve(this);
        }
    }
}
