package dev.npi.censoring;

import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;

/** The simplest kind of scheme that would leave a given sample. The data cannot show which was really planned. */
public enum SchemeType {
    /** No unit is censored. */
    COMPLETE,
    /** The test ends at a time with no failure. */
    TYPE_I,
    /** The test ends at a failure. */
    TYPE_II,
    /** Units are withdrawn along the way, never at a failure. */
    PROGRESSIVE_TYPE_I,
    /** Units are withdrawn along the way, always at a failure. */
    PROGRESSIVE_TYPE_II,
    /** Units are withdrawn both at failures and at other times. */
    MIXED;

    /** Classifies a sample. Takes a sweep. */
    public static SchemeType of(Lifetimes sample) {
        boolean atFailures = false;
        boolean atTimes = false;
        boolean alongTheWay = false;
        for (Sweep sweep = sample.sweep(); sweep.next(); ) {
            if (sweep.censored() > 0) {
                atFailures |= sweep.failures() > 0;
                atTimes |= sweep.failures() == 0;
                alongTheWay |= sweep.survivors() > 0;
            }
        }
        if (atFailures == atTimes) {
            return atFailures ? MIXED : COMPLETE;
        }
        if (alongTheWay) {
            return atFailures ? PROGRESSIVE_TYPE_II : PROGRESSIVE_TYPE_I;
        }
        return atFailures ? TYPE_II : TYPE_I;
    }
}
