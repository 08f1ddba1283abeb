package dev.npi.forecast;

import dev.npi.core.Rates;
import dev.npi.core.Share;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The outlook for units that all run through one window, or for no units. */
final class OneAge implements Outlook {
    private final double start;
    private final long units;
    private final Supplier<Batch> optimistic;
    private final Supplier<Batch> pessimistic;

    OneAge(Evidence evidence, Windows windows) {
        units = windows.units;
        if (units == 0) {
            start = Windows.NEW;
            optimistic = () -> new Batch(0, List.of(), new Share(1, 0, 0));
            pessimistic = optimistic;
        } else {
            start = windows.starts[0];
            double end = windows.ends[0];
            Rates rates = evidence.ratesFrom(start);
            optimistic = new SoftMemo<>(() -> new Batch(units, rates.optimisticRuns(end), rates.optimistic(end)));
            pessimistic = new SoftMemo<>(() -> new Batch(units, rates.pessimisticRuns(end), rates.pessimistic(end)));
        }
    }

    @Override
    public FailureCount.Method method() {
        return optimistic.get().isExact() && pessimistic.get().isExact()
                ? FailureCount.Method.EXACT
                : FailureCount.Method.TWO_MOMENTS;
    }

    @Override
    public Expectation expectation() {
        Share worst = pessimistic.get().surviving();
        double upper = worst.mean() == 0 ? units : units * Math.min(1, worst.complement());
        var all = new CountBounds(
                Math.min(upper, units * optimistic.get().surviving().complement()), upper);
        return worst.mean() == 0
                ? new Expectation(all, all, OptionalDouble.of(start))
                : new Expectation(all, new CountBounds(0, 0), OptionalDouble.empty());
    }

    @Override
    public int draws() {
        return 0;
    }

    @Override
    public Extremes extremes(int draws, long seed) {
        return new Extremes(optimistic.get().distribution(), pessimistic.get().distribution(), 0);
    }
}
