package dev.npi.core;

import java.util.Optional;

/**
 * The units that met one fate at one time.
 *
 * @param time when they failed or were censored
 * @param mode what they failed by, or empty if they were censored
 * @param count how many they are
 */
public record Observation(double time, Optional<String> mode, long count) {}
