package dev.npi.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.npi.core.Lifetimes;
import dev.npi.core.Rates;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What stands in for the exact sums, against them. */
class LargeCountsTest {
    /** Four standard errors of a probability from 20,000 draws. */
    private static final double NOISE = 0.0142;

    private static final Lifetimes FIELD = field(1500);

    @Test
    void twoMomentsAreCloseToThePasses() {
        Rates rates = Rates.of(FIELD);
        var batch = new Batch(1000, rates.pessimisticRuns(800), rates.pessimistic(800));
        assertThat(batch.isExact()).isTrue();
        assertAlike(
                batch.distribution(), BetaBinomial.of(1000, batch.surviving()).distribution(), 1000, 1e-3);
    }

    /** At worst, more than k of m fail if the k + 1 shortest of all n + m lives are theirs. */
    @ParameterizedTest
    @CsvSource({"3, 5000000000", "100000, 5000000000", "5000000000, 5000000000"})
    void billionsAfterATestWithNoFailure(long tested, long units) {
        FailureCount count = Forecast.of(Lifetimes.builder().censored(2, tested).build())
                .withNewUnits(units)
                .within(1);
        long most = count.interval(0.9).most();
        double exceeding = 1;
        for (long i = 0; i < Math.min(tested, most + 1); i++) {
            exceeding *= (double) (tested <= most ? units - most + i : units - i)
                    / (tested <= most ? units + i + 1 : units + tested - i);
        }
        assertThat(count.atMost(most).lower()).isCloseTo(1 - exceeding, within(1e-6));
        assertThat(count.atMost(most - 1).lower()).isLessThan(0.95);
    }

    /** At the point where the table gives way. One more unit moves a probability by less than 2e-5. */
    @ParameterizedTest
    @CsvSource({"1.5, 80", "200, 2300", "2e6, 6e6", "2e9, 6e9"})
    void theContinuousFormIsCloseToTheTable(double failing, double lasting) {
        long units = Search.least(1L << 53, count -> !new BetaBinomial(count, failing, lasting).isTabulated());
        assertAlike(
                new BetaBinomial(units - 1, failing, lasting).distribution(),
                new BetaBinomial(units, failing, lasting).distribution(),
                units,
                2e-5);
    }

    @ParameterizedTest
    @CsvSource({"30, 0.2", "500, 0.7", "1000000, 0.3", "5000000000, 1e-9", "5000000000, 1e-3"})
    void binomialVariates(long units, double chance) {
        var random = new Variates(1);
        Distribution drawn = Distribution.drawn(LongStream.generate(() -> random.binomial(units, chance))
                .limit(20_000)
                .toArray());
        assertAlike(new BetaBinomial(units, 1e15 * chance, 1e15 * (1 - chance)).distribution(), drawn, units, NOISE);
    }

    /** Either side of the odds at which one gamma variate takes the place of two. */
    @ParameterizedTest
    @CsvSource({"0.6, 3", "40, 39000", "40, 41000", "5000, 1e9"})
    void hazardVariates(double failing, double lasting) {
        var random = new Variates(1);
        long units = 1_000_000_000;
        Distribution drawn = Distribution.drawn(LongStream.generate(
                        () -> random.binomial(units, Hazards.chance(random.hazard(failing, lasting))))
                .limit(20_000)
                .toArray());
        assertAlike(new BetaBinomial(units, failing, lasting).distribution(), drawn, units, NOISE);
    }

    @Test
    void aSimulationOfOneAgeIsTheExactForm() {
        Evidence evidence = Evidence.of(FIELD);
        var windows = new Windows(1);
        windows.add(200, 900, 400);
        Outlook.Extremes exact = new OneAge(evidence, windows).extremes(0, 0);
        Outlook.Extremes drawn = new SeveralAges(evidence, () -> windows, 1, 1).extremes(20_000, 1);
        assertAlike(exact.optimistic(), drawn.optimistic(), 400, NOISE);
        assertAlike(exact.pessimistic(), drawn.pessimistic(), 400, NOISE);
    }

