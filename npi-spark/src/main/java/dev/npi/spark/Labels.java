package dev.npi.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.raise_error;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.when;

import dev.npi.core.Lifetimes;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/** Names the groups or modes of a column, so that two names are equal just when Spark regards the values as equal. */
final class Labels {
    private final Columns columns;
    private final String name;
    private final DataType type;

    Labels(Columns columns, String name) {
        this.columns = columns;
        this.name = name;
        type = columns.type(name);
    }

    /** Returns what to count the units by, which is never null. For most types, that is already the name. */
    Column value() {
        Column filled = columns.isFilled(name);
        if (needsSpelling()) {
            Column value = Columns.isCollated(type) ? columns.text(name).cast(type) : columns.value(name);
            return struct(when(filled, value).as("given"));
        }
        Column text = when(filled, columns.text(name)).otherwise(Lifetimes.UNSPECIFIED_MODE);
        if (type.equals(DataTypes.FloatType) || type.equals(DataTypes.DoubleType)) {
            // Minus zero equals zero, but is written otherwise.
            return when(columns.value(name).equalTo(0), "0.0").otherwise(text);
        }
        return text;
    }

    /**
     * Replaces each {@link #value} in a column of the counts by its name, which is the least of its spellings.
     *
     * @param units the rows that were counted, with the same column
     */
    Dataset<Row> spell(Dataset<Row> counts, Dataset<Row> units, String column) {
        if (!needsSpelling()) {
            return counts;
        }
        Column ambiguous = raise_error(concat(
                lit("Column \"" + name + "\" holds different values that are all written "),
                col("spelling"),
                lit(". Turn it into text that tells them apart.")));
        Column alike = count(lit(1)).over(Window.partitionBy("spelling"));
        Column orUnspecified = coalesce(col("spelling"), lit(Lifetimes.UNSPECIFIED_MODE));
        Dataset<Row> spellings = units.where(col(column).isNotNull())
                .groupBy(col(column).as("value"))
                .agg(min(trim(col(column).getField("given").cast(DataTypes.StringType)))
                        .as("spelling"))
                .withColumn("spelling", when(alike.equalTo(1), orUnspecified).otherwise(ambiguous));
        return counts.join(spellings, col(column).equalTo(col("value")), "left")
                .withColumn(column, col("spelling"))
                .drop("value", "spelling");
    }

    /** Says whether equal values may be written differently, or different ones alike, as in the hour that repeats. */
    private boolean needsSpelling() {
        boolean nested = type instanceof StructType || type instanceof ArrayType;
        return Columns.isCollated(type) || type.equals(DataTypes.TimestampType) || (nested && hasEquality(type));
    }

    private static boolean hasEquality(DataType type) {
        if (type instanceof StructType struct) {
            return Stream.of(struct.fields()).allMatch(field -> hasEquality(field.dataType()));
        }
        if (type instanceof ArrayType array) {
            return hasEquality(array.elementType());
        }
        return !(type instanceof MapType || type.typeName().equals("variant"));
    }
}
