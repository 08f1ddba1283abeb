package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.Confidence;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.TimeBounds;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Report;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded simulations of how often limits miss, and how often a sentence claims a difference where there is none. */
class ErrorRatesTest {
    private static final int SAMPLES = 1500;

    private final SplittableRandom random = new SplittableRandom(1);

    /** Lifetimes are unit exponentials, from two equal modes, and are censored at a uniform time up to {@code end}. */
    @ParameterizedTest
    @CsvSource({
        "10, 1000, 0.7", // few units
        "10, 3, 0.7",
        "30, 1000, 0.01", // mostly no failure
        "30, 2, 1.8", // the censored tail
        "100, 2, 1"
    })
    void limitsCoverTheTruth(int units, double end, double time) {
        double surviving = Math.exp(-time);
        int[] covered = new int[3];
        for (int i = 0; i < SAMPLES; i++) {
            Lifetimes sample = sample(units, 2, end);
            Confidence confidence = NextLifetime.of(sample).survival().confidence(0.95);
            TimeBounds quantile = confidence.quantile(1 - surviving);
            covered[0] += covers(confidence.at(time), surviving);
            covered[1] +=
                    covers(CompetingRisks.of(sample).incidenceConfidence(0.95).at("m0", time), (1 - surviving) / 2);
            covered[2] += quantile.lower() <= time && time <= quantile.upper() ? 1 : 0;
        }
        assertThat(Ints.min(covered)).isGreaterThanOrEqualTo(SAMPLES * 94 / 100);
    }

    @ParameterizedTest
    @CsvSource({
        "risks, 60, 2, 1000",
        "risks, 200, 5, 1000",
        "risks, 200, 3, 0.5",
        "precedence, 10 10, 1, 1000",
        "precedence, 50 50, 1, 3",
        "precedence, 8 60, 1, 1000",
        "pool, 10 10 10, 1, 1000",
        "compare, 20 20 20 20, 1, 3",
        "pool, 10 200, 1, 0.1",
        "combine, 40 40 40, 4, 3",
        "incidence, 15 150, 6, 0.3"
    })
    void equalModesAndGroupsAreSeldomCalledDifferent(String command, String sizes, int modes, double end) {
        Analysis analysis = ServiceLoader.load(Analysis.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(found -> found.name().equals(command))
                .findFirst()
                .orElseThrow();
        Arguments arguments = Arguments.parse(
                analysis.parameters(), command.equals("precedence") ? Map.of() : Map.of("confidence", List.of("none")));
        int claims = 0;
        for (int i = 0; i < SAMPLES; i++) {
            Map<String, Lifetimes> groups = new HashMap<>();
            for (String size : sizes.split(" ")) {
                groups.put("g" + groups.size(), sample(Integer.parseInt(size), modes, end));
            }
            Report report = analysis.run(GroupedLifetimes.of(groups), arguments);
            String said = String.join(" ", report.findings());
            claims += said.contains("clearly")
                            || said.contains("could first have stopped")
                            || !report.warnings().isEmpty()
                    ? 1
                    : 0;
        }

        assertThat(claims).isBetween(1, SAMPLES * 7 / 100);
    }

    private Lifetimes sample(int units, int modes, double end) {
        Lifetimes.Builder sample = Lifetimes.builder();
        IntStream.range(0, modes).forEach(mode -> sample.failed(0, "m" + mode, 0));
        for (int i = 0; i < units; i++) {
            double life = -StrictMath.log(1 - random.nextDouble());
            double seen = random.nextDouble(end);
            if (life <= seen) {
                sample.failed(life, "m" + random.nextInt(modes));
            } else {
                sample.censored(seen);
            }
        }
        return sample.build();
    }

    private static int covers(ConfidenceLimits limits, double truth) {
        return limits.lower() <= truth && truth <= limits.upper() ? 1 : 0;
    }
}
