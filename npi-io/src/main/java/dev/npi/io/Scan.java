package dev.npi.io;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToLongFunction;

/** One pass over the rows of a source, on as many threads as its size is worth. */
final class Scan {
    private final String source;
    private final Plan plan;
    private final BlockCutter blocks;
    private final List<RowCollector> collectors = new ArrayList<>();
    private final Map<Integer, Integer> rowsByBlock = new ConcurrentHashMap<>();
    /** What went wrong, by position. Earlier blocks are always finished, so the first is the same with any threads. */
    private final SortedMap<Long, Problem> problems = new ConcurrentSkipListMap<>();

    private Scan(String source, Plan plan, BlockCutter blocks) {
        this.source = source;
        this.plan = plan;
        this.blocks = blocks;
    }

    /** Reads all rows, and throws the first problem among them. */
    static Scan of(String source, Plan plan, BlockCutter blocks) throws IOException {
        var scan = new Scan(source, plan, blocks);
        blocks.skip(plan.layout().dataStart());
        int threads = blocks.isShort() ? 1 : plan.settings().threads;
        scan.collectors.addAll(threads == 1 ? List.of(scan.work()) : scan.workInParallel(threads));
        if (!scan.problems.isEmpty()) {
            throw scan.refusal(scan.problems.firstKey(), requireNonNull(scan.problems.get(scan.problems.firstKey())));
        }
        scan.checkNoTotals();
        return scan;
    }

    List<RowCollector> collectors() {
        return collectors;
    }

    long total(ToLongFunction<RowCollector> count) {
        return collectors.stream().mapToLong(count).sum();
    }

    /** Returns the outcomes of all threads in order of first sight. One may come more than once. */
    List<Outcome> outcomes() {
        return collectors.stream()
                .flatMap(RowCollector::outcomes)
                .sorted(Comparator.comparingLong(outcome -> outcome.firstSeen))
                .toList();
    }

    List<Bucket> buckets() {
        return collectors.stream()
                .flatMap(collector -> collector.buckets().stream())
                .sorted(Comparator.comparingLong(bucket -> bucket.firstSeen))
                .toList();
    }

    /** Places a problem in a row. */
    InputException refusal(long position, Problem problem) {
        long row = plan.layout().rowsBefore() + 1L + (int) position;
        for (int block = 0; block < position >>> 32; block++) {
            row += rowsByBlock.getOrDefault(block, 0);
        }
        return problem.at(source + ", row " + row + column(problem));
    }

    /** Places a problem in the source as a whole. */
    InputException refusal(Problem problem) {
        return problem.at(source + column(problem));
    }

    /** A row of totals reads like any other. Where many rows start so, it is the name of a group or a mode. */
    private void checkNoTotals() {
        if (total(collector -> collector.totalRows) == 1) {
            throw refusal(
                    total(collector -> collector.totalPosition),
                    new Problem("this looks like a row of totals, not a unit. Delete it, or change its first cell."));
        }
    }

    private String column(Problem problem) {
        return problem.column < 0 ? "" : ", " + plan.layout().describe(problem.column);
    }

    /** Each thread makes its own collector. Made side by side, they would share cache lines and slow each other. */
    private RowCollector work() throws IOException {
        var collector = new RowCollector(plan);
        var block = new Block();
        try {
            while (next(block, collector)) {
                rowsByBlock.put(block.index, collector.read(block));
            }
        } catch (Problem problem) {
            problems.put(collector.position(), problem);
        } finally {
            blocks.stop();
        }
        return collector;
    }

    private boolean next(Block block, RowCollector collector) throws IOException {
        try {
            return blocks.next(block, plan.layout().separator());
        } finally {
            collector.moveTo(block.index);
        }
    }

    private List<RowCollector> workInParallel(int count) throws IOException {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<RowCollector> finished = new ArrayList<>();
            for (Future<RowCollector> task :
                    threads.invokeAll(Collections.<Callable<RowCollector>>nCopies(count, this::work))) {
                finished.add(task.get());
            }
            return finished;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("reading was interrupted");
        } catch (ExecutionException e) {
            Throwable cause = requireNonNull(e.getCause());
            Throwables.throwIfInstanceOf(cause, IOException.class);
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(cause);
        } finally {
            blocks.stop();
            threads.shutdown();
        }
    }
}
