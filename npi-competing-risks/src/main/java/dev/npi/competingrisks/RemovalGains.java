package dev.npi.competingrisks;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Sweep;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * What removing any set of modes does to survival at one time, from one sweep. Modes go by their place in the sample.
 *
 * <p>A set's gain is the logarithm of the factor by which it lifts the lower bound. Each mode has a part that simply
 * adds up, and {@link TiedFailures} has the rest.
 */
final class RemovalGains {
    final TiedFailures ties;

    private final long[] failures;
    private final long allFailures;
    /** For each mode, the gain from the times at which no other removable mode fails. */
    private final double[] untied;
    /** For each mode, the probability that its failures take from the upper curve. */
    private final double[] victims;
    /** Whether each mode widens the bounds, as it does unless it fails at the very time. */
    private final boolean[] silent;

    private final int silentModes;
    private final long atRisk;
    private final double upper;

    RemovalGains(Lifetimes sample, double time, IntPredicate removable) {
        int modes = sample.modes().size();
        failures = new long[modes];
        victims = new double[modes];
        double[] excess = new double[modes];
        var tied = new TiedFailures.Builder(modes);
        double surviving = 1;
        Sweep sweep = sample.sweep();
        while (sweep.nextUpTo(time)) {
            double share = surviving / (sweep.atRisk() + 1.0);
            double places = sweep.atRisk() - sweep.failures() + 1.0;
            boolean isTied = tied.addIfTied(sweep, places, removable);
            for (int i = 0; i < sweep.failingModeCount(); i++) {
                int mode = sweep.modeIndex(i);
                long own = sweep.modeFailures(i);
                failures[mode] += own;
                victims[mode] += share * own;
                excess[mode] += isTied ? 0 : (1 + excess[mode]) * own / places;
            }
            surviving = sweep.failures() == 0 ? surviving : share * places;
        }
        ties = tied.build();
        untied = Arrays.stream(excess).map(StrictMath::log1p).toArray();
        allFailures = Arrays.stream(failures).sum();
        upper = surviving;
        int failingNow = sweep.time() == time ? sweep.failingModeCount() : 0;
        atRisk = sweep.time() == time ? sweep.atRisk() : sweep.survivors();
        silent = new boolean[modes];
        Arrays.fill(silent, time > 0);
        for (int i = 0; i < failingNow; i++) {
            silent[sweep.modeIndex(i)] = false;
        }
        silentModes = time > 0 ? modes - failingNow : 0;
    }

    /** Says whether the lower bound is 0 while any mode is left. Gains are then those of the upper bound. */
    boolean isBeyondData() {
        return atRisk == 0 && silentModes > 0;
    }

    double gain(int... modes) {
        double gain = doubt(silent(modes)) + ties.gain(ties.removedBy(modes));
        for (int mode : modes) {
            gain += untied[mode];
        }
        return gain;
    }

    long failures(int... modes) {
        return Arrays.stream(modes).mapToLong(mode -> failures[mode]).sum();
    }

    /** Returns survival without some modes, given their {@link #gain}. */
    ProbabilityBounds survival(int[] modes, double gain) {
        int quieted = silent(modes);
        // If no other mode has failed, the factors cancel, but only up to rounding.
        double lifted = failures(modes) == allFailures ? 1 : upper * StrictMath.exp(gain - doubt(quieted));
        return ProbabilityBounds.clamped(lifted * NextLifetime.outlastsFirst(atRisk, silentModes - quieted), lifted);
    }

    /** Returns survival without some modes, from no gain at all to their victims never failing. */
    ProbabilityBounds ifDependent(int[] modes) {
        double saved = Arrays.stream(modes).mapToDouble(mode -> victims[mode]).sum();
        return ProbabilityBounds.clamped(
                upper * NextLifetime.outlastsFirst(atRisk, silentModes),
                failures(modes) == allFailures ? 1 : upper + saved);
    }

    private int silent(int[] modes) {
        int count = 0;
        for (int mode : modes) {
            count += silent[mode] ? 1 : 0;
        }
        return count;
    }

    /** Returns the gain from having so many fewer modes to widen the bounds. */
    private double doubt(int modes) {
        return atRisk == 0 ? 0 : modes * StrictMath.log1p(1.0 / atRisk);
    }
}
