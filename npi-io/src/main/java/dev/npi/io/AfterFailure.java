package dev.npi.io;

/** What becomes of a unit that has several records, once it has failed. See {@link LifetimeReader#withId}. */
public enum AfterFailure {
    /** Its life ends at the first failure, and later records are not used. */
    STOP,
    /** It is as good as new, as when a part is replaced. Each failure ends one life and starts the next. */
    RENEW
}
