package dev.npi.competingrisks;

import dev.npi.core.ProbabilityBounds;

/** Bounds for outliving a time in a what-if about one mode: that it alone acts, or that it is removed. */
public record ModeSurvival(String mode, double time, ProbabilityBounds bounds) {}
