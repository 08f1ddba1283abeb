package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.slf4j.LoggerFactory;

/**
 * Unsorted rows on their way into {@link Lifetimes}. They lie in chunks, so that growing copies nothing, and like rows
 * are added up whenever that pays, so that memory follows the distinct rows.
 */
final class RowBuffer {
    private static final int FIRST_CHUNK = 8;
    private static final int LARGEST_CHUNK = 1 << 19;
    private static final int FIRST_CHECK = 1 << 10;
    private static final int SAMPLED_ROWS_LOG2 = 8;

    private final List<Rows> chunks = new ArrayList<>();
    private Rows last = new Rows(FIRST_CHUNK, false);
    /** The rows in all chunks but {@link #last}, which is the one being filled. */
    private int earlier;

    private long nextCheck = FIRST_CHECK;
    private int outcomeKinds = 1;

    RowBuffer() {
        chunks.add(last);
    }

    /** Adds a row, whose count must be positive. */
    void add(double time, int outcome, long count) {
        if (last.size == last.times.length) {
            addChunk();
        }
        outcomeKinds = Math.max(outcomeKinds, outcome + 1);
        last.add(time, outcome, count);
    }

    /** Takes over the chunks of another buffer, with each outcome replaced by {@code renumbered[outcome]}. */
    void takeAll(RowBuffer other, int[] renumbered) {
        checkSize((long) earlier + last.size + other.earlier + other.last.size);
        for (Rows chunk : other.chunks) {
            for (int i = 0; i < chunk.size; i++) {
                chunk.outcomes[i] = (char) renumbered[chunk.outcomes[i]];
            }
            earlier += chunk.size;
            chunks.add(chunk);
        }
        outcomeKinds = Math.max(outcomeKinds, Ints.max(renumbered) + 1);
    }

    /** Returns the rows so far, with each outcome replaced by {@code renumbered[outcome]}. */
    Entries toEntries(int[] renumbered, int newKinds) {
        int size = earlier + last.size;
        Rows rows = RadixSort.sort(chunks, size);
        Counts counts = rows.counts == null ? new Counts(size) : new Counts(rows.counts);
        var entries = new Entries.Collector(rows.times, rows.outcomes, counts, newKinds);
        for (int i = 0; i < rows.size; i++) {
            entries.add(rows.times[i], renumbered[rows.outcomes[i]], rows.count(i));
        }
        return entries.toEntries();
    }

    private void addChunk() {
        int size = earlier + last.size;
        if (size >= nextCheck) {
            size = estimateDistinctRows(size) < size / 3 ? addUpLikeRows(size) : size;
            nextCheck = Math.max(FIRST_CHECK, 4L * size);
        }
        checkSize(size);
        earlier = size;
        last = new Rows(Math.min(LARGEST_CHUNK, Math.max(FIRST_CHUNK, size)), false);
        chunks.add(last);
    }

    private static void checkSize(long rows) {
        checkArgument(
                rows < Integer.MAX_VALUE - 2 * LARGEST_CHUNK,
                "There are too many distinct times for one sample. Round them.");
    }

    private int addUpLikeRows(int size) {
        Entries entries = toEntries(IntStream.range(0, outcomeKinds).toArray(), outcomeKinds);
        chunks.clear();
        chunks.add(new Rows(entries.times, entries.outcomes, entries.counts.toArray(), entries.size));
        // Looked up here, so that small samples never start SLF4J.
        LoggerFactory.getLogger(RowBuffer.class).trace("Added {} rows up to {}", size, entries.size);
        return entries.size;
    }

    /** Counts the distinct rows in a small share of the hash range, which is far cheaper than sorting in vain. */
    private long estimateDistinctRows(int size) {
        int shareLog2 = 31 - Integer.numberOfLeadingZeros(size) - SAMPLED_ROWS_LOG2;
        Set<Long> sampled = new HashSet<>();
        for (Rows chunk : chunks) {
            for (int i = 0; i < chunk.size; i++) {
                long hash = (chunk.bits(i) + chunk.outcomes[i]) * 0x9E3779B97F4A7C15L;
                hash = (hash ^ hash >>> 32) * 0xBF58476D1CE4E5B9L;
                if (hash >>> (64 - shareLog2) == 0) {
                    sampled.add(hash);
                }
            }
        }
        return (long) sampled.size() << shareLog2;
    }
}
