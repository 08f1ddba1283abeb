package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Unsorted rows on their way into {@link Lifetimes}. Its memory follows the distinct rows, not all of them. */
final class RowBuffer {

    private static final int SMALL = 1 << 10;
    private static final int SAMPLED_ROWS_LOG2 = 8;

    private double[] times = new double[8];
    private char[] outcomes = new char[8];
    /** Absent for as long as every row is one unit. */
    private long @Nullable [] counts;

    private int size;
    private int outcomeKinds = 1;

    /** Adds a row, whose count must be positive. */
    void add(double time, int outcome, long count) {
        if (size == times.length) {
            makeRoom();
        }
        if (count != 1 || counts != null) {
            counts()[size] = count;
        }
        outcomeKinds = Math.max(outcomeKinds, outcome + 1);
        times[size] = time;
        outcomes[size++] = (char) outcome;
    }

    /** Returns the rows so far, with each outcome replaced by {@code renumbered[outcome]}. */
    Entries toEntries(int[] renumbered, int newKinds) {
        RadixSort sort = sort();
        var entries = new Entries.Collector(sort.spareTimes, sort.spareOutcomes, new long[size], newKinds);
        for (int i = 0; i < size; i++) {
            entries.add(times[i], renumbered[outcomes[i]], counts == null ? 1 : counts[i]);
        }
        return entries.toEntries();
    }

    private RadixSort sort() {
        var sort = new RadixSort(times, outcomes, counts, size);
        sort.sort(0, size);
        return sort;
    }

    private long[] counts() {
        if (counts == null) {
            counts = new long[times.length];
            Arrays.fill(counts, 0, size, 1);
        }
        return counts;
    }

    private void makeRoom() {
        if (size >= SMALL && estimateDistinctRows() < size / 3) {
            addUpLikeRows();
        }
        if (size > times.length / 2) {
            int capacity = (int) Math.min(Integer.MAX_VALUE - 8, 2L * times.length);
            checkArgument(size < capacity, "There are too many distinct times for one sample. Round them.");
            times = Arrays.copyOf(times, capacity);
            outcomes = Arrays.copyOf(outcomes, capacity);
            counts = counts == null ? null : Arrays.copyOf(counts, capacity);
        }
    }

    private void addUpLikeRows() {
        sort();
        long[] weights = counts();
        var entries = new Entries.Collector(times, outcomes, weights, outcomeKinds);
        for (int i = 0; i < size; i++) {
            entries.add(times[i], outcomes[i], weights[i]);
        }
        int before = size;
        size = entries.finish();
        // Looked up here, so that small samples never start SLF4J.
        LoggerFactory.getLogger(RowBuffer.class).trace("Added {} rows up to {}", before, size);
    }

    /** Counts the distinct rows in a small share of the hash range, which is far cheaper than sorting in vain. */
    private long estimateDistinctRows() {
        int shareLog2 = 31 - Integer.numberOfLeadingZeros(size) - SAMPLED_ROWS_LOG2;
        Set<Long> sampled = new HashSet<>();
        for (int i = 0; i < size; i++) {
            long hash = (Double.doubleToRawLongBits(times[i]) + outcomes[i]) * 0x9E3779B97F4A7C15L;
            hash = (hash ^ hash >>> 32) * 0xBF58476D1CE4E5B9L;
            if (hash >>> (64 - shareLog2) == 0) {
                sampled.add(hash);
            }
        }
        return (long) sampled.size() << shareLog2;
    }
}
