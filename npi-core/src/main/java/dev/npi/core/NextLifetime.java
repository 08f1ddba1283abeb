package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lifetime of one next unit under the assumption rc-A(n) of Coolen and Yan, whatever it fails by.
 *
 * <p>The next unit is taken to be exchangeable with those observed, and a censored unit's remaining life with that of
 * the units still at risk.
 *
 * <pre>{@code
 * ProbabilityBounds outlivesWarranty = NextLifetime.of(pumps).survival().at(1000);
 * }</pre>
 */
public final class NextLifetime {
    private final Lifetimes sample;
    private final double age;
    private final SurvivalCurve survival;

    private NextLifetime(Lifetimes sample, double age, Rates rates) {
        this.sample = sample;
        this.age = age;
        survival = SurvivalCurve.of(sample, age, 1, rates);
    }

    /** Returns the inference from a sample. With no units, every probability lies between 0 and 1. */
    public static NextLifetime of(Lifetimes sample) {
        return new NextLifetime(sample, 0, Rates.of(sample));
    }

    /**
     * Returns {@code (units / (units + 1))} to the power {@code modes}: the probability that, by each of some
     * independent modes, the next unit is not the first to fail among itself and {@code units} others.
     *
     * <p>This factor separates the lower from the upper bound in every method. It is the same on every platform.
     */
    public static double outlastsFirst(long units, int modes) {
        checkArgument(units >= 0 && modes >= 0, "Units and modes must be 0 or more.");
        double power = 1;
        double square = units / (units + 1.0);
        for (int bits = modes; bits > 0; bits >>= 1) {
            if ((bits & 1) == 1) {
                power *= square;
            }
            square *= square;
        }
        return power;
    }

    /** Returns the inference for a unit known to have outlived an age. Times stay on the same clock. */
    public NextLifetime givenAge(double age) {
        double later = Math.max(this.age, Checks.time(age));
        Lifetimes older = sample.beyond(later);
        return new NextLifetime(older, later, Rates.of(older).givenAge(later));
    }

    /** Returns the lower and upper survival curves. */
    public SurvivalCurve survival() {
        return survival;
    }

    /** Bounds the probability of failing after {@code from} and by {@code to}, which may be infinite. Takes a sweep. */
    public ProbabilityBounds between(double from, double to) {
        checkArgument(
                Checks.time(from) < Checks.timeOrInfinity(to),
                "An interval must end after it starts, but got %s and %s.",
                from,
                to);
        double inside = 0;
        double meeting = 0;
        for (Iterator<Mass> masses = new Masses(); masses.hasNext(); ) {
            Mass mass = masses.next();
            boolean point = mass.from() == mass.to();
            if (mass.to() > from && (point ? mass.to() <= to : mass.from() < to)) {
                meeting += mass.probability();
                inside += mass.from() >= from && mass.to() <= to ? mass.probability() : 0;
            }
        }
        return ProbabilityBounds.clamped(inside, meeting);
    }

    /** Returns the M-function, in order of where the intervals start. The masses add up to 1. */
    public Stream<Mass> masses() {
        return Streams.stream(new Masses());
    }

    private final class Masses extends AbstractIterator<Mass> {
        private final Sweep sweep = sample.sweep();
        private final Sweep ahead = sample.sweep();
        private final Deque<Mass> ready = new ArrayDeque<>();
        private double upper = 1;

        Masses() {
            if (sweep.nextTime() > age) {
                ready.add(new Mass(age, failureAfter(age), 1 / (sample.units() + 1.0)));
            }
        }

        @Override
        protected @Nullable Mass computeNext() {
            if (ready.isEmpty() && sweep.next()) {
                double time = sweep.time();
                double share = upper / (sweep.atRisk() + 1.0);
                upper = share * (sweep.atRisk() - sweep.failures() + 1.0);
                // One failure closes the intervals that end here. At the origin there are none to close.
                long tied = time == age ? sweep.failures() : sweep.failures() - 1;
                if (tied > 0) {
                    ready.add(new Mass(time, time, tied * share));
                }
                double freed = time == age || sweep.failures() > 0 ? upper : share * sweep.censored();
                ready.add(new Mass(time, failureAfter(time), freed / (sweep.survivors() + 1.0)));
            }
            return ready.isEmpty() ? endOfData() : ready.remove();
        }

        private double failureAfter(double time) {
            while (ahead.time() <= time || ahead.failures() == 0) {
                if (!ahead.next()) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            return ahead.time();
        }
    }
}
