package dev.npi.forecast;

/**
 * The optimistic or the pessimistic rates of one window.
 *
 * @param from its first slot
 * @param to the even slot after its last
 * @param firstRate stands for the rate of the slot before {@code from}, or is {@link #NONE}
 * @param lastRate stands for the rate of the slot {@code to}, or is {@link #NONE}
 */
record Stretch(Slots slots, int from, int to, long firstRate, long lastRate) {
    static final long NONE = -1;

    /** Returns minus the logarithm of the mean share that survives. It is infinite beyond the data. */
    double hazard() {
        return hazardOf(firstRate) + slots.hazard(from, to) + hazardOf(lastRate);
    }

    /** Returns the probability that one unit fails. */
    double chance() {
        return Hazards.chance(hazard());
    }

    private static double hazardOf(long rate) {
        return rate == NONE ? 0 : Hazards.ofOdds(1.0 / rate);
    }
}
