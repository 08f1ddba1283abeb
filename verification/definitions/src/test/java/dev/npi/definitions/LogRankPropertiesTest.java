package dev.npi.definitions;

import static org.apache.commons.numbers.fraction.BigFraction.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.LogRank;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/** The log-rank test against its textbook sums over failure times, in fractions. */
class LogRankPropertiesTest {
    @Provide
    Arbitrary<List<Unit>> samples() {
        return Unit.samples(4, 16);
    }

    @Property(seed = "1", tries = 300)
    void theTestOfAllFailuresEqualsTheDefinition(@ForAll("samples") List<Unit> units) {
        assertEquals(LogRank.of(Unit.grouped(units)), units);
    }

    @Property(seed = "2", tries = 200)
    void forOneModeTheOthersAreCensorings(@ForAll("samples") List<Unit> units) {
        for (String mode : Unit.lifetimes(units).modes()) {
            assertEquals(LogRank.of(Unit.grouped(units), mode), Unit.facing(List.of(mode), units));
        }
    }

    private static void assertEquals(LogRank test, List<Unit> units) {
        List<String> groups = units.stream().map(Unit::group).distinct().toList();
        int size = groups.size();
        // The covariance, bordered by observed minus expected. Eliminating it leaves minus the statistic in the corner.
        BigFraction[][] matrix = new BigFraction[size + 1][size + 1];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, ZERO));
        Set<String> expecting = new HashSet<>();
        for (int time : units.stream()
                .filter(Unit::failed)
                .mapToInt(Unit::time)
                .distinct()
                .toArray()) {
            List<Unit> atRisk =
                    units.stream().filter(unit -> unit.time() >= time).toList();
            List<Unit> failing = atRisk.stream()
                    .filter(unit -> unit.time() == time && unit.failed())
                    .toList();
            atRisk.forEach(unit -> expecting.add(unit.group()));
            long n = atRisk.size();
            long d = failing.size();
            for (int g = 0; g < size; g++) {
                BigFraction share = BigFraction.of(count(atRisk, groups.get(g)), n);
                matrix[g][size] =
                        matrix[g][size].add(count(failing, groups.get(g))).subtract(share.multiply(d));
                matrix[size][g] = matrix[g][size];
                for (int h = 0; h < size && n > 1; h++) {
                    BigFraction other = BigFraction.of((g == h ? n : 0) - count(atRisk, groups.get(h)), n);
                    matrix[g][h] = matrix[g][h].add(share.multiply(other).multiply(BigFraction.of(d * (n - d), n - 1)));
                }
            }
        }
        for (int g = 0; g < size; g++) {
            assertThat(test.excessFailures(groups.get(g))).isCloseTo(matrix[g][size].doubleValue(), within(1e-12));
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int g = pivot + 1; g <= size && matrix[pivot][pivot].signum() != 0; g++) {
                for (int h = pivot + 1; h <= size; h++) {
                    matrix[g][h] = matrix[g][h].subtract(
                            matrix[g][pivot].multiply(matrix[pivot][h]).divide(matrix[pivot][pivot]));
                }
            }
        }
        assertThat(test.statistic()).isCloseTo(-matrix[size][size].doubleValue(), within(1e-11));
        assertThat(test.degrees()).isEqualTo(Math.max(0, expecting.size() - 1));
    }

    private static long count(List<Unit> units, String group) {
        return units.stream().filter(unit -> unit.group().equals(group)).count();
    }
}
