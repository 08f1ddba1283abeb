package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The lower and the upper probability that the next unit outlives each time. Every module answers with this type.
 *
 * <p>Both are falling step functions, and 1 before the first step. The upper falls at a step's time. The lower may
 * fall both at that time and just after it. A curve is immutable; its steps are worked out when first needed, and
 * those of a large sample are not held.
 */
public final class SurvivalCurve {
    private static final ProbabilityBounds CERTAIN = new ProbabilityBounds(1, 1);

    /** The bounds from just after a time until the next step. */
    public record Step(double time, double lower, double upper) {}

    private final Supplier<StepCursor> cursors;
    private final Supplier<StepIndex> steps;
    private final @Nullable Lifetimes sample;
    private final @Nullable Rates rates;
    private final @Nullable DoubleFunction<Confidence.Source> limits;
    private final Supplier<Optional<KaplanMeier>> kaplanMeier = Suppliers.memoize(this::estimate);

    private SurvivalCurve(
            Supplier<StepCursor> cursors,
            Supplier<StepIndex> steps,
            @Nullable Lifetimes sample,
            @Nullable Rates rates) {
        this.cursors = cursors;
        this.steps = Suppliers.memoize(steps::get);
        this.sample = sample;
        this.rates = rates;
        limits = rates == null ? null : level -> new BetaProductLimits(rates.windows, level);
    }

    private SurvivalCurve(SurvivalCurve curve, DoubleFunction<Confidence.Source> limits) {
        cursors = curve.cursors;
        steps = curve.steps;
        sample = curve.sample;
        rates = curve.rates;
        this.limits = limits;
    }

    /** Returns the curve under rc-A(n) for a unit that faces {@code modes} modes, from {@code origin} on. */
    static SurvivalCurve of(Lifetimes sample, double origin, int modes, Rates rates) {
        Supplier<StepCursor> cursors = () -> new BoundsWalk(sample, origin, modes);
        return new SurvivalCurve(
                cursors, () -> new StepIndex(cursors.get(), sample.distinctTimes() + 1), sample, rates);
    }

    /** Returns a curve whose steps come from new cursors, and are not all held. */
    static SurvivalCurve walking(Supplier<StepCursor> cursors, Rates rates) {
        return new SurvivalCurve(cursors, () -> new StepIndex(cursors.get(), 16), null, rates);
    }

    /** Returns a curve whose steps are worked out whole, and held. */
    static SurvivalCurve holding(Supplier<Steps> steps, @Nullable Rates rates) {
        Supplier<Steps> all = Suppliers.memoize(steps::get);
        return new SurvivalCurve(() -> all.get().walk(), () -> new StepIndex(all.get()), null, rates);
    }

    /** Returns the curve of a new cursor, which must have at least one step. Only copies of it are ever moved. */
    public static SurvivalCurve of(StepCursor start) {
        StepCursor kept = start.copy();
        return new SurvivalCurve(kept::copy, () -> new StepIndex(kept.copy(), 16), null, null);
    }

    /**
     * Returns the survival of a unit that faces the given modes of a sample, acting independently, and no others.
     *
     * <p>Failures by other modes count as censorings. With no modes, survival is certain. For a curve that takes no
     * notice of modes, see {@link NextLifetime#survival}.
     */
    public static SurvivalCurve ofModes(Lifetimes sample, Collection<String> modes) {
        if (Iterables.elementsEqual(modes, sample.modes())) {
            return of(sample, 0, modes.size(), Rates.of(sample));
        }
        Set<String> faced = Set.copyOf(modes);
        modes.forEach(sample::modeIndex);
        Lifetimes seen = faced.size() == sample.modes().size()
                ? sample
                : sample.relabel(mode -> Optional.of(mode).filter(faced::contains));
        return of(seen, 0, faced.size(), Rates.of(seen));
    }

    /** Returns a builder, for a method that works out steps of its own. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Bounds the probability that the next unit outlives {@code time}.
     *
     * <p>Beyond the last observation the lower bound is 0 and the upper stays positive. Takes O(log n).
     */
    public ProbabilityBounds at(double time) {
        Steps all = steps.get().around(time);
        int i = all.floor(time);
        return i >= 0 && all.times[i] == time ? new ProbabilityBounds(all.lowerAt[i], all.upper[i]) : after(all, i);
    }

    /** Returns the bounds that hold from just after {@code time} until the next step. Takes O(log n). */
    public ProbabilityBounds justAfter(double time) {
        Steps all = steps.get().around(time);
        return after(all, all.floor(time));
    }

    /**
     * Bounds the time by which the next unit has failed with a given probability: 0.5 for the median, 0.1 for B10.
     *
     * <p>A bound is infinite if its curve never falls that far.
     *
     * @param fractionFailed above 0 and below 1
     */
    public TimeBounds quantile(double fractionFailed) {
        // A curve often meets the level exactly, and rounding must not carry it just past.
        double level = (1 - Checks.fractionFailed(fractionFailed)) * (1 + 1e-14) + 1e-16;
        StepIndex all = steps.get();
        return new TimeBounds(
                all.firstTime(step -> step.lowerAfter <= level), all.firstTime(step -> step.upper <= level));
    }

