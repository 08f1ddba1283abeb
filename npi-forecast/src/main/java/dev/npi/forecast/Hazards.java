package dev.npi.forecast;

/**
 * Converts between a hazard and the chance of failing, alike on every platform. Small values, which are the rule, take
 * a series that is right to rounding and several times as fast as {@link StrictMath}.
 */
final class Hazards {
    private static final double SMALL = 1.0 / 512;

    private Hazards() {}

    /** Returns log(1 + odds), where the odds are those of failing. */
    static double ofOdds(double odds) {
        return odds < SMALL
                ? odds * (1 - odds * (1.0 / 2 - odds * (1.0 / 3 - odds * (1.0 / 4 - odds * (1.0 / 5 - odds / 6)))))
                : StrictMath.log1p(odds);
    }

    /** Returns 1 - exp(-hazard). */
    static double chance(double hazard) {
        return hazard < SMALL
                ? hazard * (1 - hazard * (1.0 / 2 - hazard * (1.0 / 6 - hazard * (1.0 / 24 - hazard * (1.0 / 120)))))
                : 1 - StrictMath.exp(-hazard);
    }
}
