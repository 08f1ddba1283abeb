package dev.npi.spark;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Lifetimes in a Spark {@code Dataset}. Spark counts the units by key, time and mode, and NPI answers for each key.
 *
 * <pre>{@code
 * Dataset<Row> causes = Fleet.of(units, "hours")
 *         .withMode("mode")
 *         .withCensored("running")
 *         .withKeys("part")
 *         .run("risks", Map.of(), "causes");
 * }</pre>
 *
 * <p>Nothing is guessed: say which values mean censored, or that none does. A time that is null, negative or not
 * finite fails the job, naming the column and the key. An instance is immutable, and each setting returns a new one.
 */
public final class Fleet {
    /** The last column of a result: null, or why a key has no rows of the table. */
    public static final String PROBLEM = "problem";

    private final Dataset<Row> rows;
    private final Mapping mapping;

    private Fleet(Dataset<Row> rows, Mapping mapping) {
        this.rows = rows;
        this.mapping = mapping;
    }

    /** Returns a fleet with one unit in each row, and its lifetime in a numeric column. */
    public static Fleet of(Dataset<Row> rows, String timeColumn) {
        return new Fleet(rows, new Mapping(timeColumn));
    }

    /** Names the column that says failed or censored. Without a mode column, each value for failed is a mode. */
    public Fleet withStatus(String column) {
        return with(copy -> copy.status = column);
    }

    /** Names the column of failure modes. Without a status column, it also says which units are censored. */
    public Fleet withMode(String column) {
        return with(copy -> copy.mode = column);
    }

    /** Names the numeric column of how many units each row stands for. */
    public Fleet withCount(String column) {
        return with(copy -> copy.count = column);
    }

    /** Names the column of groups within a key. */
    public Fleet withGroup(String column) {
        return with(copy -> copy.group = column);
    }

    /** Names the columns whose values tell the analyses apart. Without any, all rows are one key. */
    public Fleet withKeys(String... columns) {
        return with(copy -> copy.keys = List.of(columns));
    }

    /**
     * Says which values mean censored, in the status column or else the mode column. Text is compared without regard
     * to case or outer spaces, and by the column's collation. For another type, a value that the column cannot hold
     * matches nothing; if that is so of all, the job fails unless null means censored. The other values are failures.
     */
    public Fleet withCensored(String... values) {
        return with(copy -> copy.censored = List.of(values));
    }

    /** Says that null means censored too. Otherwise a null in the deciding column fails the job. */
    public Fleet withNullCensored() {
        return with(copy -> copy.nullCensored = true);
    }

    /** Says that every row is a failure. */
    public Fleet withUncensored() {
        return with(copy -> copy.uncensored = true);
    }

    /** Rounds every time up to a multiple of a step, so that fewer differ. Bounds then hold at those multiples. */
    public Fleet withTimeGrid(double step) {
        checkArgument(step > 0 && Double.isFinite(step), "The step of a grid must be above 0, but got %s.", step);
        return with(copy -> copy.grid = step);
    }

    /** Sets the most distinct times that one key may have, as one task holds them all. It is 2,000,000 unless set. */
    public Fleet withMaxDistinctTimes(int limit) {
        checkArgument(limit > 0, "The limit must be above 0, but got %s.", limit);
        return with(copy -> copy.maxDistinctTimes = limit);
    }

    /**
     * Runs the analysis with a name, such as "risks", which the service loader must find.
     *
     * @see #run(Class, Map, String)
     */
    public Dataset<Row> run(String analysis, Map<String, List<String>> arguments, String table) {
        return run(Analyses.named(analysis, ServiceLoader.load(Analysis.class)).getClass(), arguments, table);
    }

    /**
     * Runs an analysis once for each key, on the executors.
     *
     * <p>The result has the key columns, those of the table, and {@link #PROBLEM}. A key that the analysis refuses,
     * that is past the limit on distinct times, or whose table is empty, has one row that says so.
     *
     * <p>This call starts a job, as only a report can tell the table's columns. The result reuses its shuffle.
     *
     * @param analysis a public class with a public constructor that takes nothing
     * @param arguments by parameter name, as {@link Arguments#parse} takes them
     * @param table the id of the table to return
     * @throws UnsupportedOperationException under Spark Connect
     */
    public Dataset<Row> run(Class<? extends Analysis> analysis, Map<String, List<String>> arguments, String table) {
        refuseSparkConnect();
        return new KeyedRun(analysis, arguments, table, mapping.maxDistinctTimes).on(rows, mapping);
    }

    /**
     * Brings the counts of all keys and groups to the driver, as one sample for the typed API.
     *
     * @throws IllegalArgumentException if they are past the limit on distinct times
     */
    public Lifetimes collect() {
        Dataset<Row> counts = new Counts(rows, mapping).pooled();
        var key = new KeyData(0, mapping.maxDistinctTimes, false);
        // Spark's own iterator, which fetches a partition at a time, sends a class that it does not register with Kryo.
        boolean strict =
                Boolean.parseBoolean(rows.sparkSession().conf().get("spark.kryo.registrationRequired", "false"));
        Iterator<Row> fetched = strict ? counts.collectAsList().iterator() : counts.toLocalIterator();
        fetched.forEachRemaining(row -> {
            key.add(row);
            key.checkLimit();
        });
        return key.build().pooled();
    }

    private void refuseSparkConnect() {
        try {
            rows.sparkSession().sparkContext();
        } catch (UnsupportedOperationException e) {
            throw new UnsupportedOperationException(
                    "Fleet.run does not work under Spark Connect, which has no RDDs. Start the job with spark-submit"
                            + " --conf spark.api.mode=classic, and without --remote or SPARK_REMOTE.",
                    e);
        }
    }

    private Fleet with(Consumer<Mapping> change) {
        Mapping copy = mapping.copy();
        change.accept(copy);
        return new Fleet(rows, copy);
    }
}
