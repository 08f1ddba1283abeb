package dev.npi.forecast;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import dev.npi.core.ProbabilityBounds;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * What can be said of the number of failures in a period. It is immutable, and works each part out when it is first
 * asked for.
 *
 * <p>The expected number is always exact. {@link #method} says how the probabilities and intervals are found.
 */
public final class FailureCount {
    /** How the probabilities are found. */
    public enum Method {
        /** The units have one age, and the probabilities are right to rounding. Those under 1e-25 may be given as 0. */
        EXACT,
        /** The units have one age, and the counts are so large that a distribution of the same mean and variance stands in. */
        TWO_MOMENTS,
        /** The units have several ages. The same seed gives the same result, with any number of threads. */
        SIMULATED
    }

    private static final int MAX_DRAWS = 10_000_000;
    private static final double SPAN_TAIL = 1e-6;
    /** A probability such as 19/20 meets a level such as 0.95 exactly, whatever rounding made of the two. */
    private static final double TIE = 1e-10;

    private final Evidence evidence;
    /** They are made again each time, so that many counts of a large fleet can be held at once. */
    private final Supplier<Windows> windows;

    private final Outlook outlook;
    private final long units;
    private final double period;
    private final long seed;
    private final Supplier<Outlook.Expectation> expectation;
    private final Supplier<Integer> draws;
    private final Supplier<Outlook.Extremes> extremes = new SoftMemo<>(this::findExtremes);

    FailureCount(Evidence evidence, Supplier<Windows> source, double period, long seed) {
        Windows windows = source.get();
        this.windows = source;
        this.evidence = evidence;
        this.period = period;
        this.seed = seed;
        outlook = windows.size > 1
                ? new SeveralAges(evidence, source, windows.size, SeveralAges.MAX_GROUPS)
                : new OneAge(evidence, windows);
        units = windows.units;
        expectation = Suppliers.memoize(outlook::expectation);
        draws = outlook::draws;
    }

    private FailureCount(FailureCount other, int draws) {
        evidence = other.evidence;
        windows = other.windows;
        outlook = other.outlook;
        units = other.units;
        period = other.period;
        seed = other.seed;
        expectation = other.expectation;
        this.draws = () -> draws;
    }

    /** Returns the period. For an endless one it is the time until the last unit reaches the end of its cover. */
    public double period() {
        return period;
    }

    /** Returns the number of units that run below the age limit at some time in the period. */
    public long units() {
        return units;
    }

    /** Returns the bounds for the expected number of failures. */
    public CountBounds expected() {
        return expectation.get().all();
    }

    /**
     * Returns how many units go beyond the data: they reach an age that no unit was seen to survive. For all that
     * the data say they may fail for certain, and the upper figures count them so.
     */
    public long beyondData() {
        return (long) expectedBeyondData().upper();
    }

    /** Returns the part of {@link #expected} that is due to the units that go beyond the data. */
    public CountBounds expectedBeyondData() {
        return expectation.get().beyondData();
    }

    /**
     * Returns where the data are thinnest for these units, which is the chief cause of a wide interval. There is no
     * answer for inspection data, or if the expected number is exact. Takes O(n log n) for n ages.
     */
    public Optional<Scarcity> scarcity() {
        return evidence.inspected() ? Optional.empty() : ThinAges.of(evidence.timeline(), windows.get());
    }

    /** Returns an age limit that would keep all units within the data, if any goes beyond them. Takes a sweep. */
    public OptionalDouble edgeOfData() {
        return expectation.get().firstBeyond().stream().map(evidence::reachFrom).findFirst();
    }

    /** Returns the bounds for the probability of at most so many failures. */
    public ProbabilityBounds atMost(long failures) {
        checkArgument(failures >= 0, "A number of failures must be 0 or more, but got %s.", failures);
        double lower = extremes.get().pessimistic().atMost(failures);
        double upper = extremes.get().optimistic().atMost(failures);
        // Two approximations that are close together can cross.
        return new ProbabilityBounds(Math.min(lower, upper), Math.max(lower, upper));
    }

    /**
     * Returns the prediction interval. Fewer failures, and more, each have an upper probability of at most half of
     * {@code 1 - level}.
     *
     * @param level above 0 and below 1
     * @throws IllegalArgumentException if a simulation has too few draws to reach so far: see {@link #withDraws}
     */
    public PredictionInterval interval(double level) {
        return between(reachable(tail(level) / 2));
    }

    /**
     * Returns the least stock of spares that suffices with a lower probability of at least {@code level}. Failures of
     * the spares themselves are not counted.
     *
     * @throws IllegalArgumentException as {@link #interval} does
     */
    public long stock(double level) {
        return most(reachable(tail(level)));
    }

    /** Returns the counts worth listing: the upper and the lower {@link #atMost} pass 1e-6 and 1 - 1e-6 at its ends. */
    public PredictionInterval span() {
        return between(SPAN_TAIL);
    }

    /** Returns how the probabilities are found. */
    public Method method() {
        return outlook.method();
    }

    /** Returns the number of draws of the simulation, or 0. By default it is 20,000, falling to 1,000 for many ages. */
    public int draws() {
        return draws.get();
    }

    /** Returns this count with another number of draws, from 100 to ten million, if it is simulated. */
    public FailureCount withDraws(int draws) {
        checkArgument(100 <= draws && draws <= MAX_DRAWS, "Need 100 to %s draws, but got %s.", MAX_DRAWS, draws);
        return method() == Method.SIMULATED ? new FailureCount(this, draws) : this;
    }

    /** Returns how far either end of an interval may be off by chance: two standard errors, or 0 with no simulation. */
    public long simulationError(double level) {
        double tail = reachable(tail(level) / 2);
        if (draws() == 0) {
            return 0;
        }
        double error = 2 * Math.sqrt(tail * (1 - tail) / draws());
        double outer = Math.max(0, tail - error);
        long ofFewest = fewest(tail + error) - fewest(outer);
        long ofMost = most(outer) - most(tail + error);
        return (Math.max(ofFewest, ofMost) + 1) / 2;
    }

    /**
     * Returns about how many failures wider the intervals are because the simulation put close ages together. It does
     * so only past 16,384 different windows, and {@link #expected} is not touched by it.
     */
    public double widening() {
        return draws() == 0 ? 0 : extremes.get().widening();
    }

    private Outlook.Extremes findExtremes() {
        return outlook.extremes(draws(), seed);
    }

    private PredictionInterval between(double tail) {
        long most = most(tail);
        return new PredictionInterval(Math.min(most, fewest(tail)), most);
    }

    private long fewest(double tail) {
        return Search.least(units, failures -> atMost(failures).upper() > tail * (1 + TIE));
    }

    private long most(double tail) {
        return Search.least(units, failures -> 1 - atMost(failures).lower() <= tail * (1 + TIE));
    }

    private double reachable(double tail) {
        checkArgument(
                draws() == 0 || tail * draws() >= 1,
                "A simulation of %s draws cannot reach so high a level. Use more draws, or a lower level.",
                draws());
        return tail;
    }

    static double tail(double level) {
        checkArgument(0 < level && level < 1, "A level must lie between 0 and 1, such as 0.9, but got %s.", level);
        return 1 - level;
    }
}
