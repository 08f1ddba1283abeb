package dev.npi.forecast;

import java.util.OptionalDouble;

/** One way of working out the failures in some windows. Each part is worked out when it is first asked for. */
interface Outlook {
    /**
     * What is expected of the units.
     *
     * @param beyondData the part that is due to units that go beyond the data
     * @param firstBeyond the start of the first window that does so
     */
    record Expectation(CountBounds all, CountBounds beyondData, OptionalDouble firstBeyond) {}

    /**
     * The failures under the rates that give the fewest, and under those that give the most.
     *
     * @param widening how much further apart their means are than they should be
     */
    record Extremes(Distribution optimistic, Distribution pessimistic, double widening) {}

    FailureCount.Method method();

    Expectation expectation();

    /** Returns how many draws a simulation can afford, or 0 if there is none. */
    int draws();

    Extremes extremes(int draws, long seed);
}
