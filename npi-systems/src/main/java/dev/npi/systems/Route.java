package dev.npi.systems;

/** A way to work out the chances of a system from the prospects of its types. It is thread-safe. */
sealed interface Route permits ExactRoute, SimulatedRoute {
    /**
     * What each component does for the system.
     *
     * @param importance Birnbaum's, for the components that are alone of their type
     * @param doubling the survival gained by a second one of its type in parallel
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Effects(double[] importance, double[] doubling) {}

    /** Returns the exact route if that is within the limits of work. */
    static Route of(Diagram diagram, Typing typing) {
        try {
            return new ExactRoute(diagram, typing);
        } catch (TooComplexException e) {
            return new SimulatedRoute(diagram, typing);
        }
    }

    Chance chance(Prospect[] byType);

    Effects effects(Prospect[] byType);

    /** Returns about how many nodes are passed for one {@link #chance}. */
    long cost();

    /** Returns the number of draws behind each answer, which is 0 if they are exact. */
    int draws();
}
