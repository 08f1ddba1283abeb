package dev.npi.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.npi.core.Lifetimes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No answer or refusal depends on ANSI mode. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class AnsiModeTest extends SqlFixture {
    @Parameter
    boolean ansi;

    @BeforeEach
    void setMode() {
        spark.conf().set("spark.sql.ansi.enabled", ansi);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            int          | 1            | 0            | 0,censored
            int          | 1            | 0            | 0.0,1.5
            tinyint      | 1            | 0            | 0,257,1e999999999
            decimal(1,0) | 1            | 0            | 0,0.6,1.4
            double       | 1            | '-0.0'       | 0,censored
            float        | 1            | 0.1          | 0.1,censored
            double       | 1            | 'NaN'        | NaN
            boolean      | true         | false        | no,censored
            date         | '2020-01-01' | '9999-12-31' | 9999-12-31,it's running
            """)
    void aListedValueThatTheColumnCannotHoldChangesNothing(String type, String failed, String running, String listed) {
        String[] values = {failed, failed, failed, running};
        for (int i = 0; i < values.length; i++) {
            values[i] = "cast(" + values[i] + " as " + type + ")";
        }
        Fleet fleet = Fleet.of(rows(values), "n").withStatus("x").withCensored(listed.split(","));
        for (Fleet each : new Fleet[] {fleet, fleet.withNullCensored()}) {
            Lifetimes sample = each.collect();
            assertThat(sample.failures()).isEqualTo(3);
            assertThat(sample.censored()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, censored", "1, 0.5", "true, censored"})
    void aListThatCanMatchNothingIsAMistake(String held, String listed) {
        Fleet fleet = Fleet.of(rows(held), "n").withStatus("x").withCensored(listed);
        assertThatThrownBy(fleet::collect).hasMessageContaining("can hold none of [" + listed + "]");
        assertThat(fleet.withNullCensored().collect().failures()).isEqualTo(1);
    }

    @Test
    void aNullStatusIsStillRefused() {
        Fleet fleet = Fleet.of(rows("1", "null"), "n").withStatus("x").withCensored("0", "censored");
        assertThatThrownBy(fleet::collect).hasMessageContaining("withNullCensored");
    }

    @Test
    void aDecimalNamesItsModeWithoutAnExponent() {
        assertThat(Fleet.of(rows("cast(0 as decimal(12, 8))"), "n")
                        .withMode("x")
                        .withUncensored()
                        .collect())
                .isEqualTo(Lifetimes.builder().failed(1, "0.00000000").build());
    }

    @Test
    void aSumOfCountsCannotWrapAround() {
        Fleet fleet = Fleet.of(spark.range(2049).selectExpr("1 as hours", (1L << 53) + " as n"), "hours")
                .withCount("n")
                .withUncensored();
        assertThatThrownBy(fleet::collect).hasMessageContaining("more than 2^53 units");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tinyint", "float", "decimal(38, 30)"})
    void countsMayBeOfAnyNumericType(String type) {
        Fleet fleet = Fleet.of(rowsAs("cast(x as " + type + ")", "2", "3"), "n");
        assertThat(fleet.withCount("x").withUncensored().collect().units()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e30D", "double('NaN')", "1.5", "cast(1e30 as decimal(38, 0))"})
    void aCountThatNoLongHoldsIsRefusedByName(String count) {
        assertThatThrownBy(Fleet.of(rows(count), "n").withCount("x").withUncensored()::collect)
                .hasMessageContaining("A count must be a whole number");
    }

    @Test
    void aTimeOfMoreStepsThanALongHoldsStays() {
        assertThat(Fleet.of(rows("1e20D"), "x").withUncensored().withTimeGrid(1).collect())
                .isEqualTo(Lifetimes.ofFailures(1e20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Infinity", "NaN", "-1.1"})
    void aBadFloatTimeIsRefusedByName(String time) {
        Fleet fleet = Fleet.of(rows("float('" + time + "')"), "x").withUncensored();
        assertThatThrownBy(fleet.withTimeGrid(0.1)::collect).hasMessageContaining("Column \"x\" holds " + time);
    }
}
