package dev.npi.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Kryo at its strictest refuses any class that Spark has not registered, so none of ours may be sent as data. */
class KryoTest {
    private static SparkSession spark;
    private static Fleet fleet;

    @BeforeAll
    static void start() {
        spark = Fleets.session("local[2]")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.kryo.registrationRequired", "true")
                .getOrCreate();
        fleet = Fleets.fleet(spark.createDataFrame(Fleets.UNITS, Fleets.SCHEMA));
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void runs() {
        Fleets.assertAsOnOneMachine(fleet, "risks", Map.of(), "causes");
    }

    @Test
    void collects() {
        assertThat(fleet.collect()).isEqualTo(Fleets.sample(Fleets.UNITS));
    }

    @Test
    void joinsTheSpellingsOfACollatedMode() {
        var rows = spark.sql("select 1 as hours, collate(m, 'UTF8_LCASE') as mode from values ('a'), ('A') as t(m)");
        assertThat(Fleet.of(rows, "hours")
                        .withMode("mode")
                        .withUncensored()
                        .run("risks", Map.of(), "causes")
                        .collectAsList())
                .singleElement()
                .satisfies(row -> assertThat(row.<Long>getAs("failures")).isEqualTo(2));
    }

    @Test
    void refusalsReachTheDriver() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fleet.run("risks", Map.of(), "cause"))
                .withMessageContaining("causes");
        assertThat(fleet.withMaxDistinctTimes(1)
                        .run("risks", Map.of(), "causes")
                        .columns())
                .containsExactly("part", Fleet.PROBLEM);
        assertThatThrownBy(() -> fleet.withCount("hours").run("risks", Map.of(), "causes"))
                .hasMessageContaining("A count must be a whole number");
    }
}
