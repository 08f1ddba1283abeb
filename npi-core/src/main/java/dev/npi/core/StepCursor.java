package dev.npi.core;

/**
 * A cursor over the steps of a survival curve. It starts before the first, and allocates nothing as it moves. Extend it
 * for a curve that is too long to hold, and pass it to {@link SurvivalCurve#of(StepCursor)}.
 *
 * <p>A cursor is for one thread, but {@link #copy} must be safe to call from several on one that does not move.
 */
public abstract class StepCursor {
    double time;
    double upper = Double.POSITIVE_INFINITY;
    double lowerAt;
    double lowerAfter = Double.POSITIVE_INFINITY;

    /** Starts before the first step. */
    protected StepCursor() {}

    /** Starts at the step of another, for {@link #copy}. */
    protected StepCursor(StepCursor other) {
        time = other.time;
        upper = other.upper;
        lowerAt = other.lowerAt;
        lowerAfter = other.lowerAfter;
    }

    /** Moves to the next step by a call of {@link #arrive}, if there is one, and says whether it did. */
    public abstract boolean next();

    /** Returns a cursor at the same place, which moves on its own. */
    public abstract StepCursor copy();

    /** Returns the time of this step. */
    public final double time() {
        return time;
    }

    /** Returns the upper bound, from this time on. */
    public final double upper() {
        return upper;
    }

    /** Returns the lower bound for outliving exactly this time. */
    public final double lowerAt() {
        return lowerAt;
    }

    /** Returns the lower bound from just after this time. */
    public final double lowerAfter() {
        return lowerAfter;
    }

    /** Arrives at a step, which must be later than the last. Rounding is not allowed to make a curve rise. */
    protected final void arrive(double at, double upperBound, double lowerAtTime, double lowerAfterTime) {
        time = at;
        upper = least(upperBound, upper);
        lowerAt = least(lowerAtTime, lowerAfter);
        lowerAfter = least(lowerAfterTime, lowerAt);
    }

    /** Is quicker than {@link Math#min}, which must mind NaN and the sign of 0. */
    static double least(double one, double other) {
        return one <= other ? one : other;
    }
}
