package dev.npi.competingrisks;

import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import dev.npi.core.Verdict;
import dev.npi.core.Verdict.Outcome;
import java.util.Arrays;
import java.util.Comparator;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Each mode's failures up to a time, weighted so that they add up to an estimate, and the test of whether one set of
 * modes has the greater. Modes go by their place in the sample.
 */
final class WeightedFailures {
    /** So many failures might have been expected of a mode that had none. */
    private static final int UNSEEN = 3;

    private final String test;
    private final long[] counts;
    private final double[] sums;
    private final double[] squares;
    /** The weights never fall with age, so these are the least and the greatest. */
    private final double[] first;

    private final double[] last;

    /** The greatest lead that late failures of a rival could hide, by not happening among the few units left, if any. */
    private double hidden;

    /** The test of one lead. */
    record Gap(String test, double pValue, double lead, double hidden) {
        static final Comparator<Gap> SUREST_FIRST = Comparator.comparing(
                        (Gap gap) -> gap.outcomeAmong(1) != Outcome.CLEAR)
                .thenComparingDouble(gap -> gap.lead > 0 ? gap.pValue : 2 - gap.pValue);

        Verdict verdict(String claim, String subject, String over, double tests) {
            return Verdict.of(claim, subject, over, test, pValue, outcomeAmong(tests));
        }

        /** Says what comes of it with the level divided among so many tests. */
        Outcome outcomeAmong(double tests) {
            if (pValue > Verdict.LEVEL) {
                return Outcome.COULD_BE_CHANCE;
            }
            if (pValue > Verdict.LEVEL / tests) {
                return Outcome.ONE_OF_MANY;
            }
            if (Math.abs(lead) <= hidden) {
                return Outcome.TOO_FEW;
            }
            return lead > 0 ? Outcome.CLEAR : Outcome.OPPOSITE;
        }
    }

    private WeightedFailures(String test, int modes) {
        this.test = test;
        counts = new long[modes];
        sums = new double[modes];
        squares = new double[modes];
        first = new double[modes];
        last = new double[modes];
        Arrays.fill(first, Double.POSITIVE_INFINITY);
    }

    /** Takes the weights of Aalen and Johansen, which add up to each mode's cumulative incidence. */
    static WeightedFailures ofIncidence(Lifetimes sample, double time) {
        var failures = new WeightedFailures("weighted-lead", sample.modes().size());
        // Kaplan-Meier over the number at risk. Only censorings change it, so equal weights are exactly equal.
        double weight = 1.0 / sample.units();
        for (Sweep sweep = sample.sweep(); sweep.nextUpTo(time); ) {
            failures.add(sweep, weight);
            if (sweep.censored() > 0 && sweep.survivors() > 0) {
                weight *= (double) (sweep.atRisk() - sweep.failures()) / sweep.survivors();
            }
        }
        return failures;
    }

    /** Takes the weights of Nelson and Aalen, which add up to each mode's cumulative hazard: what its removal gains. */
    static WeightedFailures ofHazard(Lifetimes sample, double time) {
        var failures = new WeightedFailures("hazard-lead", sample.modes().size());
        Sweep sweep = sample.sweep();
        while (sweep.nextUpTo(time)) {
            failures.add(sweep, 1.0 / sweep.atRisk());
        }
        failures.hidden = (double) UNSEEN / (sweep.time() == time ? sweep.atRisk() : sweep.survivors());
        return failures;
    }

    /** Tests two sets that have no mode in common. If all their failures weigh the same, the test is the exact one. */
    Gap gap(int[] own, int[] rival) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (int[] side : new int[][] {own, rival}) {
            for (int mode : side) {
                least = Math.min(least, first[mode]);
                greatest = Math.max(greatest, last[mode]);
            }
        }
        double lead = total(sums, own) - total(sums, rival);
        if (greatest <= least) {
            return new Gap("sign", Lead.signTest(count(own), count(rival)), lead, hidden);
        }
        double variance = total(squares, own) + total(squares, rival);
        double continuity = variance / (total(sums, own) + total(sums, rival));
        double z = Math.max(0, Math.abs(lead) - continuity) / Math.sqrt(variance);
        return new Gap(test, Erfc.value(z / Math.sqrt(2)), lead, hidden);
    }

    private void add(Sweep sweep, double weight) {
        for (int i = 0; i < sweep.failingModeCount(); i++) {
            int mode = sweep.modeIndex(i);
            long own = sweep.modeFailures(i);
            first[mode] = counts[mode] == 0 ? weight : first[mode];
            last[mode] = weight;
            counts[mode] += own;
            sums[mode] += own * weight;
            squares[mode] += own * weight * weight;
        }
    }

    private long count(int[] modes) {
        return Arrays.stream(modes).mapToLong(mode -> counts[mode]).sum();
    }

    private static double total(double[] byMode, int[] modes) {
        double total = 0;
        for (int mode : modes) {
            total += byMode[mode];
        }
        return total;
    }
}
