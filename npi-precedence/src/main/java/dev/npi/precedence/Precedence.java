package dev.npi.precedence;

import com.google.common.collect.Streams;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whether the next unit of one group fails before the next unit of another, under any censoring.
 *
 * <pre>{@code
 * Precedence test = Precedence.of(current, improved);
 * ProbabilityBounds currentFailsFirst = test.stoppedAt(2.0).probability();
 * Optional<Checkpoint> earliestStop = test.firstDecision();
 * }</pre>
 *
 * <p>The groups are taken to be independent. An instance is immutable, and each method takes one sweep.
 */
public final class Precedence {
    private final Lifetimes first;
    private final Lifetimes second;
    private final double stopTime;

    private Precedence(Lifetimes first, Lifetimes second, double stopTime) {
        this.first = first.stoppedAt(stopTime);
        this.second = second.stoppedAt(stopTime);
        this.stopTime = stopTime;
    }

    /** Compares two samples, as far as they were observed. */
    public static Precedence of(Lifetimes first, Lifetimes second) {
        return new Precedence(first, second, Double.POSITIVE_INFINITY);
    }

    /** Returns the comparison from a test that ended at a time. A failure exactly then is observed. */
    public Precedence stoppedAt(double time) {
        return new Precedence(first, second, Math.min(stopTime, time));
    }

    /** Returns the comparison from a test that ended at the second group's {@code rank}-th failure. */
    public Precedence stoppedAfter(long rank) {
        return stoppedAt(second.timeOfFailure(rank));
    }

    /** Returns the time at which the test ended, or infinity if it was not stopped. */
    public double stopTime() {
        return stopTime;
    }

    /** Bounds the probability that the first group's next unit fails before the second's. */
    public ProbabilityBounds probability() {
        return trajectory().reduce((earlier, later) -> later).orElseThrow().bounds();
    }

    /** Returns the comparison as if stopped at time 0 and at each observed time. The bounds only ever narrow. */
    public Stream<Checkpoint> trajectory() {
        return Streams.stream(new Trajectory(first, second));
    }

    /** Returns the earliest stop at which the lower bound is above 1/2 or the upper below it, if there is one. */
    public Optional<Checkpoint> firstDecision() {
        return trajectory().filter(Checkpoint::isDecisive).findFirst();
    }
}
