package dev.npi.core;

import java.util.List;
import java.util.function.DoublePredicate;

/** The confidence limits that the rates of one sample give. */
final class BetaProductLimits implements Confidence.Source {
    /** The limits of the last few units need not fall steadily, so the last so many times are tried one by one. */
    private static final int TRIED_IN_TURN = 32;

    private final Windows windows;
    private final double level;
    private final double tail;

    BetaProductLimits(Windows windows, double level) {
        this.windows = windows;
        this.level = level;
        tail = ConfidenceLimits.tail(level);
    }

    @Override
    public ConfidenceLimits at(double time) {
        return ConfidenceLimits.of(windows.pessimistic(time), windows.optimistic(time), level);
    }

    @Override
    public TimeBounds quantile(double fractionFailed) {
        double surviving = 1 - fractionFailed;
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
