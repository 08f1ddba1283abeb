package dev.npi.precedence;

/**
 * Some groups at one time of a race, with one next unit from each. Every field is built from positive terms.
 *
 * <p>A unit is "late" when its masses stand at the right ends of their intervals, and "early" when at the left. At one
 * time, early failures come before late ones, and those before censorings: the order that widens the bounds.
 */
final class Side {
    /** Products of thousands of groups fall below this, and arithmetic on subnormal numbers is many times slower. */
    private static final double NEGLIGIBLE = 1e-280;

    /** The probability that the last late unit fails just now. */
    double lastFailsNow;
    /** The probability that some late unit outlives this time. */
    double anyLateAlive;
    /** The probability that some early unit outlives this time's failures. */
    double anyEarlyAlive;
    /** The complement of {@link #anyEarlyAlive}. */
    double allEarlyFailed = 1;

    /** The probability that the first late unit fails just now. */
    double firstFailsNow;
    /** The probability that every late unit outlives this time. */
    double allLateAlive = 1;
    /** The probability that every early unit outlives this time's failures. */
    double allEarlyAlive = 1;

    private double allLateFailed = 1;

    /** Returns the side of the contestants from one place up to another. */
    static Side of(Contestant[] contestants, int from, int to) {
        var side = new Side();
        for (int group = from; group < to; group++) {
            side.addToLast(contestants[group]);
            side.addToFirst(contestants[group]);
        }
        return side;
    }

    /** Takes a group into the fields that are about the last unit to fail. */
    void addToLast(Contestant group) {
        if (allEarlyFailed < NEGLIGIBLE) {
            lastFailsNow = 0;
            allEarlyFailed = 0;
            return;
        }
        lastFailsNow = lastFailsNow * group.notBefore + allLateFailed * group.failureMass;
        anyLateAlive += allLateFailed * group.after;
        allLateFailed *= group.notAfter;
        anyEarlyAlive += allEarlyFailed * group.lower;
        allEarlyFailed *= group.notLower;
    }

    private void addToFirst(Contestant group) {
        firstFailsNow = firstFailsNow * group.before + allLateAlive * group.failureMass;
        allLateAlive *= group.after;
        allEarlyAlive *= group.lower;
    }
}
