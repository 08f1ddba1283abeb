package dev.npi.censoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.Lifetimes;
import dev.npi.core.Observation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CensoringSchemeTest {
    private static final Lifetimes TEN = Lifetimes.ofFailures(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);

    /** CR, Example 4: three units are withdrawn at each mode's third failure. */
    @Test
    void aSchemeOfOnesOwnGivesTheDataOfThePaper() throws IOException {
        CensoringScheme inspection = test -> 3
                * test.failingModes().stream()
                        .filter(mode -> test.reaches(mode, 3))
                        .count();
        Lifetimes.Builder published = Lifetimes.builder();
        Lifetimes.Builder failures = Lifetimes.builder();
        List<String> lines =
                Files.readAllLines(Path.of(System.getProperty("npi.root"), "examples", "appliances-progressive.csv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            if (cells[1].equals("censored")) {
                published.censored(Double.parseDouble(cells[0]));
            } else {
                published.failed(Double.parseDouble(cells[0]), cells[1]);
                failures.failed(Double.parseDouble(cells[0]), cells[1]);
            }
        }
        // Two more units left the test for reasons of their own.
        CensoringScheme withLosses = new CensoringScheme() {
            @Override
            public long withdrawals(TestState test) {
                return inspection.withdrawals(test) + (plannedTimes().contains(test.time()) ? 1 : 0);
            }

            @Override
            public List<Double> plannedTimes() {
                return List.of(2565.0, 13403.0);
            }
        };
        assertThat(withLosses.sample(36, failures.build())).isEqualTo(published.build());
        assertThat(inspection
                        .applyTo(failures.build(), 1)
                        .observations()
                        .filter(units -> units.mode().isEmpty())
                        .findFirst())
                .contains(new Observation(381, Optional.empty(), 3));
    }

    @Test
    void schemesAreValues() {
        assertThat(CensoringScheme.progressiveTypeII(3, 1)).isEqualTo(CensoringScheme.progressiveTypeII(3, 1));
        assertThat(CensoringScheme.hybrid(3, 2))
                .isEqualTo(CensoringScheme.typeII(3).stoppedAt(2));
    }

    @Test
    void impossibleSchemesAreRefusedNamingTheStage() {
        assertRefused(
                () -> CensoringScheme.progressiveTypeII(3, 9).applyTo(TEN, 1), "Stage 2 withdraws 9 units, but only 5");
        assertRefused(
                () -> CensoringScheme.progressiveTypeII(3, 1).applyTo(TEN, 1), "Stage 2 is the last, but leaves 4");
        assertRefused(
                () -> CensoringScheme.progressiveTypeI(Map.of(8.5, 3L)).applyTo(TEN, 1),
                "(time 8.5) the scheme withdraws 3 units, but only 2");
        assertRefused(() -> CensoringScheme.typeII(11).applyTo(TEN, 1), "Failure 11 never happens");
        assertRefused(() -> CensoringScheme.typeII(4).applyTo(TEN.stoppedAt(2), 1), "Failure 4 never happened");
        assertRefused(() -> CensoringScheme.typeI(4.5).sample(20, TEN), "Failure 5, at time 5, cannot have been seen");
        assertRefused(() -> CensoringScheme.progressiveTypeI(Map.of(2.5, 1L)).sample(20, TEN), "9 of the 20 units");
    }

    @Test
    void aSeedFixesTheWithdrawalsAndEveryUnitIsAsLikelyAsAnother() {
        CensoringScheme scheme = CensoringScheme.progressiveTypeI(Map.of(0.5, 3L));
        assertThat(scheme.applyTo(TEN, 7)).isEqualTo(scheme.applyTo(TEN, 7));
        Map<Double, Long> kept = LongStream.range(0, 4000)
                .boxed()
                .flatMap(seed -> scheme.applyTo(TEN, seed).observations().skip(1))
                .collect(Collectors.groupingBy(Observation::time, Collectors.counting()));
        // The standard deviation is 29.
        assertThat(kept.values())
                .hasSize(10)
                .allSatisfy(count -> assertThat(count).isCloseTo(2800, within(120L)));
    }

    @Test
    void billionsAreWithdrawnInProportion() {
        Lifetimes fleet = Lifetimes.builder()
                .failed(1, "a", 4_000_000_000L)
                .failed(2, "b", 6_000_000_000L)
                .build();
        Lifetimes left =
                CensoringScheme.progressiveTypeI(Map.of(0.5, 5_000_000_000L)).applyTo(fleet, 1);
        // The standard deviation is 24,500.
        assertThat(left.failures("a")).isCloseTo(2_000_000_000L, within(100_000L));
        assertThat(left.failures()).isEqualTo(5_000_000_000L);
    }

    private static void assertRefused(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }
}
