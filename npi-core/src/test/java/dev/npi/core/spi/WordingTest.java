package dev.npi.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.TimeBounds;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            Hours                   => 2 hours
            time (days)             => 2 days
            OS_MONTHS               => 2 months
            followUpYears           => 2 years
            Life [h]                => 2 h
            distance_km             => 2 km
            Kilocycles              => 2 kilocycles
            Thousands of Cycles     => 2 thousand cycles
            Cycles (x1000)          => 2
            k cycles                => 2
            log hours               => 2
            Hours per day           => 2
            time to second relapse  => 2
            days since start        => 2 days
            time                    => 2
            """)
    void aTimeCarriesItsUnitUnlessInDoubt(String header, String said) {
        assertThat(Wording.plain().withTimeLabel(header).time(2)).isEqualTo(said);
    }

    @Test
    void oneIsSingularAndInfinityHasNoUnit() {
        Wording hours = Wording.plain().withTimeLabel("hrs");
        assertThat(hours.between(new TimeBounds(1, Double.POSITIVE_INFINITY))).isEqualTo("at least 1 hour");
        assertThat(hours.time(Double.POSITIVE_INFINITY)).isEqualTo("Inf");
    }

    @Test
    void codesSayWhatTheyAreUnlessTheyHaveALabel() {
        assertThat(Wording.plain().withLabels(Map.of("2", "relapse")).modes(List.of("1", "2", "FM9")))
                .isEqualTo("mode 1, relapse and FM9");
    }

    @ParameterizedTest
    @CsvSource({"0.0373,p = 0.037", "0.0503,p = 0.0503", "0.0001,p < 0.001", "1,p = 1"})
    void aPValueIsNeverRoundedAcrossTheLevel(double p, String said) {
        assertThat(Words.pValue(p)).isEqualTo(said);
    }
}
