package dev.npi.systems;

import dev.npi.core.ProbabilityBounds;

/**
 * What a change to one type or component would do for a system at one time.
 *
 * @param name the type or the component
 * @param survival that of the system after the change
 * @param failure its chance of failure after the change, which keeps its digits where survival is all but certain
 * @param gain how much the lower bound of survival rises
 */
public record Improvement(String name, ProbabilityBounds survival, ProbabilityBounds failure, double gain) {}
