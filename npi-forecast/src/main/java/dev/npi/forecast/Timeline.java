package dev.npi.forecast;

import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The risk sets of a sample in arrays, from which the rates of any window are found in O(log n). {@link Rates} takes a
 * sweep for each starting age, which a fleet of a million ages cannot afford. The tests hold the two together.
 */
final class Timeline {
    private final double[] times;
    /** The units at risk between the previous time and each time. A last entry of 0 stands for all later ages. */
    private final UnitCounts atRisk;

    private final RangeMinimum fewestAtRisk;
    /** The number of failure times before each time. */
    private final int[] failuresBefore;
    /** The index of each failure time among all the times. */
    private final int[] failureTimes;

    private final UnitCounts failures;
    private final Slots optimistic;
    private final Slots pessimistic;

    Timeline(Rates rates) {
        IntSummaryStatistics sizes =
                rates.riskSets().mapToInt(set -> Long.signum(set.failures())).summaryStatistics();
        times = new double[Math.toIntExact(sizes.getCount())];
        atRisk = new UnitCounts(times.length + 1);
        failuresBefore = new int[times.length + 1];
        failureTimes = new int[(int) sizes.getSum()];
        failures = new UnitCounts(failureTimes.length);
        Iterator<RiskSet> sets = rates.riskSets().iterator();
        for (int i = 0; i < times.length; i++) {
            RiskSet set = sets.next();
            times[i] = set.time();
            atRisk.set(i, set.atRisk());
            failuresBefore[i + 1] = failuresBefore[i] + Long.signum(set.failures());
            if (set.failures() > 0) {
                failureTimes[failuresBefore[i]] = i;
                failures.set(failuresBefore[i], set.failures());
            }
        }
        fewestAtRisk = new RangeMinimum(atRisk);

        IntToLongFunction before = f -> atRisk.get(failureTimes[f]);
        IntToLongFunction fewest =
                f -> f == 0 ? fewestAtRisk.of(0, failureTimes[0]) : fewestSince(f - 1, failureTimes[f]);
        optimistic = new Slots(before, before, failures);
        boolean alike =
                IntStream.range(0, failures.size()).allMatch(f -> before.applyAsLong(f) == fewest.applyAsLong(f));
        pessimistic = alike ? optimistic : new Slots(fewest, before, failures);
    }

    /** Returns the optimistic rates of a window, which are none if it does not end after its start. */
    Stretch optimistic(double start, double end) {
        int first = failuresBefore[timesUpTo(start)];
        int last = Math.max(first, failuresBefore[timesUpTo(end)]);
        return new Stretch(optimistic, 2 * first, 2 * last, Stretch.NONE, Stretch.NONE);
    }

    /** Returns the pessimistic rates of a window. */
    Stretch pessimistic(double start, double end) {
        int opening = timesUpTo(start);
        int passed = timesUpTo(end);
        int closing = passed > 0 && times[passed - 1] == end ? passed - 1 : passed;
        int first = failuresBefore[opening];
        int last = failuresBefore[passed];
        if (first == last) {
            return new Stretch(pessimistic, 2 * last, 2 * last, Stretch.NONE, fewestAtRisk.of(opening, closing));
        }
        long firstRate = fewestAtRisk.of(opening, failureTimes[first]);
        long lastRate = fewestSince(last - 1, closing);
        return firstRate == pessimistic.firstRate(2 * first)
                ? new Stretch(pessimistic, 2 * first, 2 * last, Stretch.NONE, lastRate)
                : new Stretch(pessimistic, 2 * first + 1, 2 * last, firstRate, lastRate);
    }

    /** Returns the fewest units that were under observation at any age of a window, or just after a failure in it. */
    long fewestSeen(double start, double end) {
        int passed = timesUpTo(end);
        int closing = passed > 0 && times[passed - 1] == end ? passed - 1 : passed;
        Stretch worst = pessimistic(start, end);
        return Double.isInfinite(worst.hazard())
                ? 0
                : Math.min(worst.lastRate(), fewestAtRisk.of(timesUpTo(start), closing));
    }

    /** Returns the first age, from a start on, after which at most so many units were under observation. */
    double firstAgeWith(long seen, double start) {
        int opening = timesUpTo(start);
        int passed = (int) Search.least(
                times.length - opening, later -> fewestSeen(start, times[opening + (int) later]) <= seen);
        int index = opening + passed;
        boolean atFailure = index < times.length && atRisk.get(index) > seen;
        return atFailure ? times[index] : passed == 0 ? Math.max(0, start) : times[index - 1];
    }

    /** Returns the fewest at risk from just after a failure time, before any entry, up to a time. */
    private long fewestSince(int failure, int time) {
        int index = failureTimes[failure];
        long left = atRisk.get(index) - failures.get(failure);
        return time == index ? left : Math.min(left, fewestAtRisk.of(index + 1, time));
    }

    private int timesUpTo(double time) {
        int index = Arrays.binarySearch(times, time);
        return index >= 0 ? index + 1 : -index - 1;
    }
}
