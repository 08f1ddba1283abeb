package dev.npi.core;

/** The bounds under rc-A(n) for a unit that faces some number of modes, from an origin on. */
final class BoundsWalk extends StepCursor {
    private final Sweep sweep;
    private final double origin;
    private final int modes;
    private boolean originToCome;
    /** The upper bound is this times one more than the survivors. Failures leave it alone, and so add no rounding. */
    private double share;

    BoundsWalk(Lifetimes sample, double origin, int modes) {
        sweep = sample.sweep();
        this.origin = origin;
        this.modes = modes;
        originToCome = sweep.nextTime() > origin;
        share = 1 / (sample.units() + 1.0);
        upper = 1;
    }

    private BoundsWalk(BoundsWalk other) {
        super(other);
        sweep = other.sweep.copy();
        origin = other.origin;
        modes = other.modes;
        originToCome = other.originToCome;
        share = other.share;
    }

    @Override
    public boolean next() {
        if (originToCome) {
            originToCome = false;
            arrive(origin, 1, 1, NextLifetime.outlastsFirst(sweep.survivors(), modes));
            return true;
        }
        if (!sweep.next()) {
            return false;
        }
        double now = sweep.failures() > 0 ? least(upper, share * (sweep.atRisk() - sweep.failures() + 1.0)) : upper;
        if (sweep.censored() > 0) {
            share = now / (sweep.survivors() + 1.0);
        }
        int silentModes = sweep.time() == origin ? 0 : Math.max(0, modes - sweep.failingModeCount());
        arrive(
                sweep.time(),
                now,
                now * NextLifetime.outlastsFirst(sweep.atRisk(), silentModes),
                now * NextLifetime.outlastsFirst(sweep.survivors(), modes));
        return true;
    }

    @Override
    public StepCursor copy() {
        return new BoundsWalk(this);
    }
}
