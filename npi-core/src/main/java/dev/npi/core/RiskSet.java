package dev.npi.core;

/**
 * What happened at one time of a sample.
 *
 * @param time when it happened
 * @param atRisk the units under observation just before
 * @param failures the units that failed then, or were then found to have failed
 * @param censored the units that were last seen then, and had not failed
 * @param survivors the units under observation just after, with any that entered then
 */
public record RiskSet(double time, long atRisk, long failures, long censored, long survivors) {}
