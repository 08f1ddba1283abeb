package dev.npi.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** Executors in processes of their own show that all that must travel can. The build makes their SPARK_HOME. */
class ClusterTest {
    @Test
    void separateExecutorsAnswerAsOneMachineDoes() throws IOException {
        Files.writeString(Path.of(System.getenv("SPARK_HOME"), "RELEASE"), "");
        SparkSession spark = Fleets.session("local-cluster[2,1,1024]")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.kryo.registrationRequired", "true")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .getOrCreate();
        try {
            Fleet fleet = Fleets.fleet(
                    spark.createDataFrame(Fleets.UNITS, Fleets.SCHEMA).repartition(5));
            Fleets.assertAsOnOneMachine(fleet, "survival", Map.of("at", List.of("3,7.5")), "at");
            Fleets.assertAsOnOneMachine(fleet, "risks", Map.of(), "causes");
            Fleets.assertAsOnOneMachine(fleet, "compare", Map.of(), "pairs");
        } finally {
            spark.stop();
        }
    }
}
