package dev.npi.core;

import java.util.ArrayList;
import java.util.List;

/** The rates of a sample, for the windows of ages that open at one age and end at any later one. */
sealed interface Windows permits WatchedWindows, InspectedWindows {
    /** Stands for the age of a new unit, whose window includes time 0. */
    double NEW = -1;

    /** Returns the age after which the windows open, or {@link #NEW}. */
    double age();

    Windows after(double age);

    void addOptimistic(double end, RateSink rates);

    void addPessimistic(double end, RateSink rates);

    Share optimistic(double end);

    Share pessimistic(double end);

    /** Returns the chance of each number of failures among some units, for each of some rising ends. */
    default List<double[]> counts(int units, boolean pessimistic, double[] ends) {
        List<double[]> counts = new ArrayList<>();
        for (double end : ends) {
            var rates = new RateCounts(units);
            if (pessimistic) {
                addPessimistic(end, rates);
            } else {
                addOptimistic(end, rates);
            }
            counts.add(rates.chances());
        }
        return counts;
    }

    /** Returns where the windows open, and then each time at which their rates change. A time may repeat. */
    List<Double> times();

    /** Returns a new walk through the times in the windows. */
    RateWalk walk();

    /** Returns the survival curve, as that of some rates. */
    SurvivalCurve survival(Rates rates);
}
