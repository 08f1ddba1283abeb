package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;

/**
 * Failures that are known only to lie in intervals.
 *
 * @param lowersByUpper for each upper end, the lower ends that go with it, held as the failures of a sample
 * @param times all ends of intervals, in order
 */
record Inspections(
        NavigableMap<Double, Lifetimes> lowersByUpper, List<Double> times, long failures, long leftCensored) {
    /** Each inspection time may need a pass through the failures at known times. */
    private static final long MAX_WORK = 1_000_000_000;

    /** Collects intervals, with no object for each. */
    static final class Builder {
        private final Map<Double, Lifetimes.Builder> lowersByUpper = new HashMap<>();
        private final Set<Double> times = new HashSet<>();

        boolean isEmpty() {
            return times.isEmpty();
        }

        void add(double lower, double upper, long count) {
            admit(List.of(lower, upper));
            lowersByUpper.computeIfAbsent(upper, end -> Lifetimes.builder()).failed(lower, count);
        }

        void takeAll(Builder other) {
            admit(other.times);
            other.lowersByUpper.forEach(
                    (upper, lowers) -> lowersByUpper.merge(upper, lowers, Lifetimes.Builder::takeAll));
            other.lowersByUpper.clear();
            other.times.clear();
        }

        Inspections build(Lifetimes known) {
            long exactTimes = isEmpty()
                    ? 0
                    : known.sweep()
                            .map(sweep -> sweep.failures() > 0)
                            .filter(failed -> failed)
                            .count();
            checkArgument(
                    exactTimes * times.size() <= MAX_WORK,
                    "There are %s inspection times and %s known failure times, and their product may be at most a billion. Round the ages so that fewer differ.",
                    times.size(),
                    exactTimes);
            NavigableMap<Double, Lifetimes> built =
                    ImmutableSortedMap.copyOf(Maps.transformValues(lowersByUpper, Lifetimes.Builder::build));
            long failures = 0;
            long fromZero = 0;
            for (Lifetimes lowers : built.values()) {
                failures += lowers.units();
                Sweep first = lowers.sweep();
                fromZero += first.nextUpTo(0) ? first.failures() : 0;
            }
            return new Inspections(built, times.stream().sorted().toList(), failures, fromZero);
        }

        private void admit(Collection<Double> more) {
            if (times.containsAll(more)) {
                return;
            }
            checkArgument(
                    times.size()
                                    + more.stream()
                                            .filter(time -> !times.contains(time))
                                            .count()
                            <= Histories.MAX_INSPECTION_TIMES,
                    "There are more than %s distinct inspection times, which is the limit. Round the lower ages down and the upper ages up, so that fewer differ.",
                    Histories.MAX_INSPECTION_TIMES);
            times.addAll(more);
        }
    }
}
