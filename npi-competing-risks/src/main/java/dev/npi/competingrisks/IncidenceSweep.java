package dev.npi.competingrisks;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Sweep;
import java.util.List;

/**
 * The running sums from which the probability of failing by each mode follows, for all modes in one pass.
 *
 * <p>Every term is positive, so that small probabilities keep their digits. Among tied failures, a mode's own come
 * last for its lower bound and first for its upper bound.
 */
final class IncidenceSweep {
    private final List<String> modes;
    private final Sweep sweep;
    private final double[] lower;
    private final double[] ownUpper;
    private final double[] estimate;
    /** The upper survival curve is this times one more than the survivors. */
    private double share;
    /** What the failures so far leave to any mode, even an unobserved one. */
    private double open;

    /** The Kaplan-Meier curve is this times the survivors. Like {@link #share}, only censorings change it. */
    private double estimateShare;

    IncidenceSweep(Lifetimes sample) {
        modes = sample.modes();
        sweep = sample.sweep();
        lower = new double[modes.size()];
        ownUpper = new double[modes.size()];
        estimate = new double[modes.size()];
        share = 1 / (sample.units() + 1.0);
        estimateShare = 1.0 / Math.max(1, sample.units());
    }

    /** Takes in everything at or before a time, which must not be earlier than the last one given. */
    void advanceTo(double time) {
        while (sweep.nextUpTo(time)) {
            if (sweep.failures() == 1) {
                addFailure();
            } else if (sweep.failures() > 1) {
                addTiedFailures();
            }
            if (sweep.censored() > 0) {
                long left = sweep.atRisk() - sweep.failures();
                share *= (left + 1.0) / (sweep.survivors() + 1.0);
                estimateShare *= (double) left / Math.max(1, sweep.survivors());
            }
        }
    }

    /** Returns the incidence of a mode by the time reached. */
    Incidence incidence(int mode, double time) {
        return new Incidence(modes.get(mode), time, bounds(mode), estimate[mode]);
    }

    /** After the last time, these are the bounds for the mode being the cause, given at least two modes. */
    ProbabilityBounds bounds(int mode) {
        return ProbabilityBounds.clamped(lower[mode], share + open + ownUpper[mode]);
    }

    /** Each of the sums has one term here. */
    private void addFailure() {
        int mode = sweep.modeIndex(0);
        double gap = share / (sweep.atRisk() + 1.0);
        open += gap;
        lower[mode] += share * NextLifetime.outlastsFirst(sweep.atRisk(), modes.size() - 1);
        ownUpper[mode] += gap * sweep.atRisk();
        estimate[mode] += estimateShare;
    }

    private void addTiedFailures() {
        long atRisk = sweep.atRisk();
        long left = atRisk - sweep.failures();

        open += share * RatioSums.ofReciprocals(left, sweep.failures());
        for (int i = 0; i < sweep.failingModeCount(); i++) {
            int mode = sweep.modeIndex(i);
            long own = sweep.modeFailures(i);
            lower[mode] += share * RatioSums.ofPowers(left, own, modes.size() - 1);
            ownUpper[mode] += share * RatioSums.ofPowers(atRisk - own, own, 1);
            estimate[mode] += estimateShare * own;
        }
    }
}
