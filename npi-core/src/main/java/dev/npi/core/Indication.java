package dev.npi.core;

/**
 * How firmly the data say that one event is more likely than another, for the next unit.
 *
 * <p>This is no test, and has no error rate: large samples give a strong indication between two equal risks too.
 */
public enum Indication {
    /** The first event's lower probability is above the second's upper probability. */
    STRONG,
    /** Both bounds of the first event are above those of the second, but the intervals overlap. */
    WEAK,
    /** The data do not put the first event ahead. */
    NONE;

    /** Compares two events. Numbers that agree to 12 digits count as equal, so that rounding indicates nothing. */
    public static Indication of(ProbabilityBounds event, ProbabilityBounds over) {
        if (exceeds(event.lower(), over.upper())) {
            return STRONG;
        }
        return exceeds(event.lower(), over.lower()) && exceeds(event.upper(), over.upper()) ? WEAK : NONE;
    }

    private static boolean exceeds(double first, double second) {
        return first > second * (1 + 1e-12);
    }
}
