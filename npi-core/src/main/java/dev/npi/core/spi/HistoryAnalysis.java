package dev.npi.core.spi;

import dev.npi.core.Histories;

/**
 * An analysis that also takes data with delayed entry or inspections. A host gives such data to no other, as reading
 * them as plain lifetimes would give a wrong answer.
 */
public interface HistoryAnalysis extends Analysis {
    /**
     * Answers the question for records that plain lifetimes cannot hold. Any groups have been pooled.
     *
     * @throws IllegalArgumentException with a message for the user, if the data or the arguments do not suit it
     */
    Report run(Histories data, Arguments arguments);
}
