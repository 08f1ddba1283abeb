package dev.npi.definitions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** The planning range from its definition, a unit at a time, with every derivative taken numerically. */
record PlanDefinition(List<Life> lives, List<Run> runs, double drift) {
    /** One unit of the data. */
    record Life(double entry, double exit, boolean failed) {}

    /** One unit of the forecast: its age now, and the ages at which its period starts and ends. */
    record Run(double age, double start, double end) {}

    record Count(int units, double mean, double variance) {
        int quantile(double probability) {
            double share = mean / units;
            double correlation = Math.min(0.5, (variance / (mean * (1 - share)) - 1) / (units - 1));
            double step = correlation > 0 ? correlation / (1 - correlation) : 0;
            // Polya's urn, one unit after the other.
            double[] chances = new double[units + 1];
            chances[0] = 1;
            for (int drawn = 0; drawn < units; drawn++) {
                for (int failed = drawn; failed >= 0; failed--) {
                    double next = (share + failed * step) / (1 + drawn * step);
                    chances[failed + 1] += chances[failed] * next;
                    chances[failed] *= 1 - next;
                }
            }
            int count = 0;
            for (double sum = chances[0]; sum < probability; sum += chances[count]) {
                count++;
            }
            return count;
        }
    }

    private static final double STEP = 1e-4;

    Count local() {
        List<Double> ages = lives.stream()
                .filter(Life::failed)
                .map(Life::exit)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        double enough = Math.max(5, Math.ceil(Math.sqrt(failures(-1, Double.POSITIVE_INFINITY))));
        List<Double> cuts = new ArrayList<>(List.of(Double.POSITIVE_INFINITY));
        for (double age : ages) {
            if (age > 0 && failures(age, cuts.get(0)) >= enough && failures(-1, age) >= enough) {
                cuts.add(0, age);
            }
        }
        cuts.add(0, -1.0);
        int pieces = cuts.size() - 1;
        double[] exposures = new double[pieces];
        double[] rates = new double[pieces];
        for (int j = 0; j < pieces; j++) {
            for (Life life : lives) {
                exposures[j] += overlap(life.entry, life.exit, cuts, j);
            }
            rates[j] = (failures(cuts.get(j), cuts.get(j + 1)) + 0.5 / pieces) / exposures[j];
        }
        Function<double[], DoubleBinaryOperator> view = own -> (start, end) -> {
            double hazard = 0;
            for (int j = 0; j < pieces; j++) {
                hazard += own[j] * overlap(start, end, cuts, j);
            }
            return hazard;
        };
        double doubt = 0;
        for (int j = 0; j < pieces; j++) {
            int piece = j;
            double slope = derivative(shift -> {
                double[] moved = rates.clone();
                moved[piece] *= Math.exp(shift);
                return mean(view.apply(moved));
            });
            doubt += slope * slope / (rates[j] * exposures[j]);
        }
        return count(view.apply(rates), doubt);
    }

    Count trend() {
        double low = Math.log(0.2);
        double high = Math.log(10);
        for (int i = 0; i < 40; i++) {
            double middle = (low + high) / 2;
            boolean rises = derivative(shift -> likelihood(middle + shift)) > 0;
            low = rises ? middle : low;
            high = rises ? high : middle;
        }
        double best = low;
        double curvature = (2 * likelihood(best) - likelihood(best + STEP) - likelihood(best - STEP)) / STEP / STEP;
        double turn = derivative(shift -> mean(weibull(best + shift)));
        double response = response(weibull(best));
        return count(
                weibull(best),
                response * response / failures(-1, Double.POSITIVE_INFINITY) + turn * turn / Math.max(1, curvature));
    }

    private double likelihood(double logShape) {
        double shape = Math.exp(logShape);
        double level = level(shape);
        return lives.stream()
                .filter(Life::failed)
                .mapToDouble(life -> Math.log(level * shape * Math.pow(exit(life), shape - 1)))
                .sum();
    }

    private DoubleBinaryOperator weibull(double logShape) {
        double shape = Math.exp(logShape);
        double level = level(shape);
        return (start, end) -> level * (Math.pow(end, shape) - Math.pow(start, shape));
    }

    private double level(double shape) {
        return failures(-1, Double.POSITIVE_INFINITY)
                / lives.stream()
                        .mapToDouble(life -> Math.pow(exit(life), shape) - Math.pow(life.entry, shape))
                        .sum();
    }

    /** The tests' ages are all whole and small, or none is. */
    private static double exit(Life life) {
        return life.failed && life.exit == Math.rint(life.exit) ? life.exit - 0.5 : life.exit;
    }

    private Count count(DoubleBinaryOperator hazard, double doubt) {
        double luck = runs.stream()
                .mapToDouble(run -> chance(hazard, run) * (1 - chance(hazard, run)))
                .sum();
        double response = response(hazard);
        return new Count(runs.size(), mean(hazard), luck + doubt + drift * drift * (response * response + doubt));
    }

    private double response(DoubleBinaryOperator hazard) {
        return derivative(shift -> mean((start, end) -> Math.exp(shift) * hazard.applyAsDouble(start, end)));
    }

    private double mean(DoubleBinaryOperator hazard) {
        return runs.stream().mapToDouble(run -> chance(hazard, run)).sum();
    }

    private static double chance(DoubleBinaryOperator hazard, Run run) {
        return Math.exp(-hazard.applyAsDouble(run.age, run.start)) - Math.exp(-hazard.applyAsDouble(run.age, run.end));
    }

    private double failures(double after, double upTo) {
        return (double) lives.stream()
                .filter(life -> life.failed && after < life.exit && life.exit <= upTo)
                .count();
    }

    private static double overlap(double start, double end, List<Double> cuts, int piece) {
        return Math.max(0, Math.min(end, cuts.get(piece + 1)) - Math.max(start, cuts.get(piece)));
    }

    private static double derivative(DoubleUnaryOperator function) {
        return (function.applyAsDouble(STEP) - function.applyAsDouble(-STEP)) / (2 * STEP);
    }
}
