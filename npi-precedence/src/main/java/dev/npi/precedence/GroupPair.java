package dev.npi.precedence;

import dev.npi.core.ProbabilityBounds;

/**
 * Two groups, one against the other.
 *
 * @param first a group
 * @param second another group
 * @param bounds the probability that the first group's next unit fails before the second's
 */
public record GroupPair(String first, String second, ProbabilityBounds bounds) {}
