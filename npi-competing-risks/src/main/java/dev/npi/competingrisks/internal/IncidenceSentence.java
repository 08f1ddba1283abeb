package dev.npi.competingrisks.internal;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.spi.Wording;
import java.util.OptionalDouble;

/** Says how likely the next unit is to fail by a mode, and how common that is among all such units. */
record IncidenceSentence(CompetingRisks risks, OptionalDouble level, Wording wording) {
    /** Returns the sentence that follows a probability about the next unit, or nothing if no limits are wanted. */
    String ofAllUnits(String mode, double time) {
        if (level.isEmpty()) {
            return "";
        }
        ConfidenceLimits limits = risks.incidenceConfidence(level.getAsDouble()).at(mode, time);
        return " Of all such units, the share that " + (Double.isFinite(time) ? "does" : "fails from it in the end")
                + " is " + wording.confidence(limits, level.getAsDouble()) + ".";
    }
}
