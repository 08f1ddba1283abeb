package dev.npi.forecast;

/** One view of how the failure rate goes on, at the ages of the data and beyond them. It is immutable. */
interface RateView {
    /** Returns the cumulative hazard after one age and up to a later one. It may be infinite. */
    double hazard(double start, double end);

    /** Returns an empty sum. */
    Doubt newDoubt();

    /** How far a weighted sum of hazards may be off, as the view was estimated from a sample. It is for one thread. */
    interface Doubt {
        /** Adds the hazard of a window, with a weight of either sign. */
        void add(double start, double end, double weight);

        /** Returns the variance of the sum. */
        double variance();
    }
}
