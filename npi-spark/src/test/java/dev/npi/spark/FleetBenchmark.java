package dev.npi.spark;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Prints the time and the shuffle size of {@code risks} on generated fleets. See docs/performance.md. */
public final class FleetBenchmark {
    private FleetBenchmark() {}

    /** Takes the numbers of rows to try. */
    public static void main(String[] sizes) throws Exception {
        SparkSession spark = Fleets.session("local[2]")
                .config("spark.sql.shuffle.partitions", "16")
                .getOrCreate();
        var shuffled = new AtomicLong();
        spark.sparkContext().addSparkListener(new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                shuffled.addAndGet(task.taskMetrics().shuffleWriteMetrics().bytesWritten());
            }
        });
        for (String size : sizes) {
            // Weibull lifetimes in whole months, five modes and a sixth of the units censored.
            Dataset<Row> units = spark.range(0, Long.parseLong(size), 1, 8)
                    .selectExpr(
                            "cast(rand(1) * 10000 as int) as part",
                            "ceil(33 * pow(-ln(1 - rand(100)), 1 / 1.5)) as months",
                            "cast(rand(200) * 6 as int) as status");
            shuffled.set(0);
            long start = System.nanoTime();
            long rows = Fleet.of(units, "months")
                    .withStatus("status")
                    .withCensored("0")
                    .withKeys("part")
                    .run("risks", Map.of(), "causes")
                    .where("problem is null")
                    .count();
            double seconds = (System.nanoTime() - start) / 1e9;
            spark.sparkContext().listenerBus().waitUntilEmpty();
            System.out.printf(
                    Locale.ROOT,
                    "%s rows: %.1f s, %d MiB shuffled, %d rows out%n",
                    size,
                    seconds,
                    shuffled.get() >> 20,
                    rows);
        }
        spark.stop();
    }
}
