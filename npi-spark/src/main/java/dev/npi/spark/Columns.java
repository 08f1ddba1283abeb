package dev.npi.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.raise_error;
import static org.apache.spark.sql.functions.trim;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Finds the user's columns by name, and checks their values.
 *
 * @param keys the columns that say where a bad value is
 */
record Columns(StructType schema, List<String> keys) {
    static boolean isCollated(DataType type) {
        return type instanceof StringType && !type.equals(DataTypes.StringType);
    }

    StructField field(String name) {
        return Stream.of(schema.fields())
                .filter(field -> field.name().equalsIgnoreCase(name))
                .min(Comparator.comparing(field -> !field.name().equals(name)))
                .orElseThrow(() -> new IllegalArgumentException("There is no column \"" + name + "\". The columns are "
                        + String.join(", ", schema.fieldNames()) + "."));
    }

    DataType type(String name) {
        return field(name).dataType();
    }

    Column value(String name) {
        return col(quoted(name));
    }

    Column number(String name) {
        checkArgument(
                type(name) instanceof NumericType,
                "Column \"%s\" is of type %s. Cast it to a number.",
                name,
                type(name).simpleString());
        return value(name);
    }

    /** Returns the values as text, with no outer spaces and no collation. */
    Column text(String name) {
        // Outside ANSI mode, a plain cast would write small decimals with an exponent.
        return trim(
                type(name) instanceof DecimalType
                        ? expr("try_cast(" + quoted(name) + " as string)")
                        : value(name).cast(DataTypes.StringType));
    }

    /** Is true where there is a value that is not blank, and false or null elsewhere. */
    Column isFilled(String name) {
        return text(name).notEqual("");
    }

    /** Returns a value where a condition is true. Where it is false or null, the job fails. */
    Column require(Column condition, Column value, String name, String rule) {
        List<Column> message = new ArrayList<>(List.of(lit("Column \"" + name + "\" holds "), shown(name)));
        for (String key : keys) {
            message.add(lit((message.size() == 2 ? " for the key " : ", ") + key + " = "));
            message.add(shown(key));
        }
        message.add(lit(". " + rule));
        return when(condition, value).otherwise(raise_error(concat(message.toArray(Column[]::new))));
    }

    private Column shown(String name) {
        return coalesce(text(name), lit("null"));
    }

    private String quoted(String name) {
        return "`" + field(name).name().replace("`", "``") + "`";
    }
}
