package dev.npi.core.planted;

import dev.npi.combine.planted.Violations;

/** Makes core depend on a method module, and closes a cycle, on purpose. */
public record Entangled(Violations method) {}
