package dev.npi.precedence;

import dev.npi.core.ProbabilityBounds;

/**
 * How some groups stand against the rest, when one next unit is taken from every group.
 *
 * @param includesLongest the probability that the unit that lasts longest is one of theirs
 * @param allLongest the probability that each of their units outlives all those of the rest
 */
public record GroupSubset(ProbabilityBounds includesLongest, ProbabilityBounds allLongest) {}
