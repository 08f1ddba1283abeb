package dev.npi.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.core.Lifetimes;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two values are one key, group or mode just when Spark's GROUP BY says so. */
class EqualityTest extends SqlFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            collate(x, 'UTF8_LCASE')                          | 'pump'         | 'PUMP'         | 'fan'
            collate(x, 'UNICODE_CI_AI')                       | 'Öl'           | 'ol'           | 'fan'
            collate(x, 'UTF8_BINARY_RTRIM')                   | 'pump'         | 'pump '        | 'Pump'
            named_struct('a', array(collate(x, 'UTF8_LCASE'))) | 'pump'         | 'PUMP'         | 'fan'
            x                                                 | 0.0D           | double('-0.0') | double('NaN')
            array(x)                                          | float('0')     | float('-0.0')  | float('1')
            array(x)                                          | double('NaN')  | double('NaN')  | 1D
            array(x)                                          | X'01'          | X'01'          | X'02'
            x                                                 | X'C4'          | X'C4'          | X'D6'
            cast(x as string)                                 | X'C4'          | X'C4'          | X'D6'
            """)
    void twoEqualValuesAndAnother(String conversion, String one, String same, String other) {
        Dataset<Row> rows = rowsAs(conversion, one, other, same, one);
        Fleet fleet = Fleet.of(rows, "n").withUncensored();
        assertThat(column(fleet.withKeys("x").run(FleetTest.UnitCount.class, Map.of(), "units"), "units"))
                .as("keys")
                .containsExactlyInAnyOrder(3L, 1L);
        assertThat(column(fleet.withGroup("x").run("compare", Map.of(), "groups"), "units"))
                .as("groups")
                .containsExactlyInAnyOrder(3L, 1L);
        assertThat(column(fleet.withMode("x").run("risks", Map.of(), "causes"), "failures"))
                .as("modes")
                .containsExactlyInAnyOrder(3L, 1L);
    }

    @Test
    void keysThatJavaCannotTellApartStayApart() {
        // Java's older calendar lacks the first of these days, and moves it to the second.
        Dataset<Row> rows = rows("date'1582-10-10'", "date'1582-10-15'");
        Fleet fleet = Fleet.of(rows.selectExpr("*", "1 as y"), "n").withUncensored();
        spark.conf().set("spark.sql.shuffle.partitions", 1);
        try {
            assertThat(column(fleet.withKeys("y", "x").run(FleetTest.UnitCount.class, Map.of(), "units"), "units"))
                    .containsExactly(1L, 1L);
        } finally {
            spark.conf().set("spark.sql.shuffle.partitions", 3);
        }
    }

    @Test
    void aModeIsSpelledAlikeForAllKeys() {
        Fleet fleet = Fleet.of(rowsAs("collate(x, 'UTF8_LCASE')", "'seal'", "' Seal'", "'RUNNING'", "'seal'"), "n")
                .withMode("x")
                .withCensored("running");
        assertThat(column(fleet.withKeys("n").run("risks", Map.of(), "causes").where("problem is null"), "mode"))
                .containsExactly("Seal", "Seal", "Seal");
        assertThat(fleet.collect())
                .isEqualTo(Lifetimes.builder()
                        .failed(1, "Seal")
                        .failed(2, "Seal")
                        .censored(3)
                        .failed(4, "Seal")
                        .build());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF8_LCASE, CENSURÉ, censuré",
        "UNICODE, CENSURÉ, censuré",
        "UNICODE_CI_AI, ' Censure', censuré",
        "UNICODE_AI, CENSURE, censuré",
        "tr_CI, ÇALIŞIYOR, çalışıyor"
    })
    void aCollatedStatusMatchesWhatItsCollationDoes(String collation, String held, String listed) {
        Dataset<Row> rows = rowsAs("collate(x, '" + collation + "')", "'" + held + "'", "'panne'");
        assertThat(Fleet.of(rows, "n").withStatus("x").withCensored(listed).collect())
                .isEqualTo(Lifetimes.builder().censored(1).failed(2, "panne").build());
    }

    @Test
    void aBlankCollatedModeIsUnspecified() {
        Dataset<Row> rows = rowsAs("collate(x, 'UTF8_LCASE')", "null", "' '", "'unspecified'");
        assertThat(Fleet.of(rows, "n").withMode("x").withUncensored().collect())
                .isEqualTo(Lifetimes.ofFailures(1, 2, 3));
    }

    @Test
    void valuesThatDifferButAreWrittenAlikeFailTheJob() {
        Fleet fleet = Fleet.of(rows("array('a, b')", "array('a', 'b')"), "n").withUncensored();
        assertThatThrownBy(() -> fleet.withMode("x").collect())
                .hasMessageContaining("Column \"x\" holds different values that are all written [a, b].");
    }

    private static List<Object> column(Dataset<Row> result, String name) {
        return result.collectAsList().stream()
                .map(row -> row.<Object>getAs(name))
                .toList();
    }
}
