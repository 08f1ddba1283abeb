package dev.npi.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.Lifetimes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.spark.sql.Encoders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A time means the decimal that was written, whatever type stores it. */
class TimesTest extends SqlFixture {
    @ParameterizedTest
    @ValueSource(strings = {"float", "double", "decimal(38, 18)", "decimal(18, 6)"})
    void timesAreThoseWrittenAndGoUpTheGridAsInExactArithmetic(String type) {
        var random = new SplittableRandom(11);
        List<String> written = Stream.concat(
                        Stream.of("0", "1.1", "0.3", "0.001", "1000", "30000000000"),
                        Stream.generate(() -> BigDecimal.valueOf(random.nextInt(1_000_000), random.nextInt(-4, 7))
                                        .toPlainString())
                                .limit(3000))
                .toList();
        Fleet fleet = fleet(type, written);
        assertThat(fleet.collect())
                .isEqualTo(Lifetimes.ofFailures(
                        written.stream().mapToDouble(Double::parseDouble).toArray()));
        for (String grid : List.of("0.1", "0.001", "0.25", "20", "1e10")) {
            var step = new BigDecimal(grid);
            assertThat(fleet.withTimeGrid(step.doubleValue()).collect())
                    .as("grid " + grid)
                    .isEqualTo(Lifetimes.ofFailures(written.stream()
                            .map(time -> new BigDecimal(time).divide(step, 0, RoundingMode.CEILING))
                            .mapToDouble(steps -> steps.multiply(step).doubleValue())
                            .toArray()));
        }
    }

    @Test
    void neighbouringFloatsStayApart() {
        Fleet fleet = fleet("float", List.of("1.0999999", "1.1", "1.1000001", "16777215", "10.0000105"));
        assertThat(fleet.collect()).isEqualTo(Lifetimes.ofFailures(1.0999999, 1.1, 1.1000001, 16777215, 10.0000105));
        assertThat(fleet.withTimeGrid(0.1).collect()).isEqualTo(Lifetimes.ofFailures(1.1, 1.1, 1.2, 16777215, 10.1));
    }

    @ParameterizedTest
    @CsvSource({
        "double, 0.30000000000000004, 0.1, 0.3",
        "double, -0.0, 0.1, 0",
        "float, 0.6666667, 0.3333333333333333, 0.6666666666666666",
        "float, 1048576.25, 0.25, 1048576.25",
        "int, 1, 0.3333333333333333, 1",
        "long, 1000000000000000, 1, 1000000000000000",
        "double, 1e300, 1e-10, 1e300"
    })
    void aTimeOnTheGridButForRoundingStays(String type, String time, double grid, double expected) {
        assertThat(fleet(type, List.of(time)).withTimeGrid(grid).collect()).isEqualTo(Lifetimes.ofFailures(expected));
    }

    private static Fleet fleet(String type, List<String> times) {
        var rows = spark.createDataset(times, Encoders.STRING()).selectExpr("cast(value as " + type + ") as hours");
        return Fleet.of(rows, "hours").withUncensored();
    }
}
