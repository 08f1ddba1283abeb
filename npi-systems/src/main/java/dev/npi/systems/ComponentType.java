package dev.npi.systems;

import dev.npi.core.SurvivalCurve;

/**
 * A type of which a system has components, with its data.
 *
 * @param components how many the system has
 * @param units how many were observed
 * @param failures how many of those failed
 * @param survival that of one component on its own
 */
public record ComponentType(String name, int components, long units, long failures, SurvivalCurve survival) {}
