package dev.npi.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.row_number;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.try_sum;
import static org.apache.spark.sql.functions.when;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Analysis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * Checks the rows and adds them up, in Spark's own expressions, so that only counts cross the network.
 *
 * <p>The columns are then the keys, time, group, mode (null for censored) and count (null if it overflows).
 * If some values are said to be running, the count of such units follows (null for none). Group and mode are bytes,
 * as Spark's text need not be valid UTF-8.
 */
final class Counts {
    private final Dataset<Row> rows;
    private final Mapping mapping;
    private final Columns columns;

    Counts(Dataset<Row> rows, Mapping mapping) {
        this.rows = rows;
        this.mapping = mapping;
        columns = new Columns(rows.schema(), mapping.keys);
    }

    /** Says whether a row of {@link #byKey} is the first of its key. */
    static boolean startsKey(Row counts) {
        return counts.getBoolean(counts.size() - 1);
    }

    List<StructField> keyFields() {
        return mapping.keys.stream().map(columns::field).toList();
    }

    /**
     * Returns the counts with each key's rows together in one partition, in order of time. Spark itself marks where a
     * key starts, as Java's equals differs from Spark's over collations, NaN, bytes and old dates.
     */
    Dataset<Row> byKey(Analysis analysis, List<String> running) {
        Dataset<Row> counts = aggregate(mapping.keys, analysis.usesGroups(), analysis.usesModes(), running);
        if (mapping.keys.isEmpty()) {
            return counts.repartition(1).sortWithinPartitions("time").withColumn("first", lit(false));
        }
        Column[] keys = keyColumns(mapping.keys).toArray(Column[]::new);
        return counts.withColumn(
                "first",
                row_number().over(Window.partitionBy(keys).orderBy("time")).equalTo(1));
    }

    /** Returns the counts of all keys and groups together, in order of time. */
    Dataset<Row> pooled() {
        return aggregate(List.of(), false, true, List.of()).orderBy("time");
    }

    private Dataset<Row> aggregate(List<String> keys, boolean usesGroups, boolean usesModes, List<String> running) {
        String group = usesGroups ? mapping.group : null;
        String mode = !usesModes ? null : mapping.mode == null ? mapping.status : mapping.mode;
        Column failed = not(Statuses.censored(columns, mapping));
        var times = new Times(columns, mapping.time);
        List<Column> selected = new ArrayList<>();
        keys.forEach(key -> selected.add(columns.value(key).as("key" + selected.size())));
        selected.addAll(List.of(
                times.checked().as("time"),
                group(group).as("group"),
                when(failed, mode(mode)).as("mode"),
                count().as("count")));
        if (!running.isEmpty()) {
            selected.add(
                    Statuses.running(columns, mapping, running).and(not(failed)).as("runs"));
        }
        Dataset<Row> units = rows.select(selected.toArray(Column[]::new));

        Column time = mapping.grid == 0 ? col("time") : times.onGrid(col("time"), mapping.grid);
        // Spark leaves a constant out of the shuffle only if it stands in the grouping itself.
        Column groups = group == null ? group(null).as("group") : col("group");
        Column[] alike = Stream.concat(keyColumns(keys), Stream.of(time.as("time"), groups, col("mode")))
                .toArray(Column[]::new);
        // Outside ANSI mode, a plain sum of large counts would wrap around.
        UnaryOperator<Column> total = count -> mapping.count == null ? sum(count) : try_sum(count);
        Column[] ofRunning = running.isEmpty()
                ? new Column[0]
                : new Column[] {total.apply(when(col("runs"), col("count"))).as("running")};
        Dataset<Row> counts = units.groupBy(alike).agg(total.apply(col("count")).as("count"), ofRunning);
        return named(named(counts, units, "group", group), units, "mode", mode);
    }

    private Dataset<Row> named(Dataset<Row> counts, Dataset<Row> units, String column, @Nullable String source) {
        return (source == null ? counts : new Labels(columns, source).spell(counts, units, column))
                .withColumn(column, col(column).cast(DataTypes.BinaryType));
    }

    private Column group(@Nullable String name) {
        return name == null
                ? lit(GroupedLifetimes.ALL)
                : columns.require(
                        columns.isFilled(name), new Labels(columns, name).value(), name, "Every unit needs a group.");
    }

    private Column mode(@Nullable String name) {
        return name == null ? lit(Lifetimes.UNSPECIFIED_MODE) : new Labels(columns, name).value();
    }

    private Column count() {
        if (mapping.count == null) {
            return lit(1L);
        }
        Column count = columns.number(mapping.count);
        Column whole = count.geq(0).and(count.leq(1L << 53)).and(count.mod(1).equalTo(0));
        return columns.require(
                whole, count.cast(DataTypes.LongType), mapping.count, "A count must be a whole number, 0 or more.");
    }

    private static Stream<Column> keyColumns(List<String> keys) {
        return IntStream.range(0, keys.size()).mapToObj(i -> col("key" + i));
    }
}
