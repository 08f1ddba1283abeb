package dev.npi.core;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;

/**
 * Sorts rows by time, most significant digit first, and a million or more on the common pool.
 *
 * <p>The JDK has no sort that carries other arrays along, and its sort of the times alone is slower than this one.
 */
final class RadixSort {
    private static final int PARALLEL_FROM = 1 << 20;

    private static final int INSERTION_LIMIT = 24;
    /** Up to this many rows fit the cache, and get about one bucket each. More get few enough to write to at once. */
    private static final int CACHED_ROWS = 1 << 17;

    private static final int WIDE_DIGIT_BITS = 11;

    private static final int TASKS = 16;

    private final Rows sorted;
    private Rows spare = new Rows(0, false);

    private RadixSort(Rows sorted) {
        this.sorted = sorted;
    }

    private RadixSort(int size, boolean counted) {
        this(new Rows(size, counted));
        sorted.size = size;
    }

    /** Returns the {@code size} rows of some chunks in order of time, in new arrays. */
    static Rows sort(List<Rows> chunks, int size) {
        boolean counted = false;
        for (Rows chunk : chunks) {
            counted |= chunk.counts != null;
        }
        if (size >= PARALLEL_FROM) {
            return sortInParallel(chunks, size, counted);
        }
        var sort = new RadixSort(size, counted);
        if (size > INSERTION_LIMIT) {
            sort.distribute(chunks, 0, size);
        } else {
            int[] oneBucket = {0};
            for (Rows chunk : chunks) {
                sort.scatter(chunk, 0, Long.SIZE - 1, oneBucket);
            }
            sort.insertionSort(0, size);
        }
        return sort.sorted;
    }

    /** Puts the rows of the sources in order between two places of the result. */
    private void distribute(List<Rows> sources, int from, int to) {
        long[] range = {Long.MAX_VALUE, 0};
        for (Rows source : sources) {
            widen(range, source);
        }
        int shift = shift(range, to - from);
        int[] places = buckets(range, shift);
        for (Rows source : sources) {
            count(source, range[0], shift, places);
        }
        int largest = toStarts(places, from);
        for (Rows source : sources) {
            scatter(source, range[0], shift, places);
        }
        // With no bits shifted out, each bucket holds one time.
        if (shift > 0) {
            finish(places, from, largest);
        }
    }

    /** Does the same for all rows, with each chunk as a task that has its own part of each bucket. */
    private static Rows sortInParallel(List<Rows> chunks, int size, boolean counted) {
        // Fresh memory is slow to come by, so another core fetches it while this one counts.
        ForkJoinTask<RadixSort> room =
                ForkJoinTask.adapt(() -> new RadixSort(size, counted)).fork();
        long[] range = chunks.parallelStream()
                .map(chunk -> widen(new long[] {Long.MAX_VALUE, 0}, chunk))
                .reduce((one, other) -> new long[] {Math.min(one[0], other[0]), Math.max(one[1], other[1])})
                .orElseThrow();
        int shift = shift(range, size);
        List<int[]> places = chunks.parallelStream()
                .map(chunk -> count(chunk, range[0], shift, buckets(range, shift)))
                .toList();
        int[] ends = buckets(range, shift);
        int end = 0;
        for (int bucket = 0; bucket < ends.length; bucket++) {
            for (int[] own : places) {
                int rows = own[bucket];
                own[bucket] = end;
                end += rows;
            }
            ends[bucket] = end;
        }
        RadixSort sort = room.join();
        IntStream.range(0, chunks.size())
                .parallel()
                .forEach(i -> sort.scatter(chunks.get(i), range[0], shift, places.get(i)));
        if (shift > 0) {
            sort.finishInParallel(ends);
        }
        return sort.sorted;
    }

    private static int shift(long[] range, int rows) {
        int digitBits = rows > CACHED_ROWS ? WIDE_DIGIT_BITS : 32 - Integer.numberOfLeadingZeros(rows);
        return Math.max(0, 64 - Long.numberOfLeadingZeros(range[1] - range[0]) - digitBits);
    }

