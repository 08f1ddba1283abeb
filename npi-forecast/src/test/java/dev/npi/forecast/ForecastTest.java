package dev.npi.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ForecastTest {
    /** 1, 2+, 3, 4+, 4+ */
    private static final Lifetimes SMALL = Lifetimes.builder()
            .failed(1, "seal")
            .censored(2)
            .failed(3, "shaft")
            .censored(4, 2)
            .build();

    private static final Histories INSPECTED = Histories.builder()
            .failed(100, 1)
            .failedBetween(0, 150, 2)
            .failedBetween(120, 260, 3)
            .censored(200, 4)
            .censored(300, 10)
            .build();

    @Test
    void theLastRateIsKeptAtAFailureTime() {
        FailureCount count = Forecast.of(SMALL).withNewUnits(2).within(3);
        // The rates are 5 and 3, and at worst 2 as well.
        assertExpected(count, 2 * (1 - 5.0 / 6 * 3 / 4), 2 * (1 - 5.0 / 6 * 3 / 4 * 2 / 3));
        assertThat(count.atMost(0).upper()).isCloseTo(5.0 / 7 * 3 / 5, within(1e-15));
        assertThat(count.atMost(0).lower()).isCloseTo(5.0 / 7 * 3 / 5 * 2 / 4, within(1e-15));
        assertThat(count.method()).isEqualTo(FailureCount.Method.EXACT);
        assertThat(count.simulationError(0.9)).isZero();
    }

    @Test
    void runningUnitsStartWhereTheyWereLastSeen() {
        FailureCount count = Forecast.of(SMALL).within(1.5);
        assertExpected(count, 1.0 / 4, 1 - 3.0 / 4 * 2 / 3 + 2);
        assertThat(count.units()).isEqualTo(3);
        assertThat(count.beyondData()).isEqualTo(2);
        assertThat(count.edgeOfData()).hasValue(4);
        assertThat(count.atMost(1).lower()).isZero();
    }

    @Test
    void coverEndsAtAnAgeAndShipmentsStartLater() {
        Forecast forecast = Forecast.of(SMALL).untilAge(4).withShipments(Map.of(1.0, 6L, 9.0, 100L));
        FailureCount count = forecast.within(2.5);
        assertExpected(count, 1.0 / 4 + 6.0 / 6, 1.0 / 2 + 6 * (1 - 5.0 / 6 * 4 / 5));
        assertThat(count.units()).isEqualTo(7);
        assertThat(count.edgeOfData()).isEmpty();
        assertThat(forecast.within(Double.POSITIVE_INFINITY).period()).isEqualTo(13);
        assertThat(forecast.withNewUnits(0).within(0.5).interval(0.9)).isEqualTo(new PredictionInterval(0, 0));
    }

    @Test
    void aUnitThatFailedByAMendedModeDoesNotRunAgain() {
        FailureCount count =
                Forecast.of(SMALL).without("seal", "shaft").untilAge(4).within(1.5);
        assertThat(count.units()).isEqualTo(1);
        assertExpected(count, 0, 1.0 / 3);
    }

    @Test
    void onlyANewUnitCanFailAtAgeZero() {
        Forecast forecast =
                Forecast.of(Lifetimes.builder().failed(0).censored(2, 3).build());
        assertExpected(forecast.withNewUnits(5).within(1), 1, 2);
        assertExpected(forecast.withAges(Map.of(0.0, 4L)).within(1), 0, 1);
        assertExpected(forecast.withNewUnits(5).withAges(Map.of(0.0, 4L)).within(1), 1, 3);
    }

    @Test
    void agesAndPeriodsAddUpAsDecimals() {
        Forecast forecast = Forecast.of(
                Lifetimes.builder().censored(0.3).failed(0.8).censored(0.8, 2).build());
        assertExpected(forecast.withAges(Map.of(0.7, 4L)).within(0.1), 1, 2);
        assertExpected(forecast.withAges(Map.of(0.1, 5L)).within(0.2), 0, 1);
    }

    @Test
    void aProbabilityMeetsALevelExactly() {
        // The lower probability of no failure is 19/20, and the upper probability of none is 1/20.
        Forecast sound = Forecast.of(Lifetimes.builder().censored(2, 19).build());
        Forecast failing = Forecast.of(Lifetimes.builder().failed(1, 19).build());
        assertThat(sound.withNewUnits(1).within(1).interval(0.9)).isEqualTo(new PredictionInterval(0, 0));
        assertThat(failing.withNewUnits(1).within(1).interval(0.9)).isEqualTo(new PredictionInterval(1, 1));
    }

    @Test
    void newUnitsFromInspections() {
        FailureCount count = Forecast.of(INSPECTED).withNewUnits(6).within(280);
        assertThat(count.atMost(2).lower()).isCloseTo(0.5674187066, within(5e-11));
        assertThat(count.atMost(2).upper()).isCloseTo(0.7505016722, within(5e-11));
    }

    @Test
    void aCutIsNoRunningUnit() {
        Histories cut = Histories.builder()
                .failed(1, 1)
                .censored(2, 2)
                .failedAfterEntry(2, 3, 1)
                .censored(1.5, 2)
                .censoredAfterEntry(1.5, 4, 2)
                .build();
        Forecast forecast = Forecast.of(cut);
        assertThat(forecast.possibleCuts()).isEqualTo(3);
        assertThat(forecast.within(1.5).expected())
                .isEqualTo(Forecast.of(SMALL).within(1.5).expected());
        assertThat(forecast.withStartStop(false).within(1.5).units()).isEqualTo(6);
    }

    @Test
    void aCoincidenceIsNoCut() {
        Forecast forecast = Forecast.of(Histories.builder()
                .censored(2, 1)
                .censoredAfterEntry(2, 5, 1)
                .censoredAfterEntry(1, 6, 1)
                .build());
        assertThat(forecast.within(1).units()).isEqualTo(3);
        assertThat(forecast.withStartStop(true).within(1).units()).isEqualTo(2);
    }

    @Test
    void aGapInTheWatchingIsBeyondTheData() {
        FailureCount count = Forecast.of(Histories.builder()
                        .censored(2, 3)
                        .censoredAfterEntry(3, 9, 4)
                        .build())
                .withAges(Map.of(1.0, 10L, 3.0, 5L))
                .within(4);
        assertExpected(count, 0, 10 + 1);
        assertThat(count.edgeOfData()).hasValue(2);
    }

    @Test
    void refusals() {
        Forecast forecast = Forecast.of(SMALL);
        assertRefused(() -> forecast.within(-1), "above 0");
        assertRefused(() -> forecast.within(Double.NaN), "above 0");
        assertRefused(() -> forecast.within(Double.POSITIVE_INFINITY), "coverage ends");
        assertRefused(() -> forecast.withNewUnits(0).within(1), "no units");
        assertRefused(() -> forecast.withNewUnits(-1), "0 or more");
        assertRefused(() -> forecast.withAges(Map.of(-1.0, 1L)), "0 or more");
        assertRefused(() -> forecast.withShipments(Map.of(1.0, 1L << 53)).within(2), "2^53");
        assertRefused(() -> forecast.untilAge(2).within(1), "all have reached the age of 2");
        assertRefused(() -> forecast.without("belt"), "seal, shaft");
        assertRefused(() -> forecast.within(1).interval(1), "between 0 and 1");
        assertRefused(() -> forecast.within(1).withDraws(100).interval(0.999), "more draws");
        assertRefused(() -> Forecast.of(INSPECTED).within(1), "only for new units");
    }

    private static void assertExpected(FailureCount count, double lower, double upper) {
        assertThat(count.expected().lower()).isCloseTo(lower, within(1e-14));
        assertThat(count.expected().upper()).isCloseTo(upper, within(1e-14));
    }

    private static void assertRefused(Runnable question, String message) {
        assertThatIllegalArgumentException().isThrownBy(question::run).withMessageContaining(message);
    }
}
