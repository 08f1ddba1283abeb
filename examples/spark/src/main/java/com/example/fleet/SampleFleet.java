package com.example.fleet;

import org.apache.spark.sql.SparkSession;

/** Writes a made-up fleet to try {@link FleetRisks} on. */
public final class SampleFleet {
    private SampleFleet() {}

    /** Takes the path to write to. */
    public static void main(String[] args) {
        SparkSession spark = SparkSession.builder().appName("sample fleet").getOrCreate();
        spark.range(3000)
                .selectExpr(
                        "concat('P', id % 3) as part",
                        "id * 37 % 1009 as hours",
                        "element_at(array('seal', 'seal', 'bearing', 'running'), cast(id % 4 as int) + 1) as mode")
                .write()
                .parquet(args[0]);
        spark.stop();
    }
}