    @Test
    void coarseningOnlyWidensAndSaysHowMuch() {
        Evidence evidence = Evidence.of(FIELD);
        Windows windows =
                new Fleet(Cohorts.running(evidence.rates(), false, evidence.running()), Cohorts.NONE, 900).windows(200);
        var fine = new SeveralAges(evidence, () -> windows, windows.size, windows.size);
        var coarse = new SeveralAges(evidence, () -> windows, windows.size, 20);
        assertThat(Coarsening.lastOfEachGroup(evidence.timeline(), windows, 20)).hasSizeBetween(18, 20);
        assertThat(coarse.expectation()).isEqualTo(fine.expectation());

        Outlook.Extremes narrow = fine.extremes(2000, 1);
        Outlook.Extremes wide = coarse.extremes(2000, 1);
        assertThat(narrow.widening()).isZero();
        double below = mean(narrow.optimistic()) - mean(wide.optimistic());
        double above = mean(wide.pessimistic()) - mean(narrow.pessimistic());
        assertThat(mean(narrow.optimistic())).isCloseTo(fine.expectation().all().lower(), within(1.5));
        assertThat(mean(narrow.pessimistic()))
                .isCloseTo(fine.expectation().all().upper(), within(1.5));
        assertThat(Math.min(below, above)).isGreaterThan(10);
        assertThat(below + above).isCloseTo(wide.widening(), within(3.0));
    }

    @Test
    void threadsMakeNoDifferenceAndASeedDoes() throws Exception {
        Forecast forecast = Forecast.of(FIELD).withAges(Map.of(100.0, 90_000L, 300.0, 50_000L));
        PredictionInterval interval = forecast.within(200).interval(0.9);
        for (int threads : new int[] {1, 5}) {
            var pool = new ForkJoinPool(threads);
            assertThat(pool.submit(() -> forecast.within(200).interval(0.9)).get())
                    .isEqualTo(interval);
            pool.shutdown();
        }
        assertThat(forecast.withSeed(2).within(200).interval(0.9)).isNotEqualTo(interval);
    }

    @Test
    void theStatedErrorIsTwoStandardErrors() {
        Forecast forecast = Forecast.of(FIELD).withAges(Map.of(100.0, 90_000L, 300.0, 50_000L));
        long most = forecast.within(200).withDraws(200_000).interval(0.9).most();
        double squares = 0;
        double stated = 0;
        for (int seed = 2; seed < 52; seed++) {
            FailureCount count = forecast.withSeed(seed).within(200).withDraws(1000);
            squares += Math.pow(count.interval(0.9).most() - most, 2);
            stated += count.simulationError(0.9);
        }
        assertThat(stated / 50 / Math.sqrt(squares / 50)).isBetween(1.6, 3.0);
    }

    private static Lifetimes field(int units) {
        var random = new Random(1);
        Lifetimes.Builder field = Lifetimes.builder();
        for (int i = 0; i < units; i++) {
            double life = 1000 * Math.sqrt(-Math.log(1 - random.nextDouble()));
            double age = 1000 * random.nextDouble();
            if (life <= age) {
                field.failed(life);
            } else {
                field.censored(age);
            }
        }
        return field.build();
    }

    private static double mean(Distribution failures) {
        return LongStream.range(0, FIELD.units())
                .mapToDouble(count -> 1 - failures.atMost(count))
                .sum();
    }

    private static void assertAlike(Distribution expected, Distribution actual, long units, double tolerance) {
        for (double level : new double[] {0.001, 0.05, 0.3, 0.5, 0.7, 0.95, 0.999}) {
            long count = Search.least(units, failures -> expected.atMost(failures) >= level);
            assertThat(actual.atMost(count)).isCloseTo(expected.atMost(count), within(tolerance));
        }
    }
}
