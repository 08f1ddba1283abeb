package dev.npi.competingrisks;

import dev.npi.core.ProbabilityBounds;

/**
 * The probability that the next unit fails by a mode, at or before a time.
 *
 * @param mode the cause
 * @param time the deadline
 * @param bounds the lower and upper probability
 * @param aalenJohansen the classical point estimate, which lies within the bounds
 */
public record Incidence(String mode, double time, ProbabilityBounds bounds, double aalenJohansen) {}
