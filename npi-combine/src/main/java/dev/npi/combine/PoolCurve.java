package dev.npi.combine;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.Sweep;
import java.util.Set;

/** The factor that the modes which share one pool contribute to a unit's survival. */
final class PoolCurve {
    private PoolCurve() {}

    /**
     * Returns the factor for {@code own}, which are some of the modes {@code faced}.
     *
     * <p>Failures by the other faced modes that tie with those of {@code own} come first for the lower bound, and last
     * for the upper.
     */
    static SurvivalCurve of(Lifetimes pool, Set<String> own, Set<String> faced) {
        if (own.size() == faced.size()) {
            return SurvivalCurve.ofModes(pool.withModes(own), own);
        }
        SurvivalCurve.Builder curve = SurvivalCurve.builder();
        Sweep sweep = pool.sweep();
        if (sweep.nextTime() > 0) {
            curve.step(0, new ProbabilityBounds(1, 1), NextLifetime.outlastsFirst(pool.units(), own.size()));
        }
        double upper = 1;
        double lower = 1;
        while (sweep.next()) {
            long failures = 0;
            long rivals = 0;
            int silentModes = own.size();
            for (int i = 0; i < sweep.failingModeCount(); i++) {
                String mode = pool.modes().get(sweep.modeIndex(i));
                if (own.contains(mode)) {
                    failures += sweep.modeFailures(i);
                    silentModes--;
                } else if (faced.contains(mode)) {
                    rivals += sweep.modeFailures(i);
                }
            }
            upper *= (sweep.atRisk() - failures + 1.0) / (sweep.atRisk() + 1.0);
            lower *= (sweep.atRisk() - rivals - failures + 1.0) / (sweep.atRisk() - rivals + 1.0);
            double lowerAt = lower * NextLifetime.outlastsFirst(sweep.atRisk(), sweep.time() == 0 ? 0 : silentModes);
            curve.step(
                    sweep.time(),
                    ProbabilityBounds.clamped(lowerAt, upper),
                    lower * NextLifetime.outlastsFirst(sweep.survivors(), own.size()));
        }
        return curve.build();
    }
}
