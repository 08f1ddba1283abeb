package com.example.fleet;

import dev.npi.spark.Fleet;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Ranks the failure modes of every part number, from Parquet to Parquet. */
public final class FleetRisks {
    private FleetRisks() {}

    /** Takes the path of the units (part, hours, mode) and the path to write to. */
    public static void main(String[] args) {
        if (args.length != 2) {
            throw new IllegalArgumentException("Give two paths: the Parquet to read, and the Parquet to write.");
        }
        SparkSession spark = SparkSession.builder().appName("fleet risks").getOrCreate();
        Dataset<Row> causes = Fleet.of(spark.read().parquet(args[0]), "hours")
                .withMode("mode")
                .withCensored("running")
                .withKeys("part")
                .run("risks", Map.of(), "causes");
        causes.write().parquet(args[1]);
        spark.read().parquet(args[1]).orderBy("part", "mode").show();
        spark.stop();
    }
}