    /** Bounds the expected time that the next unit lives up to a finite horizon: the areas under both curves. */
    public TimeBounds restrictedMean(double horizon) {
        Checks.time(horizon);
        double lowerArea = 0;
        double upperArea = 0;
        double since = 0;
        double lower = 1;
        double upper = 1;
        for (StepCursor walk : steps.get().walks()) {
            while (walk.next() && walk.time < horizon) {
                lowerArea += lower * (walk.time - since);
                upperArea += upper * (walk.time - since);
                since = walk.time;
                lower = walk.lowerAfter;
                upper = walk.upper;
            }
        }
        return new TimeBounds(lowerArea + lower * (horizon - since), upperArea + upper * (horizon - since));
    }

    /** Returns the times of the steps in rising order: where the curve starts, then each observed time. */
    public DoubleStream times() {
        return steps.get().times();
    }

    /** Returns the steps in order of time, for a loop. */
    public Iterable<Step> steps() {
        return () -> new AbstractIterator<>() {
            private final StepCursor cursor = cursor();

            @Override
            protected @Nullable Step computeNext() {
                return cursor.next() ? new Step(cursor.time, cursor.lowerAfter, cursor.upper) : endOfData();
            }
        };
    }

    /** Returns a new cursor before the first step, for work on long curves. */
    public StepCursor cursor() {
        return cursors.get();
    }

    /** Returns the one sample that this curve rests on, with only the failures that count, if it is such a sample. */
    public Optional<Lifetimes> sample() {
        return Optional.ofNullable(sample);
    }

    /** Returns the rates of the one sample that this curve rests on, if there is just one. */
    public Optional<Rates> rates() {
        return Optional.ofNullable(rates);
    }

    /** Works out the Kaplan-Meier estimate, if this curve rests on one sample whose failure times are known. */
    public Optional<KaplanMeier> kaplanMeier() {
        return kaplanMeier.get();
    }

    /**
     * Returns the Kaplan-Meier estimate of outliving a time.
     *
     * @throws IllegalArgumentException if this curve has no {@link #kaplanMeier()}
     */
    public double kaplanMeier(double time) {
        return kaplanMeier()
                .orElseThrow(() -> new IllegalArgumentException(
                        "Only a curve from one sample with known failure times has a Kaplan-Meier estimate."))
                .at(time);
    }

    /** Returns this curve with confidence limits that a method works out itself, for each level. */
    public SurvivalCurve withConfidence(DoubleFunction<Confidence.Source> byLevel) {
        return new SurvivalCurve(this, byLevel);
    }

    /** Says whether there are {@link #confidence} limits: it rests on one sample, or was given limits of its own. */
    public boolean hasConfidence() {
        return limits != null;
    }

    /**
     * Returns the confidence limits for the survival of all such units.
     *
     * @param level above 0 and below 1, such as 0.95
     * @throws IllegalArgumentException unless it {@link #hasConfidence}
     */
    public Confidence confidence(double level) {
        if (limits == null) {
            throw new IllegalArgumentException(
                    "This curve does not rest on one sample, so it has no confidence limits.");
        }
        ConfidenceLimits.tail(level);
        return new Confidence(limits.apply(level));
    }

    private Optional<KaplanMeier> estimate() {
        return rates().map(own -> own.windows)
                .filter(WatchedWindows.class::isInstance)
                .map(KaplanMeier::new);
    }

    private static ProbabilityBounds after(Steps all, int step) {
        return step < 0 ? CERTAIN : new ProbabilityBounds(all.lowerAfter[step], all.upper[step]);
    }

    /** Collects the steps of a curve in order of time. */
    public static final class Builder {
        private static final double ROUNDING = 1e-9;

        private final Steps steps = new Steps(16);

        private Builder() {}

        /**
         * Adds a step later than all before it. No bound may rise.
         *
         * @param at the bounds for outliving exactly that time
         * @param lowerAfter the lower bound from just after it; the upper stays as in {@code at}
         */
        public Builder step(double time, ProbabilityBounds at, double lowerAfter) {
            int last = steps.size - 1;
            checkArgument(last < 0 || time > steps.times[last], "Steps must come in rising order of time.");
            ProbabilityBounds before = after(steps, last);
            checkArgument(
                    at.upper() <= before.upper() + ROUNDING
                            && at.lower() <= before.lower() + ROUNDING
                            && 0 <= lowerAfter
                            && lowerAfter <= at.lower() + ROUNDING,
                    "Survival cannot rise or be negative, as it does at time %s.",
                    time);
            steps.add(Checks.time(time), at.upper(), at.lower(), lowerAfter);
            return this;
        }

        /** Returns the curve, which needs at least one step. */
        public SurvivalCurve build() {
            checkState(steps.size > 0, "A curve needs at least one step.");
            Steps built = steps.copy();
            return holding(() -> built, null);
        }
    }
}
