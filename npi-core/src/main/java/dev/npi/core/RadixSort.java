package dev.npi.core;

import org.jspecify.annotations.Nullable;

/**
 * Sorts rows by time, most significant digit first. The bits of times that are not negative order as the times do.
 *
 * <p>The JDK has no sort that carries other arrays along, and its sort of the times alone is slower than this one.
 */
final class RadixSort {
    private static final int INSERTION_LIMIT = 32;
    private static final int MAX_DIGIT_BITS = 11;

    private final double[] times;
    private final char[] outcomes;
    private final long @Nullable [] counts;
    final double[] spareTimes;
    final char[] spareOutcomes;
    private final long[] spareCounts;

    /** Prepares to sort the first {@code size} rows. Without counts, every row is one unit. */
    RadixSort(double[] times, char[] outcomes, long @Nullable [] counts, int size) {
        this.times = times;
        this.outcomes = outcomes;
        this.counts = counts;
        spareTimes = new double[size];
        spareOutcomes = new char[size];
        spareCounts = new long[counts == null ? 0 : size];
    }

    void sort(int from, int to) {
        if (to - from <= INSERTION_LIMIT) {
            insertionSort(from, to);
            return;
        }
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (int i = from; i < to; i++) {
            least = Math.min(least, bits(i));
            greatest = Math.max(greatest, bits(i));
        }
        if (least == greatest) {
            return;
        }
        int digitBits = Math.min(MAX_DIGIT_BITS, 32 - Integer.numberOfLeadingZeros(to - from));
        int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(greatest - least) - digitBits);
        int[] next = bucketStarts(from, to, least, shift, 1 << digitBits);
        distribute(from, to, least, shift, next);
        int start = from;
        for (int end : next) {
            if (end - start > 1) {
                sort(start, end);
            }
            start = end;
        }
    }

    private int[] bucketStarts(int from, int to, long least, int shift, int buckets) {
        int[] starts = new int[buckets];
        for (int i = from; i < to; i++) {
            starts[(int) ((bits(i) - least) >>> shift)]++;
        }
        int start = from;
        for (int bucket = 0; bucket < buckets; bucket++) {
            int length = starts[bucket];
            starts[bucket] = start;
            start += length;
        }
        return starts;
    }

    private void distribute(int from, int to, long least, int shift, int[] next) {
        for (int i = from; i < to; i++) {
            int place = next[(int) ((bits(i) - least) >>> shift)]++;
            spareTimes[place] = times[i];
            spareOutcomes[place] = outcomes[i];
            if (counts != null) {
                spareCounts[place] = counts[i];
            }
        }
        System.arraycopy(spareTimes, from, times, from, to - from);
        System.arraycopy(spareOutcomes, from, outcomes, from, to - from);
        if (counts != null) {
            System.arraycopy(spareCounts, from, counts, from, to - from);
        }
    }

    private void insertionSort(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            double time = times[i];
            char outcome = outcomes[i];
            int place = i;
            for (; place > from && times[place - 1] > time; place--) {
                times[place] = times[place - 1];
                outcomes[place] = outcomes[place - 1];
            }
            times[place] = time;
            outcomes[place] = outcome;
            if (counts != null && place < i) {
                long count = counts[i];
                System.arraycopy(counts, place, counts, place + 1, i - place);
                counts[place] = count;
            }
        }
    }

    private long bits(int row) {
        return Double.doubleToRawLongBits(times[row]);
    }
}
