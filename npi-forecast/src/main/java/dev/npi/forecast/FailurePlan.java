package dev.npi.forecast;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * The number of failures to plan for in a period. It assumes more than a {@link FailureCount} does, and so can speak
 * of ages beyond the data: the failure rate either stays as it was at the nearest ages, or keeps its Weibull trend.
 *
 * <p>Under each of these two views, the count allows for the luck of the fleet, for the doubt in the rate, and for the
 * {@linkplain Forecast#withDrift drift}. Nothing is simulated. It is immutable, and is worked out when first asked.
 */
public final class FailurePlan {
    private final Planner planner;
    private final Fleet fleet;
    private final double from;
    private final double to;
    private final double drift;
    private final Supplier<List<Projection>> views;

    FailurePlan(Planner planner, Fleet fleet, double from, double to, double drift) {
        this.planner = planner;
        this.fleet = fleet;
        this.from = from;
        this.to = to;
        this.drift = drift;
        views = Suppliers.memoize(() -> planner.project(fleet, from, to, drift));
    }

    /** Returns the time from now after which the period starts. */
    public double from() {
        return from;
    }

    /** Returns the time from now at which the period ends. */
    public double to() {
        return to;
    }

    /** Returns the plan for all the time from now to the end of this period. */
    public FailurePlan fromNow() {
        return from == 0 ? this : new FailurePlan(planner, fleet, 0, to, drift);
    }

    /** Returns the expected number of failures if the rate stays as it was at the nearest ages. */
    public double local() {
        return views.get().get(0).mean();
    }

    /** Returns the expected number if the rate keeps its trend. There is no trend without two distinct failure ages. */
    public OptionalDouble trend() {
        return views.get().stream().skip(1).mapToDouble(Projection::mean).findFirst();
    }

    /** Returns the share of the expected number that falls at ages beyond the data, under the view in which it is greater. */
    public double beyond() {
        return views.get().stream()
                .filter(view -> view.mean() > 0)
                .mapToDouble(view -> Math.min(1, view.beyond() / view.mean()))
                .reduce(0, Math::max);
    }

    /**
     * Returns the planning range, which takes in the central range of either view.
     *
     * @param level above 0 and below 1
     */
    public PredictionInterval range(double level) {
        double tail = FailureCount.tail(level) / 2;
        long fewest = Long.MAX_VALUE;
        long most = 0;
        for (Projection view : views.get()) {
            Distribution counts = view.distribution();
            fewest = Math.min(fewest, quantile(view, counts, tail));
            most = Math.max(most, quantile(view, counts, 1 - tail));
        }
        return new PredictionInterval(fewest, most);
    }

    /**
     * Returns the least stock of spares that suffices with a probability of at least {@code level} under either view.
     * Failures of the spares themselves are not counted.
     */
    public long stock(double level) {
        double probability = 1 - FailureCount.tail(level);
        return views.get().stream()
                .mapToLong(view -> quantile(view, view.distribution(), probability))
                .max()
                .orElseThrow();
    }

    /** Says whether close ages were put together at their mean, as {@link Forecast#planEvery} does for a large fleet. */
    public boolean isGrouped() {
        return fleet.grouped();
    }

    private static long quantile(Projection view, Distribution counts, double probability) {
        return Search.least(view.units(), failures -> counts.atMost(failures) >= probability);
    }
}
