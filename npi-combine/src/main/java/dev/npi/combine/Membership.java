package dev.npi.combine;

/** What is assumed about which of some groups the next unit belongs to. */
public enum Membership {
    /** It is exchangeable with the units observed, so the sizes of the groups tell how likely each is. */
    LEARNED,
    /** Nothing. The bounds are the envelope of the groups' bounds. */
    UNKNOWN
}
