package dev.npi.spark;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The build runs this with the Spark Connect client in place of Spark. The refusal needs no answer from a server. */
class ConnectTest {
    @Test
    @Timeout(60)
    void runIsRefusedWithTheCure() throws IOException {
        try (var silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            SparkSession spark = SparkSession.builder()
                    .remote("sc://127.0.0.1:" + silent.getLocalPort())
                    .create();
            Fleet fleet = Fleet.of(spark.range(3).toDF(), "id").withUncensored();
            assertThatThrownBy(() -> fleet.run("survival", Map.of(), "curve"))
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContainingAll("Spark Connect", "spark.api.mode=classic");
        }
    }
}
