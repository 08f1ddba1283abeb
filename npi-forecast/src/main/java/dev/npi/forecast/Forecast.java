package dev.npi.forecast;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How many of a batch or a fleet will fail. By default the units are those that are censored in the data, and so still
 * running.
 *
 * <pre>{@code
 * FailureCount claims = Forecast.of(field).withShipments(Map.of(3.0, 400L)).untilAge(24).within(12);
 * PredictionInterval interval = claims.interval(0.9);
 * }</pre>
 *
 * <p>It assumes that young units will age as the old ones in the data did, and it does not extrapolate. An instance is
 * immutable. A time must be finite and 0 or more, a count 0 or more, and all counts together at most 2^53.
 */
public final class Forecast {
    /** What the what-ifs set. Only a fresh copy is ever changed. */
    private static final class Settings {
        Evidence evidence;
        Supplier<Lifetimes> running;

        @Nullable
        Lifetimes fresh;

        @Nullable
        Lifetimes aged;

        Lifetimes shipments = Cohorts.NONE;
        double untilAge = Double.POSITIVE_INFINITY;
        long seed = 1;

        Settings(Evidence evidence, Supplier<Lifetimes> running) {
            this.evidence = evidence;
            this.running = running;
        }

        Settings copy() {
            var copy = new Settings(evidence, running);
            copy.fresh = fresh;
            copy.aged = aged;
            copy.shipments = shipments;
            copy.untilAge = untilAge;
            copy.seed = seed;
            return copy;
        }
    }

    /** The data before any mode was mended. A unit that failed by a mended mode is not running for all that. */
    private final Evidence observed;

    private final Settings settings;

    private Forecast(Evidence observed, Settings settings) {
        this.observed = observed;
        this.settings = settings;
    }

    /** Returns the forecast for the censored units of a sample, each from the age at which it was last seen. */
    public static Forecast of(Lifetimes data) {
        return of(Evidence.of(data), false);
    }

    /** Returns the forecast for the pooled groups: for their {@link GroupedLifetimes#running} units, if those are known. */
    public static Forecast ofGroups(GroupedLifetimes data) {
        return of(Evidence.of(data.pooled(), data.running()), false);
    }

    /**
     * Returns the forecast from data with delayed entry or inspections, and for their {@link Histories#running} units
     * if those are known.
     *
     * <p>If every late entry is a {@linkplain #possibleCuts possible cut}, the records are taken for start-stop rows;
     * {@link #withStartStop} overrules that. Inspection data serve only {@link #withNewUnits}.
     */
    public static Forecast of(Histories data) {
        Evidence evidence = Evidence.of(data);
        return of(evidence, data.enteredLate() > 0 && Cohorts.possibleCuts(evidence.rates()) == data.enteredLate());
    }

    private static Forecast of(Evidence evidence, boolean startStop) {
        return new Forecast(evidence, new Settings(evidence, running(evidence, startStop)));
    }

    /**
     * Returns how many censored records end at the very age at which another record enters. Each such pair is either
     * one unit whose record was cut in two, or a coincidence. Takes a sweep.
     */
    public long possibleCuts() {
        return Cohorts.possibleCuts(observed.rates());
    }

    /** Returns this forecast with the {@link #possibleCuts} taken for cuts, or else for units that are running. */
    public Forecast withStartStop(boolean cuts) {
        return with(copy -> copy.running = running(observed, cuts));
    }

    /** Returns the forecast for so many new units and any {@link #withAges}, in place of the censored ones. */
    public Forecast withNewUnits(long units) {
        return with(copy -> copy.fresh = Cohorts.of(Map.of(0.0, units)));
    }

    /** Returns the forecast for units that have outlived these ages and any new ones, in place of the censored ones. */
    public Forecast withAges(Map<Double, Long> unitsByAge) {
        return with(copy -> copy.aged = Cohorts.of(unitsByAge));
    }

    /** Returns this forecast with further new units, each lot of which starts so long from now. */
    public Forecast withShipments(Map<Double, Long> unitsByDelay) {
        return with(copy -> copy.shipments = Cohorts.of(unitsByDelay));
    }

    /** Returns this forecast without the failures past an age, as when a warranty ends. One at that age counts. */
    public Forecast untilAge(double age) {
        checkArgument(age > 0, "The age at which cover ends must be above 0, but got %s.", age);
        return with(copy -> copy.untilAge = age);
    }

    /**
     * Returns the forecast for the same units with some modes mended.
     *
     * @throws IllegalArgumentException if a mode is unknown, or the data have inspections
     */
    public Forecast without(String... modes) {
        return with(copy -> copy.evidence = copy.evidence.without(List.of(modes)));
    }

    /** Returns this forecast with another seed for its simulation than 1. */
    public Forecast withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /**
     * Returns the failures from now until each unit has run so much longer. Takes O(n log n) for n ages.
     *
     * @param period above 0. With {@link #untilAge} it may be infinite, and then all units run to that age
     * @throws IllegalArgumentException if there are no units to forecast, or inspection data cannot speak of them
     */
    public FailureCount within(double period) {
        checkArgument(period > 0, "A period must be above 0, but got %s.", period);
        checkArgument(
                Math.min(period, settings.untilAge) < Double.POSITIVE_INFINITY,
                "An endless period needs an age at which cover ends.");
        checkArgument(
                !observed.inspected()
                        || (settings.fresh != null && settings.aged == null && settings.shipments.units() == 0),
                "Inspection data can forecast only for new units that all start now.");
        boolean named = settings.fresh != null || settings.aged != null;
        var fleet = new Fleet(
                named ? requireNonNullElse(settings.aged, Cohorts.NONE) : settings.running.get(),
                settings.shipments.merge(requireNonNullElse(settings.fresh, Cohorts.NONE)),
                settings.untilAge);
        return new FailureCount(
                settings.evidence,
                fleet.windows(period),
                Double.isFinite(period) ? period : fleet.timeUntilCoverEnds(),
                settings.seed);
    }

    private static Supplier<Lifetimes> running(Evidence observed, boolean startStop) {
        return Suppliers.memoize(() -> Cohorts.running(observed.rates(), startStop, observed.running()));
    }

    private Forecast with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new Forecast(observed, copy);
    }
}
