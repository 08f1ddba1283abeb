package dev.npi.io;

/** What a column can mean. Each is also the name of an option of the {@code npi} command. */
public enum Role {
    /** The age at failure or censoring. */
    TIME,
    /** Whether the unit failed or was censored. */
    STATUS,
    /** What it failed by. */
    MODE,
    /** How many units the row stands for. */
    COUNT,
    /** The sample that it belongs to. */
    GROUP,
    /** How many further units were censored at the row's time. */
    WITHDRAWN,
    /** The date or day number at which it entered service, with {@link #END} in place of a time. */
    START,
    /** The date or day number at which it failed or was censored. */
    END,
    /** The subset that it belongs to, when subsets are analysed apart. */
    BY,
    /** How many units failed at the row's time, in place of a status. {@link #WITHDRAWN} says how many were censored. */
    FAILURES,
    /** How many units of the group are left at the row's time. Those of its last row are censored. */
    SURVIVORS,
    /** The age of a censored unit, where {@link #TIME} holds only those of failures, or its last date beside a blank {@link #END}. */
    CENSORED_TIME,
    /** The age at which observation began. Any above 0 needs {@link LifetimeReader#withHistories}. */
    ENTRY,
    /** The age at which it was last seen working, with {@link #UPPER} in place of a time. A blank is 0. */
    LOWER,
    /** The age at which it was found failed. It is censored at {@link #LOWER} if this is blank, infinite or -1. */
    UPPER
}
