package dev.npi.spark;

import static dev.npi.spark.Fleets.fleet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Table;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FleetTest {
    private static SparkSession spark;

    /** An analysis that no service file declares. */
    public static final class UnitCount implements Analysis {
        @Override
        public String name() {
            return "units";
        }

        @Override
        public String summary() {
            return "How many?";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public Report run(GroupedLifetimes data, Arguments arguments) {
            var row = dev.npi.core.spi.Row.of(data.pooled().units());
            return Report.builder()
                    .table(Table.of("units", "Units", List.of(Column.count("units")), () -> Stream.of(row)))
                    .build();
        }
    }

    @BeforeAll
    static void start() {
        spark = Fleets.session("local[2]").getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 13})
    void answersAsOneMachineDoesUnderAnyPartitioning(int partitions) {
        Fleet fleet = fleet(rows(Fleets.UNITS).repartition(partitions));
        Fleets.assertAsOnOneMachine(fleet, "survival", Map.of(), "curve");
        Fleets.assertAsOnOneMachine(fleet, "risks", Map.of("unknown", List.of("true")), "causes");
        Fleets.assertAsOnOneMachine(fleet, "compare", Map.of("stop-time", List.of("12")), "groups");
    }

    @Test
    void collectsOneSample() {
        assertThat(fleet(rows(Fleets.UNITS)).collect()).isEqualTo(Fleets.sample(Fleets.UNITS));
    }

    @Test
    void addsUpRowsBeforeTheFirstShuffle() {
        Mapping mapping = new Mapping("hours");
        mapping.uncensored = true;
        mapping.keys = List.of("part");
        String plan = new Counts(rows(Fleets.UNITS), mapping)
                .byKey(new UnitCount(), List.of())
                .queryExecution()
                .executedPlan()
                .toString();
        assertThat(plan.substring(plan.lastIndexOf("Exchange"))).contains("partial_sum");
    }

    @Test
    void runsAThirdPartysAnalysisWithoutKeys() {
        Dataset<Row> result = fleet(rows(Fleets.UNITS)).withKeys().run(UnitCount.class, Map.of(), "units");
        assertThat(result.schema()).isEqualTo(StructType.fromDDL("units long, problem string"));
        assertThat(result.collectAsList())
                .containsExactly(RowFactory.create(Fleets.sample(Fleets.UNITS).units(), null));
    }

    @ParameterizedTest
    @CsvSource({"-3,-3.0", "NaN,NaN", "Infinity,Infinity", ",null"})
    void aBadTimeFailsTheJobNamingColumnAndKey(Double time, String shown) {
        Fleet fleet = fleet(rows(List.of(unit("a", "s", 1.0, "seal"), unit("b", "s", time, "seal"))));
        assertThatThrownBy(() -> fleet.run("survival", Map.of(), "curve").collectAsList())
                .hasMessageContaining("Column \"hours\" holds " + shown + " for the key part = b.");
    }

    @Test
    void aNegativeCountCannotHideInASum() {
        Fleet fleet = fleet(rows(List.of(unit("a", "s", 1.0, "seal"), RowFactory.create("a", "s", 1.0, "seal", -1L))));
        assertThatThrownBy(fleet::collect).hasMessageContaining("Column \"n\" holds -1");
    }

    @Test
    void aNullModeIsCensoredOnlyIfTheCallerSaysSo() {
        Fleet fleet = fleet(rows(List.of(unit("a", "s", 1.0, "seal"), unit("a", "s", 2.0, null))));
        assertThatThrownBy(fleet::collect).hasMessageContaining("withNullCensored");
        assertThat(fleet.withCensored().withNullCensored().collect())
                .isEqualTo(Lifetimes.builder().failed(1, "seal").censored(2).build());
    }

    @Test
    void censoredValuesTakeTheTypeOfTheirColumn() {
        Dataset<Row> rows = spark.sql("select * from values (1, 0.0D, true), (2, 1.0D, false) as t(hours, code, ok)");
        assertThat(Fleet.of(rows, "hours").withStatus("code").withCensored("0").collect())
                .isEqualTo(Lifetimes.builder().censored(1).failed(2, "1.0").build());
        assertThat(Fleet.of(rows, "hours")
                        .withStatus("ok")
                        .withCensored("true")
                        .collect()
                        .censored())
                .isEqualTo(1);
    }

    @Test
    void aKeyThatCannotBeAnalysedIsReported() {
        Fleet fleet = fleet(rows(List.of(
                unit("two", "x", 1.0, "seal"), unit("two", "y", 2.0, "seal"), unit(null, "x", 1.0, "running"))));
        List<Row> problems = fleet.run("compare", Map.of(), "groups")
                .where("problem is not null")
                .collectAsList();
        assertThat(problems).singleElement().satisfies(row -> {
            assertThat(row.isNullAt(0)).isTrue();
            assertThat(row.<String>getAs(Fleet.PROBLEM)).contains("at least two groups");
        });
        assertThat(fleet.run("risks", Map.of(), "causes")
                        .where("part is null")
                        .first()
                        .<String>getAs(Fleet.PROBLEM))
                .contains("no rows");
    }

    @Test
    void tooManyDistinctTimesAreRefusedAndAGridIsTheCure() {
        Fleet fleet = fleet(rows(Stream.of(1.01, 1.05, 1.1, 0.25)
                        .map(time -> unit("a", "s", time, "seal"))
                        .toList()))
                .withMaxDistinctTimes(3);
        assertThatIllegalArgumentException().isThrownBy(fleet::collect).withMessageContaining("withTimeGrid");
        assertThat(fleet.run("survival", Map.of(), "curve").first().<String>getAs(Fleet.PROBLEM))
                .contains("more than 3 distinct times");
        assertThat(fleet.withTimeGrid(0.1).collect())
                .isEqualTo(Lifetimes.builder()
                        .failed(0.3, "seal")
                        .failed(1.1, "seal", 3)
                        .build());
    }

    @Test
    void mistakesInTheCallAreRefusedOnTheDriver() {
        Dataset<Row> rows = rows(Fleets.UNITS);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Fleet.of(rows, "hours").withMode("mode").collect())
                .withMessageContaining("withCensored");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fleet(rows).withCount("qty").collect())
                .withMessageContaining("part, site, hours");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fleet(rows).run("risk", Map.of(), "causes"))
                .withMessageContaining("risks");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fleet(rows).run("risks", Map.of(), "cause"))
                .withMessageContaining("causes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fleet(rows).withKeys("mode").run("risks", Map.of(), "causes"))
                .withMessageContaining("two columns");
    }

    private static Dataset<Row> rows(List<Row> rows) {
        return spark.createDataFrame(rows, Fleets.SCHEMA);
    }

    private static Row unit(String part, String site, Double hours, String mode) {
        return RowFactory.create(part, site, hours, mode, 1L);
    }
}
