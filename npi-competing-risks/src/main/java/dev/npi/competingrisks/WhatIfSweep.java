package dev.npi.competingrisks;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Sweep;
import java.util.Arrays;
import java.util.List;

/** Survival with each mode alone and with each mode removed, for all modes in one pass. */
final class WhatIfSweep {
    private final List<String> modes;
    private final Sweep sweep;
    /** For each mode, the upper curve if it alone acts. */
    private final double[] alone;
    /** For each mode, the factor by which removing it lifts the upper curve. */
    private final double[] gain;

    private final double[] lastFailure;
    private double upper = 1;
    private double time;

    WhatIfSweep(Lifetimes sample) {
        modes = sample.modes();
        sweep = sample.sweep();
        alone = new double[modes.size()];
        gain = new double[modes.size()];
        lastFailure = new double[modes.size()];
        Arrays.fill(alone, 1);
        Arrays.fill(gain, 1);
        Arrays.fill(lastFailure, -1);
    }

    /** Takes in everything at or before a time, which must not be earlier than the last one given. */
    void advanceTo(double limit) {
        time = limit;
        while (sweep.nextUpTo(limit)) {
            double before = sweep.atRisk() + 1.0;
            double after = before - sweep.failures();
            upper *= after / before;
            for (int i = 0; i < sweep.failingModeCount(); i++) {
                int mode = sweep.modeIndex(i);
                long own = sweep.modeFailures(i);
                alone[mode] *= (before - own) / before;
                gain[mode] *= (after + own) / after;
                lastFailure[mode] = sweep.time();
            }
        }
    }

    ModeSurvival alone(int mode) {
        return survival(mode, alone[mode], silent(mode));
    }

    ModeSurvival without(int mode) {
        int silentModes = modes.size() - (sweep.time() == time ? sweep.failingModeCount() : 0) - silent(mode);
        // If no other mode has failed, the two products cancel, but only up to rounding.
        return survival(mode, alone[mode] == upper ? 1 : upper * gain[mode], silentModes);
    }

    /** Returns 1 if a mode has no failure exactly now, and so widens the bounds, or else 0. */
    private int silent(int mode) {
        return lastFailure[mode] == time ? 0 : 1;
    }

    private ModeSurvival survival(int mode, double upperBound, int silentModes) {
        long atRisk = sweep.time() == time ? sweep.atRisk() : sweep.survivors();
        double lower = upperBound * NextLifetime.outlastsFirst(atRisk, time == 0 ? 0 : silentModes);
        return new ModeSurvival(modes.get(mode), time, ProbabilityBounds.clamped(lower, upperBound));
    }
}
