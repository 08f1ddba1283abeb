package dev.npi.core.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.TimeBounds;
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
            0,                  2.92e-8,            between 0 and 29.2 in a billion
            1e-15,              2.5e-15,            between 1e-15 and 2.5e-15
            3e-9,               4e-9,               between 3 and 4 in a billion
            0,                  9.9999997e-10,      between 0 and 1 in a billion
            1.51e-6,            1.51e-6,            1.51 in a million
            2.0001e-10,         2.0003e-10,         between 200.01 and 200.03 in a trillion
            3.2e-7,             0.999999968,        between almost 0% and almost 100%
            3.2e-7,             0.4,                between almost 0% and 40.0%
            1,                  1,                  100%
            0,                  0,                  0%
            """)
    void boundsShowOnlyDigitsThatMeanSomething(double lower, double upper, String said) {
        assertThat(Words.between(new ProbabilityBounds(lower, upper))).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            115.78333333333333, 115.83333333333333, between 115.783 and 115.833
            115.78333333333333, 115.78334444444444, between 115.783333333 and 115.783344444
            1234.5678,          12345678912.3456,   between 1234.5678 and 12345678912
            0.3333333333333333, Infinity,           at least 0.333333
            """)
    void timesThatWereWorkedOutAreRounded(double lower, double upper, String said) {
        assertThat(Words.between(new TimeBounds(lower, upper))).isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource({"1.00002,p = 1", "0.05000001,p = 0.0501", "0.04999,p = 0.05"})
    void aPValueStaysOnItsSideOfTheLevelAndOfOne(double p, String said) {
        assertThat(Words.pValue(p)).isEqualTo(said);
    }
}
