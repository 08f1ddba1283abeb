package dev.npi.combine;

/** Which modes the units of a group could have failed by, beyond those declared with {@link CombinedRisks#withAtRisk}. */
public enum Exposure {
    /** The modes that caused a failure in that group. */
    OBSERVED,
    /** Every mode, unobserved ones included. */
    ALL
}
