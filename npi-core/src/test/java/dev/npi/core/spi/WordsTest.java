package dev.npi.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.ProbabilityBounds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.5135135135135134, 0.5135135135135136, 51.4%
            0.5135135,          0.5135136,          about 51.4%
            0.51351,            0.51353,            between 51.351% and 51.353%
            0.999999999,        1,                  between 99.9999999% and 100%
            0.9999999999999999, 1,                  over 99.9999999999%
            0.9999999999999999, 0.9999999999999999, over 99.9999999999%
            0.5,                0.9999999999999999, between 50.0% and 100%
            0,                  2.92e-8,            between 0% and 0.00000292%
            1e-15,              2.5e-15,            between 1e-13% and 2.5e-13%
            1,                  1,                  100%
            0,                  0,                  0%
            """)
    void boundsShowOnlyDigitsThatMeanSomething(double lower, double upper, String said) {
        assertThat(Words.between(new ProbabilityBounds(lower, upper))).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource({"1.00002,p = 1", "0.05000001,p = 0.0501", "0.04999,p = 0.05"})
    void aPValueStaysOnItsSideOfTheLevelAndOfOne(double p, String said) {
        assertThat(Words.pValue(p)).isEqualTo(said);
    }
}
