package dev.npi.precedence;

import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;

/**
 * One group's survival bounds, as a sweep over the times of several groups passes by.
 *
 * <p>At a time when nothing happens to this group, the fields hold its bounds between its own times. Complements are
 * summed from positive terms, so that they keep their digits.
 */
final class Contestant {
    private final Sweep sweep;

    /** The upper curve just before this time. */
    double before = 1;
    /** The upper curve just after this time. */
    double after = 1;
    /** The lower curve after this time's failures, and before its censorings. */
    double lower;

    double notBefore;
    double notAfter;
    double notLower;
    /** The mass of the intervals that this time's failures close, which is also that of those they open. */
    double failureMass;
    /** The mass of the intervals that this time's censorings open. */
    double censoringMass;
    /** The mass of the interval that starts at time 0. */
    final double firstMass;

    long failuresSoFar;

    Contestant(Lifetimes sample) {
        sweep = sample.sweep();
        firstMass = 1 / (sample.units() + 1.0);
        setLower(sample.units());
    }

    double nextTime() {
        return sweep.nextTime();
    }

    /** Moves to this group's next time. {@link #leave} must follow before any later time is looked at. */
    void arrive() {
        sweep.next();
        long left = sweep.atRisk() - sweep.failures();
        double share = before / (sweep.atRisk() + 1.0);
        failureMass = share * sweep.failures();
        censoringMass = share * sweep.censored() / (sweep.survivors() + 1.0);
        after = sweep.failures() == 0 ? before : share * (left + 1.0);
        notAfter = notBefore + failureMass;
        failuresSoFar += sweep.failures();
        setLower(left);
    }

    void leave() {
        before = after;
        notBefore = notAfter;
        failureMass = 0;
        censoringMass = 0;
        setLower(sweep.survivors());
    }

    /** Returns this time's term of the lower probability of failing before another group. */
    double surelyBefore(Contestant other) {
        return failureMass * other.lower;
    }

    /** Returns this time's term of the upper probability of failing before another group. */
    double possiblyBefore(Contestant other) {
        return failureMass * other.before + censoringMass * other.after;
    }

    private void setLower(long running) {
        double gap = after / (running + 1.0);
        lower = gap * running;
        notLower = notAfter + gap;
    }
}
