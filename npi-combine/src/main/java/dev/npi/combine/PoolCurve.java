package dev.npi.combine;

import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.StepCursor;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.Sweep;
import java.util.BitSet;
import java.util.Collections;
import java.util.Set;

/**
 * The factor that the modes which share one pool contribute to a unit's survival.
 *
 * <p>Failures by the unit's other modes that tie with those of the pool's own come first for the lower bound, and last
 * for the upper.
 */
final class PoolCurve extends StepCursor {
    private final Sweep sweep;
    private final int ownModes;
    private final BitSet own;
    private final BitSet faced;

    private boolean originToCome;
    private double upperProduct = 1;
    private double lowerProduct = 1;

    private PoolCurve(Lifetimes pool, Set<String> own, Set<String> faced) {
        sweep = pool.sweep();
        ownModes = own.size();
        this.own = indices(pool, own);
        this.faced = indices(pool, faced);
        originToCome = sweep.nextTime() > 0;
    }

    private PoolCurve(PoolCurve other) {
        super(other);
        sweep = other.sweep.copy();
        ownModes = other.ownModes;
        own = other.own;
        faced = other.faced;
        originToCome = other.originToCome;
        upperProduct = other.upperProduct;
        lowerProduct = other.lowerProduct;
    }

    /** Returns the factor for {@code own}, which are some of the modes {@code faced}. */
    static SurvivalCurve of(Lifetimes pool, Set<String> own, Set<String> faced) {
        return own.size() == faced.size()
                ? SurvivalCurve.ofModes(pool.withModes(own), own)
                : SurvivalCurve.of(new PoolCurve(pool, own, faced));
    }

    @Override
    public boolean next() {
        if (originToCome) {
            originToCome = false;
            arrive(0, 1, 1, NextLifetime.outlastsFirst(sweep.survivors(), ownModes));
            return true;
        }
        if (!sweep.next()) {
            return false;
        }
        long failures = 0;
        long rivals = 0;
        int silentModes = ownModes;
        for (int i = 0; i < sweep.failingModeCount(); i++) {
            if (own.get(sweep.modeIndex(i))) {
                failures += sweep.modeFailures(i);
                silentModes--;
            } else if (faced.get(sweep.modeIndex(i))) {
                rivals += sweep.modeFailures(i);
            }
        }
        upperProduct *= (sweep.atRisk() - failures + 1.0) / (sweep.atRisk() + 1.0);
        lowerProduct *= (sweep.atRisk() - rivals - failures + 1.0) / (sweep.atRisk() - rivals + 1.0);
        arrive(
                sweep.time(),
                upperProduct,
                Math.min(
                        upperProduct,
                        lowerProduct * NextLifetime.outlastsFirst(sweep.atRisk(), sweep.time() == 0 ? 0 : silentModes)),
                lowerProduct * NextLifetime.outlastsFirst(sweep.survivors(), ownModes));
        return true;
    }

    @Override
    public StepCursor copy() {
        return new PoolCurve(this);
    }

    private static BitSet indices(Lifetimes pool, Set<String> modes) {
        var indices = new BitSet();
        modes.stream()
                .mapToInt(mode -> Collections.binarySearch(pool.modes(), mode))
                .filter(index -> index >= 0)
                .forEach(indices::set);
        return indices;
    }
}
