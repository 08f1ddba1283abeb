package dev.npi.competingrisks.internal;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.spi.Wording;
import java.util.OptionalDouble;

/** Says what share of the population fails by a mode. */
record IncidenceSentence(CompetingRisks risks, OptionalDouble level, Wording wording) {
    /** Returns the sentence that follows a probability about the next unit, or nothing if no limits are wanted. */
    String ofPopulation(String mode, double time) {
        if (level.isEmpty()) {
            return "";
        }
        ConfidenceLimits limits = risks.incidenceConfidence(level.getAsDouble()).at(mode, time);
        return " For the population, the share is " + wording.confidence(limits, level.getAsDouble()) + ".";
    }
}
