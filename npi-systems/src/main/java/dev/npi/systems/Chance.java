package dev.npi.systems;

/**
 * The chances that a system works and that it has failed, each with all its digits.
 *
 * @param error their standard error if they were simulated, and otherwise 0
 */
record Chance(double works, double fails, double error) {
    /** Returns how much likelier this is to work than another, from whichever side has the more digits. */
    double gainOver(Chance other) {
        return Math.max(0, other.fails < other.works ? other.fails - fails : works - other.works);
    }

    Chance raisedBy(double gain) {
        return new Chance(works + gain, Math.max(0, fails - gain), error);
    }
}