    private static int[] buckets(long[] range, int shift) {
        return new int[(int) ((range[1] - range[0]) >>> shift) + 1];
    }

    /** Cuts the buckets into runs of about equally many rows, as most lifetimes crowd into a few of them. */
    private void finishInParallel(int[] ends) {
        long rows = sorted.size;
        int[] cuts = new int[TASKS + 1];
        Arrays.setAll(cuts, task -> (int)
                Arrays.stream(ends).filter(end -> end <= rows * task / TASKS).count());
        IntStream.range(0, TASKS)
                .parallel()
                .filter(task -> cuts[task] < cuts[task + 1])
                .forEach(task -> new RadixSort(sorted)
                        .finish(
                                Arrays.copyOfRange(ends, cuts[task], cuts[task + 1]),
                                cuts[task] == 0 ? 0 : ends[cuts[task] - 1],
                                sorted.size));
    }

    /** Sorts the large buckets one by one, and each run of small ones in a single pass. */
    private void finish(int[] ends, int from, int largest) {
        int unsorted = from;
        for (int bucket = 0; largest > INSERTION_LIMIT && bucket < ends.length; bucket++) {
            int start = bucket == 0 ? from : ends[bucket - 1];
            if (ends[bucket] - start > INSERTION_LIMIT) {
                insertionSort(unsorted, start);
                unsorted = ends[bucket];
                if (!isInOrder(start, unsorted)) {
                    distribute(List.of(setAside(start, unsorted)), start, unsorted);
                }
            }
        }
        insertionSort(unsorted, ends[ends.length - 1]);
    }

    private static long[] widen(long[] range, Rows rows) {
        long least = range[0];
        long greatest = range[1];
        for (int i = 0; i < rows.size; i++) {
            least = Math.min(least, rows.bits(i));
            greatest = Math.max(greatest, rows.bits(i));
        }
        range[0] = least;
        range[1] = greatest;
        return range;
    }

    private static int[] count(Rows rows, long least, int shift, int[] buckets) {
        for (int i = 0; i < rows.size; i++) {
            buckets[(int) ((rows.bits(i) - least) >>> shift)]++;
        }
        return buckets;
    }

    /** Turns the sizes of buckets into their starts, and returns the largest size. */
    private static int toStarts(int[] buckets, int from) {
        int start = from;
        int largest = 0;
        for (int bucket = 0; bucket < buckets.length; bucket++) {
            int size = buckets[bucket];
            largest = Math.max(largest, size);
            buckets[bucket] = start;
            start += size;
        }
        return largest;
    }

    private void scatter(Rows rows, long least, int shift, int[] next) {
        long[] counts = sorted.counts;
        for (int i = 0; i < rows.size; i++) {
            int place = next[(int) ((rows.bits(i) - least) >>> shift)]++;
            sorted.times[place] = rows.times[i];
            sorted.outcomes[place] = rows.outcomes[i];
            if (counts != null) {
                counts[place] = rows.count(i);
            }
        }
    }

    private boolean isInOrder(int from, int to) {
        int row = from + 1;
        while (row < to && sorted.times[row - 1] <= sorted.times[row]) {
            row++;
        }
        return row == to;
    }

    private Rows setAside(int from, int to) {
        if (spare.times.length < to - from) {
            spare = new Rows(to - from + (to - from) / 8, sorted.counts != null);
        }
        spare.size = to - from;
        System.arraycopy(sorted.times, from, spare.times, 0, spare.size);
        System.arraycopy(sorted.outcomes, from, spare.outcomes, 0, spare.size);
        if (sorted.counts != null) {
            System.arraycopy(sorted.counts, from, requireNonNull(spare.counts), 0, spare.size);
        }
        return spare;
    }

    private void insertionSort(int from, int to) {
        double[] times = sorted.times;
        char[] outcomes = sorted.outcomes;
        long[] counts = sorted.counts;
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
}
