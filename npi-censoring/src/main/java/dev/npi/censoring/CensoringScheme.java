package dev.npi.censoring;

import dev.npi.core.Lifetimes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A rule for withdrawing running units from a life test.
 *
 * <p>A scheme only decides which units are censored when. Inference on the outcome is the same under every scheme.
 * All failures at one time are observed before any unit is withdrawn at it.
 *
 * <p>A scheme of your own is a lambda. This one withdraws three units at each mode's third failure:
 *
 * <pre>{@code
 * CensoringScheme inspection =
 *         test -> 3 * test.failingModes().stream().filter(mode -> test.reaches(mode, 3)).count();
 * }</pre>
 */
@FunctionalInterface
public interface CensoringScheme {
    /**
     * Returns how many units to withdraw now: {@link TestState#remaining} ends the test.
     *
     * <p>It is asked once at each time with a failure, and at each of the {@link #plannedTimes}.
     */
    long withdrawals(TestState test);

    /** Returns the times at which the scheme acts even if no unit fails. */
    default List<Double> plannedTimes() {
        return List.of();
    }

    /**
     * Checks, before a test starts, that the scheme suits its number of units.
     *
     * @throws IllegalArgumentException naming the stage that cannot be carried out
     */
    default void checkUnits(long units) {}

    /**
     * Checks, when no unit is left, that the test went as the scheme requires.
     *
     * @throws IllegalArgumentException if it ended too early
     */
    default void checkEnd(TestState test) {}

    /** Returns the scheme that ends the test at a time. */
    static CensoringScheme typeI(double stopTime) {
        return progressiveTypeI(Map.of()).stoppedAt(stopTime);
    }

    /** Returns the scheme that ends the test at a failure, counting from 1. */
    static CensoringScheme typeII(long stopFailure) {
        return new TypeII(stopFailure);
    }

    /** Returns the scheme that withdraws so many units at each of some times. The rest run until they fail. */
    static CensoringScheme progressiveTypeI(Map<Double, Long> withdrawals) {
        return new ProgressiveTypeI(withdrawals);
    }

    /**
     * Returns the scheme that withdraws {@code withdrawals[i]} units at failure {@code i + 1}, and ends at the last.
     * The failures and withdrawals must add up to the number of units.
     */
    static CensoringScheme progressiveTypeII(long... withdrawals) {
        return new ProgressiveTypeII(Arrays.stream(withdrawals).boxed().toList());
    }

    /** Returns the scheme that ends the test at a failure or at a time, whichever comes first. */
    static CensoringScheme hybrid(long stopFailure, double stopTime) {
        return typeII(stopFailure).stoppedAt(stopTime);
    }

    /** Returns this scheme with a time at which the test ends, if it has not ended before. */
    default CensoringScheme stoppedAt(double time) {
        return new TimeLimited(this, time);
    }

    /**
     * Returns the sample of a test that was run under this scheme.
     *
     * @param units how many were put on test
     * @param failures the failures that were seen, with their modes, and no censored unit
     * @throws IllegalArgumentException naming the stage, if the scheme cannot have given these failures
     */
    default Lifetimes sample(long units, Lifetimes failures) {
        return LifeTestRun.reconstruct(this, units, failures);
    }

    /**
     * Returns what a test under this scheme would have seen of some data. Modes are kept.
     *
     * @param seed picks the withdrawn units, each running unit as likely as any other
     * @throws IllegalArgumentException naming the stage that cannot be carried out
     */
    default Lifetimes applyTo(Lifetimes data, long seed) {
        return LifeTestRun.simulate(this, data, seed);
    }
}
