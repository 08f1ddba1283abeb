package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Sweep;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long runs of ties take a series, and long samples gather rounding. Both are held against 40 digits. */
class PrecisionTest {
    private static final MathContext DIGITS = new MathContext(40);

    @ParameterizedTest
    @CsvSource({
        "2, 33, 40, 0",
        "2, 5000, 3000, 0",
        "3, 600, 1, 480",
        "18, 4000, 900, 7",
        "1000, 3000, 2000, 100",
        "5, 2000, 100, 5000000000",
        "1000, 40, 50, 9000000000000000"
    })
    void tiedRunsMatchTheSumTermByTerm(int modes, long own, long other, long running) {
        Lifetimes sample = Lifetimes.builder()
                .failed(1, "a", own)
                .failed(1, "b", other)
                .censored(2, running)
                .build()
                .withModes(IntStream.range(2, modes).mapToObj(i -> "m" + i).toList());
        assertMatches(sample, 1e-12);
    }

    /** The size can be raised with -Dnpi.precision.rows, as CONTRIBUTING.md shows. */
    @Test
    void aLongSampleMatches() {
        var random = new SplittableRandom(1);
        Lifetimes.Builder sample = Lifetimes.builder();
        for (int row = Integer.getInteger("npi.precision.rows", 50_000); row > 0; row--) {
            int outcome = random.nextInt(6);
            if (outcome == 5) {
                sample.censored(random.nextDouble());
            } else {
                sample.failed(random.nextDouble(), String.valueOf((char) ('a' + outcome)));
            }
        }
        System.out.println("Largest relative error: " + assertMatches(sample.build(), 1e-9));
    }

    /** Checks the bounds of the first mode, and returns the larger relative error. */
    private static double assertMatches(Lifetimes sample, double tolerance) {
        BigDecimal survival = BigDecimal.ONE;
        BigDecimal lower = BigDecimal.ZERO;
        BigDecimal upper = BigDecimal.ONE;
        for (Sweep sweep = sample.sweep(); sweep.next(); ) {
            long left = sweep.atRisk() - sweep.failures();
            long own = sweep.failures() > 0 && sweep.modeIndex(0) == 0 ? sweep.modeFailures(0) : 0;
            BigDecimal share = survival.divide(BigDecimal.valueOf(sweep.atRisk() + 1), DIGITS);
            for (long i = left + 1; i <= sweep.atRisk(); i++) {
                BigDecimal ratio = BigDecimal.valueOf(i).divide(BigDecimal.valueOf(i + 1), DIGITS);
                lower = i <= left + own
                        ? lower.add(share.multiply(ratio.pow(sample.modes().size() - 1, DIGITS)), DIGITS)
                        : lower;
                upper = i <= sweep.atRisk() - own ? upper.subtract(share.multiply(ratio), DIGITS) : upper;
            }
            survival = share.multiply(BigDecimal.valueOf(left + 1), DIGITS);
        }
        ProbabilityBounds bounds = CompetingRisks.of(sample).causedBy("a");
        double error = Math.max(
                Math.abs(bounds.lower() / lower.doubleValue() - 1), Math.abs(bounds.upper() / upper.doubleValue() - 1));
        assertThat(error).isLessThan(tolerance);
        return error;
    }
}
