package dev.npi.io.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.table.Cursor;
import dev.npi.io.internal.table.Row;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** One pass over the rows of a table, on as many threads as its size is worth. */
public final class Scan {
    private static final int TRIED_ROWS = 10_000;

    private final Plan plan;
    /** What went wrong, by position. Earlier blocks are always finished, so the first is the same with any threads. */
    private final SortedMap<Long, Problem> problems = new ConcurrentSkipListMap<>();

    private long taken;

    private Scan(Plan plan) {
        this.plan = plan;
    }

    /** Reads all rows, and throws the first problem among them. */
    public static Harvest of(Plan plan) throws IOException {
        var scan = new Scan(plan);
        // Its rows are copied now, as the pass goes on to use their buffer.
        plan.evidence().sample();
        boolean alone = plan.settings().threads() == 1
                || !plan.evidence().table().isWorthThreads()
                || plan.newLayout().needsOrder();
        return scan.harvest(
                alone
                        ? List.of(scan.work())
                        : scan.workInParallel(plan.settings().threads()),
                true);
    }

    /** Reads the first rows only, as a trial of some settings does. */
    public static Harvest ofHead(Plan plan) {
        var scan = new Scan(plan);
        var collector = new RowCollector(plan);
        boolean whole = plan.evidence().table().visitHead(row -> scan.take(collector, row));
        return scan.harvest(List.of(collector), whole);
    }

    private boolean take(RowCollector collector, Row row) {
        try {
            collector.collect(row, taken);
        } catch (Problem problem) {
            problems.put(taken, collector.explain(problem, row).at(taken));
        }
        return problems.isEmpty() && ++taken < TRIED_ROWS;
    }

    private Harvest harvest(List<RowCollector> collectors, boolean whole) {
        if (!problems.isEmpty()) {
            throw requireNonNull(problems.get(problems.firstKey()));
        }
        return new Harvest(plan, collectors, whole);
    }

    /** Each thread makes its own collector. Made side by side, they would share cache lines and slow each other. */
    private RowCollector work() throws IOException {
        var collector = new RowCollector(plan);
        try (Cursor cursor = plan.evidence().table().cursor()) {
            try {
                while (cursor.nextBlock()) {
                    collector.read(cursor);
                }
            } catch (Problem problem) {
                problems.put(
                        cursor.position(),
                        collector.explain(problem, cursor.row()).at(cursor.position()));
            }
        }
        return collector;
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
            plan.evidence().table().stop();
            threads.shutdown();
        }
    }
}
