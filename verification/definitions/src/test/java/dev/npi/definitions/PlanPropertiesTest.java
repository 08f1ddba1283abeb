package dev.npi.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.definitions.PlanDefinition.Count;
import dev.npi.definitions.PlanDefinition.Life;
import dev.npi.definitions.PlanDefinition.Run;
import dev.npi.forecast.FailurePlan;
import dev.npi.forecast.Forecast;
import dev.npi.forecast.PredictionInterval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanPropertiesTest {
    private static final int FLEETS = 200;

    @Test
    void eachPeriodIsThatOfTheDefinition() {
        var random = new Random(1);
        for (int trial = 0; trial < 24; trial++) {
            List<Life> lives = lives(random, trial % 2 == 0, trial % 3 == 0);
            Histories.Builder data = Histories.builder();
            for (Life life : lives) {
                if (life.failed()) {
                    data.failedAfterEntry(life.entry(), life.exit(), 1);
                } else {
                    data.censoredAfterEntry(life.entry(), life.exit(), 1);
                }
            }
            double drift = trial % 4 * 0.1;
            Forecast forecast = Forecast.of(data.build())
                    .withStartStop(false)
                    .withShipments(Map.of(1.5, 60L))
                    .untilAge(22)
                    .withDrift(drift);
            for (FailurePlan plan : forecast.planEvery(4, 10)) {
                var definition = new PlanDefinition(lives, runs(lives, plan.from(), plan.to()), drift);
                Count local = definition.local();
                Count trend = definition.trend();
                assertThat(plan.local()).isCloseTo(local.mean(), withinPercentage(1e-9));
                assertThat(plan.trend().orElseThrow()).isCloseTo(trend.mean(), withinPercentage(1e-4));
                assertThat(plan.range(0.9))
                        .isEqualTo(new PredictionInterval(
                                Math.min(local.quantile(0.05), trend.quantile(0.05)),
                                Math.max(local.quantile(0.95), trend.quantile(0.95))));
                assertThat(plan.stock(0.8)).isEqualTo(Math.max(local.quantile(0.8), trend.quantile(0.8)));
            }
        }
    }

    /** Units were sold evenly over 18 months, and the next 6 or 18 are forecast. */
    @ParameterizedTest
    @CsvSource({
        "weibull, 0.7, 900, 6",
        "weibull, 1, 200, 18",
        "weibull, 2, 60, 6",
        "weibull, 3, 40, 18",
        "lognormal, 0.6, 35, 6",
        "lognormal, 1, 70, 18",
        "lognormal, 2, 250, 18"
    })
    void theRangeHoldsInSimulatedFleets(String family, double shape, double scale, double period) {
        ToDoubleFunction<Random> lives = family.equals("weibull")
                ? random -> scale * Math.pow(-Math.log(random.nextDouble()), 1 / shape)
                : random -> scale * Math.exp(shape * random.nextGaussian());
        var random = new Random(1);
        int held = 0;
        for (int fleet = 0; fleet < FLEETS; fleet++) {
            Lifetimes.Builder today = Lifetimes.builder();
            int came = 0;
            for (int unit = 0; unit < 900; unit++) {
                int age = 1 + unit % 18;
                double life = Math.ceil(lives.applyAsDouble(random));
                if (life <= age) {
                    today.failed(life);
                } else {
                    today.censored(age);
                    came += life <= age + period ? 1 : 0;
                }
            }
            Forecast forecast = Forecast.of(today.build());
            PredictionInterval range = forecast.plan(period).range(0.9);
            held += range.fewest() <= came && came <= range.most() ? 1 : 0;
            if (fleet % 20 == 0) {
                assertThat(forecast.plan(36).beyond()).isGreaterThan(0.5);
                assertThat(forecast.plan(3).beyond()).isLessThan(0.5);
            }
        }
        assertThat((double) held / FLEETS).isGreaterThanOrEqualTo(0.88);
    }

    @Test
    void groupedAgesAddUpToTheExactPlan() {
        var random = new Random(1);
        Lifetimes.Builder data = Lifetimes.builder();
        for (int unit = 0; unit < 8000; unit++) {
            double age = 1000 * random.nextDouble();
            double life = 5000 * Math.pow(-Math.log(random.nextDouble()), 1 / 0.7);
            data.failed(life, life <= age ? 1 : 0).censored(age, life <= age ? 0 : 1);
        }
        Forecast forecast = Forecast.of(data.build()).untilAge(900);
        FailurePlan grouped = forecast.planEvery(0.1, 100).get(999).fromNow();
        FailurePlan exact = forecast.plan(100);
        assertThat(grouped.isGrouped()).isTrue();
        assertThat(exact.isGrouped()).isFalse();
        assertThat(grouped.local()).isCloseTo(exact.local(), withinPercentage(0.01));
        assertThat(grouped.trend().orElseThrow()).isCloseTo(exact.trend().orElseThrow(), withinPercentage(0.01));
        assertThat(grouped.range(0.9)).isEqualTo(exact.range(0.9));
    }

    private static List<Life> lives(Random random, boolean whole, boolean late) {
        double shape = 0.6 + 2 * random.nextDouble();
        List<Life> lives = new ArrayList<>();
        while (lives.size() < 70) {
            double entry = late ? Math.floor(8 * random.nextDouble()) : 0;
            double life = 20 * Math.pow(-Math.log(random.nextDouble()), 1 / shape);
            double age = entry + 20 * random.nextDouble();
            double exit = Math.min(life, age);
            if (exit > entry) {
                lives.add(new Life(entry, whole ? Math.ceil(exit) : exit, life <= age));
            }
        }
        return lives;
    }

    private static List<Run> runs(List<Life> lives, double from, double to) {
        List<Run> runs = new ArrayList<>(Collections.nCopies(60, new Run(0, Math.max(0, from - 1.5), to - 1.5)));
        lives.stream()
                .filter(life -> !life.failed() && life.exit() < 22)
                .map(life -> new Run(life.exit(), Math.min(22, life.exit() + from), Math.min(22, life.exit() + to)))
                .forEach(runs::add);
        return runs;
    }
}
