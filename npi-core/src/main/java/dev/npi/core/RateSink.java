package dev.npi.core;

/** Takes the rates of a window of ages, in order. */
interface RateSink {
    /** Takes {@code length} rates, which may be none, that fall by one from {@code first}. */
    void add(long first, long length);
}
