package dev.npi.core;

/**
 * One value of the M-function: probability that lies somewhere in the open interval from {@code from} to {@code to}.
 *
 * <p>If the two are equal, it lies at that very time, as tied failures bring about.
 */
public record Mass(double from, double to, double probability) {}
