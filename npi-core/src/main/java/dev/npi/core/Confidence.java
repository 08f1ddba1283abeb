package dev.npi.core;

import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Confidence limits for the survival of all units like those observed, by the beta product procedure of Fay, Brittain
 * and Proschan (2013). With no censoring they are those of Clopper and Pearson, so they serve a test with no failure.
 *
 * <pre>{@code
 * ConfidenceLimits reliability = NextLifetime.of(pumps).survival().confidence(0.95).at(1000);
 * }</pre>
 *
 * <p>They hold at each time, and not for the whole curve at once. An instance is immutable.
 */
public final class Confidence {
    /** The limits of the last few units need not fall steadily, so the last so many times are tried one by one. */
    private static final int TRIED_IN_TURN = 32;

    private final Windows windows;
    private final double level;
    private final double tail;

    Confidence(Windows windows, double level) {
        this.windows = windows;
        this.level = level;
        tail = ConfidenceLimits.tail(level);
    }

    /** Returns the limits for the share that outlives a time. The first call takes a sweep, and later ones O(log n). */
    public ConfidenceLimits at(double time) {
        Checks.timeOrInfinity(time);
        return ConfidenceLimits.of(windows.pessimistic(time), windows.optimistic(time), level);
    }

    /**
     * Returns the limits for the time by which a fraction has failed. The upper is infinite if the data set none.
     *
     * @param fractionFailed above 0 and below 1
     */
    public TimeBounds quantile(double fractionFailed) {
        double surviving = 1 - Checks.fractionFailed(fractionFailed);
        double latest = firstTime(time -> windows.optimistic(time).quantileIsAtMost(1 - tail, surviving));
        double earliest =
                firstTime(time -> windows.pessimistic(Math.nextUp(time)).quantileIsAtMost(tail, surviving));
        return new TimeBounds(Math.min(earliest, latest), latest);
    }

    private double firstTime(DoublePredicate reached) {
        List<Double> times = windows.times();
        int low = 0;
        int high = times.size();
        while (high - low > TRIED_IN_TURN) {
            int middle = (low + high) >>> 1;
            if (reached.test(times.get(middle))) {
                high = middle + 1;
            } else {
                low = middle + 1;
            }
        }
        return times.subList(low, high).stream()
                .filter(reached::test)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
