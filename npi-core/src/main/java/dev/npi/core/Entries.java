package dev.npi.core;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The storage of {@link Lifetimes}: one entry for each time and outcome that occurs, sorted by both.
 *
 * <p>An outcome is the index of a mode, or the number of modes for a censoring, which so comes last at its time.
 */
final class Entries {
    final double[] times;
    final char[] outcomes;
    final Counts counts;
    final int size;
    final int distinctTimes;
    final long[] totals;

    private Entries(Collector collected) {
        size = collected.size;
        boolean roomy = size < collected.times.length / 8 * 7;
        times = roomy ? Arrays.copyOf(collected.times, size) : collected.times;
        outcomes = roomy ? Arrays.copyOf(collected.outcomes, size) : collected.outcomes;
        counts = roomy ? collected.counts.copyOfFirst(size) : collected.counts;
        distinctTimes = collected.distinctTimes;
        totals = collected.totals;
    }

    /** Returns the number of entries at or before a time. */
    int upTo(double time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    long[] totalsUpTo(double time) {
        long[] sums = new long[totals.length];
        for (int i = upTo(time) - 1; i >= 0; i--) {
            sums[outcomes[i]] += counts.get(i);
        }
        return sums;
    }

    List<Double> timesAfter(double age) {
        int skipped = upTo(age);
        return new AbstractList<>() {
            @Override
            public Double get(int index) {
                return index == 0 ? age : times[skipped + index - 1];
            }

            @Override
            public int size() {
                return size - skipped + 1;
            }
        };
    }

    /** Merges two, with the outcomes of each side renumbered. */
    static Entries merge(Entries left, int[] leftOutcomes, Entries right, int[] rightOutcomes, int outcomeKinds) {
        var merged = new Collector(Math.addExact(left.size, right.size), outcomeKinds);
        int i = 0;
        int j = 0;
        while (i < left.size || j < right.size) {
            if (j == right.size || (i < left.size && left.times[i] <= right.times[j])) {
                merged.add(left.times[i], leftOutcomes[left.outcomes[i]], left.counts.get(i++));
            } else {
                merged.add(right.times[j], rightOutcomes[right.outcomes[j]], right.counts.get(j++));
            }
        }
        return merged.toEntries();
    }

    /** Adds some entries to a collector, with each outcome replaced by {@code renumbered[outcome]}. */
    void copy(int from, int to, int[] renumbered, Collector target) {
        for (int i = from; i < to; i++) {
            target.add(times[i], renumbered[outcomes[i]], counts.get(i));
        }
    }

    boolean sameAs(Entries other) {
        return Arrays.equals(times, 0, size, other.times, 0, other.size)
                && Arrays.equals(outcomes, 0, size, other.outcomes, 0, other.size)
                && IntStream.range(0, size).allMatch(i -> counts.get(i) == other.counts.get(i));
    }

    /** Takes rows in order of time, adds up those that are alike, and orders the outcomes of each time. */
    static final class Collector {
        private final double[] times;
        private final char[] outcomes;
        private final Counts counts;
        private final long[] totals;
        private final long[] tiedCounts;
        private int size;
        private int distinctTimes;
        private int timeStart;
        private boolean tied;

        Collector(int capacity, int outcomeKinds) {
            this(new double[capacity], new char[capacity], new Counts(capacity), outcomeKinds);
        }

        /** Fills the given arrays. They may be the ones being read, as writing never overtakes reading. */
        Collector(double[] times, char[] outcomes, Counts counts, int outcomeKinds) {
            this.times = times;
            this.outcomes = outcomes;
            this.counts = counts;
            totals = new long[outcomeKinds];
            tiedCounts = new long[outcomeKinds];
        }

        /** Adds a row, whose count must be positive. */
        void add(double time, int outcome, long count) {
            totals[outcome] += count;
            if (size > 0 && time == times[timeStart]) {
                addTied(time, outcome, count);
                return;
            }
            closeTime();
            timeStart = size;
            distinctTimes++;
            times[size] = time;
            outcomes[size] = (char) outcome;
            counts.set(size++, count);
        }

        Entries toEntries() {
            closeTime();
            return new Entries(this);
        }

        private void addTied(double time, int outcome, long count) {
            if (!tied) {
                tied = true;
                tiedCounts[outcomes[timeStart]] = counts.get(timeStart);
            }
            if (tiedCounts[outcome] == 0) {
                times[size] = time;
                outcomes[size++] = (char) outcome;
            }
            tiedCounts[outcome] += count;
        }

        private void closeTime() {
            if (tied) {
                tied = false;
                Arrays.sort(outcomes, timeStart, size);
                for (int i = timeStart; i < size; i++) {
                    counts.set(i, tiedCounts[outcomes[i]]);
                    tiedCounts[outcomes[i]] = 0;
                }
            }
        }
    }
}
