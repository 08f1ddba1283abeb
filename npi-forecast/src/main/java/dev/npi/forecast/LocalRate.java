package dev.npi.forecast;

import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The view that the rate stays as it was at the nearest ages. It is constant within each of some pieces of age. */
final class LocalRate implements RateView {
    private static final int FEWEST_FAILURES = 5;
    /** The failures that are added to those seen, over all pieces, so that no rate is 0. */
    private static final double ADDED_FAILURES = 0.5;

    /** The age after which each piece starts. The first also includes 0, and the last has no end. */
    private final double[] starts;

    private final double[] exposures;
    private final double[] rates;
    /** The cumulative hazard at each start. */
    private final double[] hazards;

    private LocalRate(Rates sample) {
        starts = starts(sample);
        exposures = new double[starts.length];
        rates = new double[starts.length];
        hazards = new double[starts.length];
        long[] failures = new long[starts.length];
        double previous = 0;
        int piece = 0;
        for (Iterator<RiskSet> sets = sample.riskSets().iterator(); sets.hasNext(); ) {
            RiskSet set = sets.next();
            piece += piece + 1 < starts.length && set.time() > starts[piece + 1] ? 1 : 0;
            exposures[piece] += set.atRisk() * (set.time() - previous);
            failures[piece] += set.failures();
            previous = set.time();
        }
        Arrays.setAll(rates, i -> (failures[i] + ADDED_FAILURES / starts.length) / exposures[i]);
        for (int i = 1; i < starts.length; i++) {
            hazards[i] = hazards[i - 1] + rates[i - 1] * (starts[i] - starts[i - 1]);
        }
    }

    /** Returns the view, unless no unit ran for any time. Takes two sweeps. */
    static Optional<RateView> of(Rates sample) {
        var view = new LocalRate(sample);
        return Arrays.stream(view.rates).allMatch(Double::isFinite) ? Optional.of(view) : Optional.empty();
    }

    /** Goes down from the oldest failure, and closes a piece when it and the rest both hold enough failures. */
    private static double[] starts(Rates sample) {
        DoubleStream.Builder failureAges = DoubleStream.builder();
        LongStream.Builder failureCounts = LongStream.builder();
        sample.riskSets().filter(set -> set.failures() > 0).forEachOrdered(set -> {
            failureAges.add(set.time());
            failureCounts.add(set.failures());
        });
        double[] ages = failureAges.build().toArray();
        long[] counts = failureCounts.build().toArray();
        long left = Arrays.stream(counts).sum();
        double enough = Math.max(FEWEST_FAILURES, Math.ceil(Math.sqrt((double) left)));
        DoubleStream.Builder starts = DoubleStream.builder().add(0);
        long held = 0;
        for (int i = ages.length - 1; i > 0; i--) {
            held += counts[i];
            left -= counts[i];
            if (held >= enough && left >= enough && ages[i - 1] > 0) {
                starts.add(ages[i - 1]);
                held = 0;
            }
        }
        return starts.build().sorted().toArray();
    }

    @Override
    public double hazard(double start, double end) {
        int first = piece(start);
        int last = piece(end);
        return first == last
                ? rates[first] * (end - start)
                : rates[first] * (starts[first + 1] - start)
                        + (hazards[last] - hazards[first + 1])
                        + rates[last] * (end - starts[last]);
    }

    @Override
    public Doubt newDoubt() {
        return new PieceDoubt();
    }

    private int piece(double age) {
        int index = Arrays.binarySearch(starts, age);
        return index >= 0 ? index : -index - 2;
    }

    /** Each rate has the variance of a Poisson count over its exposure, and counts by the time spent in its piece. */
    private final class PieceDoubt implements Doubt {
        /** The weighted time in each piece, of the windows that start or end in it. */
        private final double[] times = new double[starts.length];
        /** By how much the weight of the windows that span a piece exceeds that for the previous piece. */
        private final double[] spanning = new double[starts.length];

        @Override
        public void add(double start, double end, double weight) {
            int first = piece(start);
            int last = piece(end);
            if (first == last) {
                times[first] += weight * (end - start);
            } else {
                times[first] += weight * (starts[first + 1] - start);
                times[last] += weight * (end - starts[last]);
                spanning[first + 1] += weight;
                spanning[last] -= weight;
            }
        }

        @Override
        public double variance() {
            double variance = 0;
            double weight = 0;
            for (int i = 0; i < starts.length; i++) {
                weight += spanning[i];
                double time = times[i] + (i + 1 < starts.length ? weight * (starts[i + 1] - starts[i]) : 0);
                variance += (time * rates[i]) * (time / exposures[i]);
            }
            return variance;
        }
    }
}
