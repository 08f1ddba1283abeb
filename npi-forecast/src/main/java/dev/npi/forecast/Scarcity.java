package dev.npi.forecast;

/**
 * The ages at which the data are thinnest, as far as they account for at least half of the distance between the lower
 * and the upper expected number of failures.
 *
 * @param units the units of the forecast that will reach such ages
 * @param seen the most units that were under observation at such an age. It is 0 beyond the data
 * @param age the first such age
 */
public record Scarcity(long units, long seen, double age) {}
