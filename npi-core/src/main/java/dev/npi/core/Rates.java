package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a sample says about the share of all units that survives a window of ages. Survival bounds, confidence limits
 * and forecasts are all read from this.
 *
 * <p>That share is a product of independent Beta(rate, 1) variables. The optimistic rates are m, m - 1, ... for the
 * failures at each time in the window, with m units at risk. The pessimistic rates have one more: the units seen to
 * survive the window, which is 0 beyond the data. The means of the two products are the upper and the lower bound of
 * rc-A(n), except that the lower keeps its last rate at a failure time too. Modes play no part.
 *
 * <p>With delayed entry, the first pessimistic rate at each time, and the last rate, are the fewest units at risk since
 * the previous failure or the start of the window: just after that failure, and before any entry. With inspections,
 * the rates are those of the best and the worst placing of the failures, which differ from window to window.
 *
 * <p>A new unit's window starts at 0 and includes it. An instance is immutable.
 */
public final class Rates {
    /** {@code length} rates that fall by one from {@code first}. */
    public record Run(long first, long length) {}

    final Windows windows;

    Rates(Windows windows) {
        this.windows = windows;
    }

    /** Returns the rates for a new unit. */
    public static Rates of(Lifetimes sample) {
        return new Rates(new WatchedWindows(requireNonNull(sample), Lifetimes.NONE, Windows.NEW));
    }

    /** Returns the rates for a new unit, from data with delayed entry or inspections. */
    public static Rates of(Histories sample) {
        return new Rates(sample.windows());
    }

    /** Returns the rates for a unit that has outlived an age. Times stay on the same clock. */
    public Rates givenAge(double age) {
        return new Rates(windows.after(Math.max(windows.age(), Checks.time(age))));
    }

    /** Returns the survival curve of the next unit. With inspections, it keeps the last rate at failure times too. */
    public SurvivalCurve survival() {
        return windows.survival(this);
    }

    /** Returns the greatest share that the data allow to outlive a time. The first call takes a sweep. */
    public Share optimistic(double time) {
        return windows.optimistic(Checks.timeOrInfinity(time));
    }

    /** Returns the least share that the data allow to outlive a time. The first call takes a sweep. */
    public Share pessimistic(double time) {
        return windows.pessimistic(Checks.timeOrInfinity(time));
    }

    /** Returns the rates behind {@link #optimistic}, in order and in as few runs as may be. Takes a sweep. */
    public List<Run> optimisticRuns(double time) {
        return runs(rates -> windows.addOptimistic(Checks.timeOrInfinity(time), rates));
    }

    /** Returns the rates behind {@link #pessimistic}, in order and in as few runs as may be. Takes a sweep. */
    public List<Run> pessimisticRuns(double time) {
        return runs(rates -> windows.addPessimistic(Checks.timeOrInfinity(time), rates));
    }

    /**
     * Returns, for each of some rising times, the exact chance that 0, 1, ... {@code units} of so many units fail by
     * then, under the optimistic rates. Takes one sweep, with a step for each failure seen and each unit.
     */
    public List<double[]> optimisticCounts(int units, double... times) {
        return counts(units, false, times);
    }

    /** Like {@link #optimisticCounts}, under the pessimistic rates. */
    public List<double[]> pessimisticCounts(int units, double... times) {
        return counts(units, true, times);
    }

    /** Returns where the windows open, and then each time at or just after which the rates change. They rise. */
    public DoubleStream times() {
        List<Double> all = windows.times();
        return IntStream.range(0, all.size())
                .filter(i -> i == 0 || all.get(i) > all.get(i - 1))
                .mapToDouble(all::get);
    }

    /**
     * Returns what happened at each time beyond the given age, in order. A failure counts at the inspection that found
     * it. The stream must stay sequential.
     */
    public Stream<RiskSet> riskSets() {
        RateWalk walk = windows.walk();
        return Streams.stream(new AbstractIterator<RiskSet>() {
            @Override
            protected @Nullable RiskSet computeNext() {
                return walk.next() ? walk.riskSet() : endOfData();
            }
        });
    }

    private List<double[]> counts(int units, boolean pessimistic, double[] times) {
        checkArgument(units >= 0, "The number of units must be 0 or more, but got %s.", units);
        for (int i = 0; i < times.length; i++) {
            checkArgument(Checks.timeOrInfinity(times[i]) >= times[Math.max(0, i - 1)], "The times must not fall.");
        }
        return windows.counts(units, pessimistic, times);
    }

    private static List<Run> runs(Consumer<RateSink> source) {
        List<Run> runs = new ArrayList<>();
        source.accept((first, length) -> {
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null && last.first - last.length == first) {
                runs.set(runs.size() - 1, new Run(last.first, last.length + length));
            } else if (length > 0) {
                runs.add(new Run(first, length));
            }
        });
        return Collections.unmodifiableList(runs);
    }
}
