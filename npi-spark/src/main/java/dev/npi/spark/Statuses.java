package dev.npi.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.trim;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.StringType;

/** Decides which rows are censored, in the same way whether or not Spark is in ANSI mode. */
final class Statuses {
    private static final String BLANK = "(blank)";

    private Statuses() {}

    /** Returns a condition that is never null. */
    static Column censored(Columns columns, Mapping mapping) {
        boolean coded = !mapping.censored.isEmpty() || mapping.nullCensored;
        checkArgument(
                coded != mapping.uncensored,
                "Say which units are censored, with withCensored or withNullCensored, or else call withUncensored.");
        if (mapping.uncensored) {
            return lit(false);
        }
        String name = mapping.status == null ? mapping.mode : mapping.status;
        if (name == null) {
            throw new IllegalArgumentException(
                    "Name the column that holds the censored values, with withStatus or withMode.");
        }
        DataType type = columns.type(name);
        Column listed = lit(false);
        Column anyFits = lit(false);
        for (String text : mapping.censored) {
            if (type instanceof StringType) {
                listed = listed.or(sameText(columns.text(name), trim(lit(text)), type));
                anyFits = lit(true);
            } else {
                Column value = valueOrNull(text, type);
                listed = listed.or(columns.value(name).equalTo(value));
                anyFits = anyFits.or(value.isNotNull());
            }
        }
        listed = coalesce(listed, lit(false));
        if (mapping.nullCensored) {
            return columns.value(name).isNull().or(listed);
        }
        return columns.require(
                anyFits,
                columns.require(
                        listed.or(columns.isFilled(name)), listed, name, "Fill it in, or call withNullCensored."),
                name,
                "Its type, " + type.simpleString() + ", can hold none of " + mapping.censored
                        + ". Give withCensored a value of that type, or call withUncensored.");
    }

    /** Returns the condition that a row has one of some values for censored, among which null is "(blank)". */
    static Column running(Columns columns, Mapping mapping, List<String> values) {
        List<String> choices = new ArrayList<>(mapping.censored);
        if (mapping.nullCensored) {
            choices.add(BLANK);
        }
        for (String value : values) {
            checkArgument(
                    choices.stream().anyMatch(choice -> choice.strip().equalsIgnoreCase(value)),
                    "running: \"%s\" is not among the values that mean censored, which are %s.",
                    value,
                    choices);
        }
        Mapping listed = mapping.copy();
        listed.censored = values;
        listed.nullCensored = true;
        Column isNull = columns.value(requireNonNull(mapping.status == null ? mapping.mode : mapping.status))
                .isNull();
        return censored(columns, listed)
                .and(lit(values.stream().anyMatch(BLANK::equalsIgnoreCase)).or(not(isNull)));
    }

    private static Column sameText(Column one, Column other, DataType type) {
        if (!Columns.isCollated(type)) {
            return lower(one).equalTo(lower(other));
        }
        // A language may pair its capitals otherwise than lower does.
        return one.cast(type)
                .equalTo(other.cast(type))
                .or(lower(one).cast(type).equalTo(lower(other).cast(type)));
    }

    private static Column valueOrNull(String text, DataType type) {
        if (type instanceof IntegralType) {
            return exactOrNull(text, 0, type);
        }
        return type instanceof DecimalType decimal ? exactOrNull(text, decimal.scale(), type) : tryCast(text, type);
    }

    /** A cast alone would round 0.6 to a decimal 1, and refuse 1.0 as an integer. */
    private static Column exactOrNull(String text, int scale, DataType type) {
        BigDecimal number;
        try {
            number = new BigDecimal(text.strip()).stripTrailingZeros();
        } catch (NumberFormatException e) {
            return lit(null);
        }
        boolean fits = number.scale() <= scale && number.scale() >= -DecimalType.MAX_PRECISION();
        return fits ? tryCast(number.toPlainString(), type) : lit(null);
    }

    /** In hexadecimal, the text needs no escapes, whose rules are a setting of the session. */
    private static Column tryCast(String text, DataType type) {
        String hex = HexFormat.of().formatHex(text.getBytes(UTF_8));
        return expr("try_cast(cast(X'" + hex + "' as string) as " + type.sql() + ")");
    }
}
