package dev.npi.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** A seeded fleet, and the check that Spark answers for it as one machine does. */
final class Fleets {
    static final StructType SCHEMA = StructType.fromDDL("part string, site string, hours double, mode string, n long");
    static final List<Row> UNITS = generate();

    private Fleets() {}

    static SparkSession.Builder session(String master) {
        return SparkSession.builder()
                .master(master)
                .config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", "3")
                .config("spark.sql.adaptive.coalescePartitions.enabled", "false");
    }

    static Fleet fleet(Dataset<Row> rows) {
        return Fleet.of(rows, "hours")
                .withMode("mode")
                .withCensored("running")
                .withCount("n")
                .withGroup("site")
                .withKeys("part");
    }

    static void assertAsOnOneMachine(Fleet fleet, String name, Map<String, List<String>> arguments, String table) {
        Analysis analysis = ServiceLoader.load(Analysis.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(found -> found.name().equals(name))
                .findFirst()
                .orElseThrow();
        List<List<Object>> expected = new ArrayList<>();
        UNITS.stream().collect(Collectors.groupingBy(row -> row.getString(0))).forEach((part, rows) -> {
            Map<String, Lifetimes> sites = new HashMap<>();
            rows.stream()
                    .collect(Collectors.groupingBy(row -> row.getString(1)))
                    .forEach((site, own) -> sites.put(site, sample(own)));
            analysis.run(GroupedLifetimes.of(sites), Arguments.parse(analysis.parameters(), arguments))
                    .table(table)
                    .rows()
                    .forEach(row -> {
                        List<Object> cells = new ArrayList<>(List.of(part));
                        IntStream.range(0, row.size()).forEach(i -> cells.add(row.get(i)));
                        cells.add(null);
                        expected.add(cells);
                    });
        });
        List<List<Object>> actual = fleet.run(name, arguments, table).collectAsList().stream()
                .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toList())
                .toList();
        assertThat(actual).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
    }

    static Lifetimes sample(List<Row> rows) {
        Lifetimes.Builder sample = Lifetimes.builder();
        for (Row row : rows) {
            if (row.getString(3).equals("running")) {
                sample.censored(row.getDouble(2), row.getLong(4));
            } else {
                sample.failed(row.getDouble(2), row.getString(3), row.getLong(4));
            }
        }
        return sample.build();
    }

    private static List<Row> generate() {
        var random = new SplittableRandom(8);
        List<String> modes = List.of("seal", "bearing", "shaft", "running");
        return Stream.generate(() -> RowFactory.create(
                        "p" + random.nextInt(9),
                        "s" + random.nextInt(3),
                        random.nextInt(40) / 2.0,
                        modes.get(random.nextInt(4)),
                        random.nextLong(4)))
                .limit(1500)
                .toList();
    }
}
