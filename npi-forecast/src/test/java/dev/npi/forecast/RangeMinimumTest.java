package dev.npi.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeMinimumTest {
    @ParameterizedTest
    @CsvSource({"1, 9", "15, 1000", "32, 1000", "113, 1000", "200, 5000000000"})
    void everyRangeHasItsLeastValue(int size, long bound) {
        long[] values = new Random(size).longs(size, 0, bound).toArray();
        var counts = new UnitCounts(size);
        for (int i = 0; i < size; i++) {
            counts.set(i, values[i]);
        }
        var minimum = new RangeMinimum(counts);
        for (int first = 0; first < size; first++) {
            long least = Long.MAX_VALUE;
            for (int last = first; last < size; last++) {
                least = Math.min(least, values[last]);
                assertThat(minimum.of(first, last)).isEqualTo(least);
            }
        }
    }
}
