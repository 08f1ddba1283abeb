package dev.npi.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.log10;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.pow;
import static org.apache.spark.sql.functions.rint;
import static org.apache.spark.sql.functions.round;
import static org.apache.spark.sql.functions.when;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataTypes;

/** Turns a column of any numeric type into lifetimes, as doubles. */
final class Times {
    /** A time on the grid must stay there, though its quotient may come out this much too large. */
    private static final double ROUNDING = 1e-14;

    private final Columns columns;
    private final String name;
    private final boolean isFloat;

    Times(Columns columns, String name) {
        this.columns = columns;
        this.name = name;
        isFloat = columns.type(name).equals(DataTypes.FloatType);
    }

    Column checked() {
        Column time = columns.number(name).cast(DataTypes.DoubleType);
        // In Spark, NaN is greater than infinity.
        return columns.require(
                time.geq(0).and(time.lt(Double.POSITIVE_INFINITY)),
                isFloat ? asWritten(time) : time,
                name,
                "A lifetime must be a finite number, 0 or more.");
    }

    /** Rounds {@link #checked} times up to multiples of a step. The count of steps stays a double, lest it overflow. */
    Column onGrid(Column time, double step) {
        Column quotient = time.divide(step);
        Column nearest = rint(quotient);
        Column beyond = quotient.multiply(1 - ROUNDING).gt(nearest);
        if (isFloat) {
            beyond = beyond.and(not(sameFloat(nearest.multiply(step), time)));
        }
        Column steps = when(beyond, nearest.plus(1)).otherwise(nearest);
        return when(
                        quotient.lt(0x1p53),
                        round(steps.multiply(step), BigDecimal.valueOf(step).scale()))
                .otherwise(time);
    }

    /**
     * Returns the shortest decimal that gives the same float: 1.1, and not 1.10000002. A float keeps any six digits,
     * and nine tell all floats apart. A cast to text would not do, as Java 17 writes 3e10 as 3.0000001E10.
     */
    private static Column asWritten(Column time) {
        Stream<Column> fitting = IntStream.rangeClosed(6, 9)
                .mapToObj(digits -> significant(time, digits))
                .map(decimal -> when(sameFloat(decimal, time), decimal));
        return coalesce(Stream.concat(fitting, Stream.of(time)).toArray(Column[]::new));
    }

    /** It scales only by whole powers of ten, as their inverses are not exact. */
    private static Column significant(Column time, int digits) {
        Column places = lit(digits - 1).minus(floor(log10(time)));
        Column up = pow(10, greatest(places, lit(0)));
        Column down = pow(10, greatest(places.multiply(-1), lit(0)));
        return rint(time.multiply(up).divide(down)).multiply(down).divide(up);
    }

    private static Column sameFloat(Column one, Column other) {
        return one.cast(DataTypes.FloatType).equalTo(other.cast(DataTypes.FloatType));
    }
}
