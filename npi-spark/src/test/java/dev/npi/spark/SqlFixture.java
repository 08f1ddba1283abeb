package dev.npi.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** A local session, for tests whose rows are written in SQL. */
abstract class SqlFixture {
    static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = Fleets.session("local[2]").getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    /** Returns a row for each expression, which is its column x. The column n counts the rows from 1. */
    static Dataset<Row> rows(String... expressions) {
        List<String> rows = IntStream.range(0, expressions.length)
                .mapToObj(i -> "(" + (i + 1) + ", " + expressions[i] + ")")
                .toList();
        return spark.sql("select * from values " + String.join(", ", rows) + " as t(n, x)");
    }

    /** The same, with x then turned into an expression of itself. */
    static Dataset<Row> rowsAs(String conversion, String... expressions) {
        return rows(expressions).selectExpr("n", conversion + " as x");
    }
}
