package dev.npi.core;

/**
 * Walks through the times of a sample, and says which rates each gives. This is the one definition of the rates.
 *
 * <p>A unit is at risk after its entry, up to and at its end. At one time the failures come first, and then the
 * entries and the censorings together, so that cutting a record in two changes nothing.
 */
final class RateWalk {
    private final Sweep ends;
    private final Sweep entries;

    private double time = -1;
    private long atRisk;
    private long failures;
    private long censored;
    private long survivors;

    /** The fewest at risk since the previous failure, or since the window opened, up to this time. */
    private long leastBefore;
    /** The same once this time's failures are over. */
    private long leastAt;
    /** The same once its entries and censorings are over too. */
    private long leastAfter;

    /** Starts before time 0. The late entries are held as the censorings of a sample of their own. */
    RateWalk(Lifetimes ends, Lifetimes entries) {
        this.ends = ends.sweep();
        this.entries = entries.sweep();
        survivors = ends.units() - entries.units();
        leastAfter = survivors;
    }

    RateWalk(RateWalk other) {
        ends = other.ends.copy();
        entries = other.entries.copy();
        time = other.time;
        atRisk = other.atRisk;
        failures = other.failures;
        censored = other.censored;
        survivors = other.survivors;
        leastBefore = other.leastBefore;
        leastAt = other.leastAt;
        leastAfter = other.leastAfter;
    }

    /** Moves past an age, and opens the window there. */
    RateWalk openingAfter(double age) {
        while (nextUpTo(age)) {
            leastAfter = survivors;
        }
        return this;
    }

    /** Moves to the next time if there is one at or before {@code limit}, and says whether it did. */
    boolean nextUpTo(double limit) {
        double next = nextTime();
        if (next > limit || next == Double.POSITIVE_INFINITY) {
            return false;
        }
        time = next;
        atRisk = survivors;
        boolean ending = ends.nextUpTo(time);
        failures = ending ? ends.failures() : 0;
        censored = ending ? ends.censored() : 0;
        survivors = atRisk - failures - censored + (entries.nextUpTo(time) ? entries.censored() : 0);
        leastBefore = leastAfter;
        leastAt = failures > 0 ? atRisk - failures : leastBefore;
        leastAfter = Math.min(leastAt, survivors);
        return true;
    }

    boolean next() {
        return nextUpTo(Double.POSITIVE_INFINITY);
    }

    double nextTime() {
        return entries.nextTime() < ends.nextTime() ? entries.nextTime() : ends.nextTime();
    }

    double time() {
        return time;
    }

    boolean hasFailures() {
        return failures > 0;
    }

    RiskSet riskSet() {
        return new RiskSet(time, atRisk, failures, censored, survivors);
    }

    void addOptimistic(RateSink rates) {
        rates.add(atRisk, failures);
    }

    void addPessimistic(RateSink rates) {
        if (failures > 0) {
            rates.add(leastBefore, 1);
            rates.add(atRisk - 1, failures - 1);
        }
    }

    /** Returns the last pessimistic rate of a window that ends at this time, or later and before the next. */
    long lastRate(double end) {
        return end == time ? leastAt : leastAfter;
    }
}
