package dev.npi.competingrisks;

import dev.npi.core.Lifetimes;
import dev.npi.core.Share;
import dev.npi.core.Sweep;

/**
 * The mean and the variance of the share of all units that has failed by each mode, for all modes in one pass.
 *
 * <p>At a time with m units at risk, the surviving share splits by a Dirichlet distribution, with a weight of 1 for each
 * failure and the rest of m + 1 for those that go on. Between a mode's own failures, its covariance with the surviving
 * share shrinks as that share's mean does. So the ratio of the two is kept, and only a mode that fails needs work.
 */
final class IncidenceMoments {
    private final Sweep sweep;
    private final double[] means;
    private final double[] variances;
    private final double[] covarianceRatios;

    private double time;
    private double failed;
    private double surviving = 1;
    /** The variance of the surviving share, over the square of its mean. */
    private double spread;

    IncidenceMoments(Lifetimes sample) {
        sweep = sample.sweep();
        means = new double[sample.modes().size()];
        variances = new double[means.length];
        covarianceRatios = new double[means.length];
    }

    /** Takes in everything at or before a time, which must not be earlier than the last one given. */
    void advanceTo(double limit) {
        time = limit;
        while (sweep.nextUpTo(limit)) {
            if (sweep.failures() > 0) {
                split();
            }
        }
    }

    Share least(int mode) {
        return share(mode, 0, variances[mode]);
    }

    /** The greatest share also gets one more failure, among the units seen to survive the time. */
    Share greatest(int mode) {
        long rate = sweep.time() == time ? sweep.atRisk() - sweep.failures() : sweep.survivors();
        double part = 1 / (rate + 1.0);
        return share(mode, part, varianceWith(mode, part, (1 + spread) / (rate + 2.0)));
    }

    private void split() {
        double each = 1 / (sweep.atRisk() + 1.0);
        // Multiplying by reciprocals keeps the slow divisions out of the chain from one failure to the next.
        double noise = (1 + spread) * (1 / (sweep.atRisk() + 2.0));
        for (int i = 0; i < sweep.failingModeCount(); i++) {
            int mode = sweep.modeIndex(i);
            double part = sweep.modeFailures(i) * each;
            variances[mode] = varianceWith(mode, part, noise);
            covarianceRatios[mode] += surviving * part * (spread - noise);
            means[mode] += surviving * part;
            failed += surviving * part;
        }
        double goingOn = sweep.atRisk() - sweep.failures() + 1.0;

        spread += noise * (sweep.failures() / goingOn);
        surviving *= goingOn * each;
    }

    private double varianceWith(int mode, double part, double noise) {
        return variances[mode]
                + surviving * part * (2 * covarianceRatios[mode] + surviving * (part * spread + (1 - part) * noise));
    }

    private Share share(int mode, double part, double variance) {
        return new Share(
                means[mode] + surviving * part,
                Math.max(0, failed - means[mode]) + surviving * (1 - part),
                Math.max(0, variance));
    }
}
