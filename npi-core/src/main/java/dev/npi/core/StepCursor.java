package dev.npi.core;

/** A cursor over the steps of a falling curve. It starts before the first, and allocates nothing as it moves. */
abstract class StepCursor {
    double time;
    double upper = Double.POSITIVE_INFINITY;
    double lowerAt;
    double lowerAfter = Double.POSITIVE_INFINITY;

    StepCursor() {}

    StepCursor(StepCursor other) {
        time = other.time;
        upper = other.upper;
        lowerAt = other.lowerAt;
        lowerAfter = other.lowerAfter;
    }

    /** Moves to the next step if there is one, and says whether it did. */
    abstract boolean next();

    /** Returns a cursor at the same place, which moves on its own. */
    abstract StepCursor copy();

    /** Arrives at a step. Rounding is not allowed to make a curve rise. */
    final void arrive(double at, double upperBound, double lowerAtTime, double lowerAfterTime) {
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
