package dev.npi.forecast;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many of a batch or a fleet will fail. By default the units are those that are censored in the data, and so still
 * running.
 *
 * <pre>{@code
 * Forecast claims = Forecast.of(field).withShipments(Map.of(3.0, 400L)).untilAge(24);
 * PredictionInterval toPlanFor = claims.plan(12).range(0.9);
 * PredictionInterval withNoShape = claims.within(12).interval(0.9);
 * }</pre>
 *
 * <p>It assumes that young units will age as the old ones in the data did. {@link #within} assumes no more, and
 * does not extrapolate, where {@link #plan} does. An instance is immutable.
 * A time must be finite and 0 or more, a count 0 or more, and all counts together at most 2^53.
 */
public final class Forecast {
    private static final double MAX_DRIFT = 5;
    private static final int MAX_PARTS = 10_000;
    private static final double AGES_TIMES_PARTS = 1e6;
    private static final int FEWEST_GROUPS = 1000;
    /** A last part that is less than this share of the whole is due to rounding. */
    private static final double SLIVER = 1e-12;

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
        double drift = 0.2;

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
            copy.drift = drift;
            return copy;
        }
    }

    /** The data before any mode was fixed. A unit that failed by a fixed mode still does not run. */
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
        checkArgument(age > 0, "The age at which coverage ends must be above 0, but got %s.", age);
        return with(copy -> copy.untilAge = age);
    }

    /**
     * Returns the forecast for the same units with some modes fixed.
     *
     * @throws IllegalArgumentException if a mode is unknown, or the data have inspections
     */
    public Forecast without(String... modes) {
        return with(copy -> copy.evidence = copy.evidence.without(List.of(modes)));
    }

    /**
     * Returns this forecast with another drift than 0.2: the share by which the failure rate may stray from its past, as
     * a standard deviation from 0 to 5. It widens only a {@link #plan}.
     */
    public Forecast withDrift(double drift) {
        checkArgument(
                0 <= drift && drift <= MAX_DRIFT,
                "A drift is a share from 0 to 5, such as 0.2 for 20%, but got %s.",
                Words.number(drift));
        return with(copy -> copy.drift = drift);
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
        Fleet fleet = fleet(period);
        return new FailureCount(settings.evidence, () -> fleet.windows(period), length(fleet, period), settings.seed);
    }

    /** Says whether there is a {@link #plan}. There is none for inspection data, or if no unit ran for any time. */
    public boolean hasPlan() {
        return !observed.inspected() && settings.evidence.planner().isPossible();
    }

    /** Says whether the data's ages count whole periods, such as months: all are whole, up to 100, and none fails at 0. */
    public boolean inWholePeriods() {
        return observed.planner().inWholePeriods();
    }

    /**
     * Returns the failures to plan for, from now until each unit has run so much longer. Takes O(n log n) for n ages.
     *
     * @param period as for {@link #within}
     * @throws IllegalArgumentException if there are no units to forecast, or {@link #hasPlan} is false
     */
    public FailurePlan plan(double period) {
        Fleet fleet = fleet(period);
        return plan(fleet, 0, length(fleet, period));
    }

    /**
     * Returns a {@link #plan} for each part of a period on its own. The last part may be shorter than the others. Where
     * the units' ages times the parts exceed a million, close ages are put together.
     *
     * @param every the length of a part, of which there may be 10,000
     */
    public List<FailurePlan> planEvery(double every, double period) {
        checkArgument(every > 0 && Double.isFinite(every), "A period must be above 0, but got %s.", every);
        Fleet all = fleet(period);
        double end = length(all, period);
        double parts = Math.max(1, Math.ceil(end / every * (1 - SLIVER)));
        checkArgument(
                parts <= MAX_PARTS,
                "Periods of %s would cut %s into more than 10,000 parts. Take longer ones.",
                Words.number(every),
                Words.number(end));
        Fleet fleet = all.withAgesUpTo(Math.max(FEWEST_GROUPS, (int) (AGES_TIMES_PARTS / parts)));
        // As decimals, three times 0.1 is 0.3.
        IntToDoubleFunction cut = part -> part == parts
                ? end
                : BigDecimal.valueOf(every).multiply(BigDecimal.valueOf(part)).doubleValue();
        return IntStream.range(0, (int) parts)
                .mapToObj(part -> plan(fleet, cut.applyAsDouble(part), cut.applyAsDouble(part + 1)))
                .toList();
    }

    private FailurePlan plan(Fleet fleet, double from, double to) {
        checkArgument(hasPlan(), "A planning range needs known failure times, and units that ran for some time.");
        return new FailurePlan(settings.evidence.planner(), fleet, from, to, settings.drift);
    }

    private static double length(Fleet fleet, double period) {
        return Double.isFinite(period) ? period : fleet.timeUntilCoverEnds();
    }

    private Fleet fleet(double period) {
        checkArgument(period > 0, "A period must be above 0, but got %s.", period);
        checkArgument(
                Math.min(period, settings.untilAge) < Double.POSITIVE_INFINITY,
                "An endless period needs an age at which coverage ends.");
        checkArgument(
                !observed.inspected()
                        || (settings.fresh != null && settings.aged == null && settings.shipments.units() == 0),
                "Inspection data can forecast only for new units that all start now.");
        boolean named = settings.fresh != null || settings.aged != null;
        return new Fleet(
                named ? requireNonNullElse(settings.aged, Cohorts.NONE) : settings.running.get(),
                settings.shipments.merge(requireNonNullElse(settings.fresh, Cohorts.NONE)),
                settings.untilAge);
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
