package dev.npi.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.when;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Analysis;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/**
 * Checks the rows and adds them up, in Spark's own expressions, so that only counts cross the network.
 *
 * <p>The columns are then the keys, time, group, mode (null for censored) and count.
 */
final class Counts {
    private final Dataset<Row> rows;
    private final Mapping mapping;

    Counts(Dataset<Row> rows, Mapping mapping) {
        this.rows = rows;
        this.mapping = mapping;
        boolean coded = !mapping.censored.isEmpty() || mapping.nullCensored;
        checkArgument(
                coded != mapping.uncensored,
                "Say which units are censored, with withCensored or withNullCensored, or else call withUncensored.");
        checkArgument(
                !coded || mapping.status != null || mapping.mode != null,
                "Name the column that holds the censored values, with withStatus or withMode.");
    }

    List<StructField> keyFields() {
        return mapping.keys.stream().map(this::field).toList();
    }

    /** Returns the counts with each key's rows together in one partition, in order of time. */
    Dataset<Row> byKey(Analysis analysis) {
        Dataset<Row> counts = aggregate(mapping.keys, analysis.usesGroups(), analysis.usesModes());
        Column[] keys = IntStream.range(0, mapping.keys.size())
                .mapToObj(i -> col("key" + i))
                .toArray(Column[]::new);
        Column[] order = Stream.concat(Stream.of(keys), Stream.of(col("time"))).toArray(Column[]::new);
        return (keys.length == 0 ? counts.repartition(1) : counts.repartition(keys)).sortWithinPartitions(order);
    }

    /** Returns the counts of all keys and groups together, in order of time. */
    Dataset<Row> pooled() {
        return aggregate(List.of(), false, true).orderBy("time");
    }

    private Dataset<Row> aggregate(List<String> keys, boolean groups, boolean modes) {
        List<Column> columns = new ArrayList<>();
        keys.forEach(key -> columns.add(column(key).as("key" + columns.size())));
        columns.add(time().as("time"));
        columns.add((groups && mapping.group != null ? group(mapping.group) : lit(GroupedLifetimes.ALL)).as("group"));
        columns.add(when(functions.not(censored()), modes ? mode() : lit(Lifetimes.UNSPECIFIED_MODE))
                .as("mode"));
        return rows.groupBy(columns.toArray(Column[]::new))
                .agg(functions.sum(count()).as("count"));
    }

    private Column time() {
        Column time = numeric(mapping.time).cast(DataTypes.DoubleType);
        // In Spark, NaN is greater than infinity.
        Column checked = require(
                time.geq(0).and(time.lt(Double.POSITIVE_INFINITY)),
                time,
                mapping.time,
                "A lifetime must be a finite number, 0 or more.");
        if (mapping.grid == 0) {
            return checked;
        }
        // A time on the grid must stay there, though its quotient may come out a hair too large.
        Column steps = functions.ceil(checked.divide(mapping.grid).multiply(1 - 1e-14));
        return functions.round(
                steps.multiply(mapping.grid), BigDecimal.valueOf(mapping.grid).scale());
    }

    private Column count() {
        if (mapping.count == null) {
            return lit(1L);
        }
        Column count = numeric(mapping.count);
        Column whole = count.geq(0).and(count.leq(1L << 53)).and(count.mod(1).equalTo(0));
        return require(
                whole, count.cast(DataTypes.LongType), mapping.count, "A count must be a whole number, 0 or more.");
    }

    private Column group(String name) {
        return require(text(name).notEqual(""), text(name), name, "Every unit needs a group.");
    }

    private Column censored() {
        String name = mapping.status == null ? mapping.mode : mapping.status;
        if (mapping.uncensored || name == null) {
            return lit(false);
        }
        DataType type = field(name).dataType();
        UnaryOperator<Column> comparable = value -> type instanceof StringType ? lower(trim(value)) : value.cast(type);
        Column listed = comparable
                .apply(column(name))
                .isin(mapping.censored.stream()
                        .map(value -> comparable.apply(lit(value)))
                        .toArray());
        if (mapping.nullCensored) {
            return column(name).isNull().or(listed);
        }
        return require(listed.or(text(name).notEqual("")), listed, name, "Fill it in, or call withNullCensored.");
    }

    private Column mode() {
        String name = mapping.mode == null ? mapping.status : mapping.mode;
        Column unspecified = lit(Lifetimes.UNSPECIFIED_MODE);
        return name == null
                ? unspecified
                : when(text(name).notEqual(""), text(name)).otherwise(unspecified);
    }

    /** Returns a value where a condition is true. Where it is false or null, the job fails. */
    private Column require(Column condition, Column value, String name, String rule) {
        List<Column> message = new ArrayList<>(List.of(lit("Column \"" + name + "\" holds "), shown(name)));
        for (String key : mapping.keys) {
            message.add(lit((message.size() == 2 ? " for the key " : ", ") + key + " = "));
            message.add(shown(key));
        }
        message.add(lit(". " + rule));
        return when(condition, value).otherwise(functions.raise_error(concat(message.toArray(Column[]::new))));
    }

    private Column shown(String name) {
        return coalesce(text(name), lit("null"));
    }

    private Column text(String name) {
        return trim(column(name).cast(DataTypes.StringType));
    }

    private Column numeric(String name) {
        DataType type = field(name).dataType();
        checkArgument(
                type instanceof NumericType,
                "Column \"%s\" is of type %s. Cast it to a number.",
                name,
                type.simpleString());
        return column(name);
    }

    private Column column(String name) {
        return col("`" + field(name).name().replace("`", "``") + "`");
    }

    private StructField field(String name) {
        return Stream.of(rows.schema().fields())
                .filter(field -> field.name().equalsIgnoreCase(name))
                .min(Comparator.comparing(field -> !field.name().equals(name)))
                .orElseThrow(() -> new IllegalArgumentException("There is no column \"" + name + "\". The columns are "
                        + String.join(", ", rows.columns()) + "."));
    }
}
