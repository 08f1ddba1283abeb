package dev.npi.precedence;

import com.google.common.collect.AbstractIterator;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The comparison of two groups at every possible stop time, in one sweep. */
final class Trajectory extends AbstractIterator<Checkpoint> {
    private final Race race;
    private final Contestant first;
    private final Contestant second;
    private boolean originDue;
    private double lower;
    private double upper = 1;
    /** The part of the upper probability that comes from intervals opened so far. */
    private double settledUpper;

    Trajectory(Lifetimes firstSample, Lifetimes secondSample) {
        race = new Race(List.of(firstSample, secondSample));
        first = race.contestants[0];
        second = race.contestants[1];
        originDue = Math.min(first.nextTime(), second.nextTime()) > 0;
        settledUpper = first.firstMass;
    }

    @Override
    protected @Nullable Checkpoint computeNext() {
        if (originDue) {
            originDue = false;
            return checkpoint();
        }
        if (!race.next()) {
            return endOfData();
        }
        lower += first.surelyBefore(second);
        settledUpper += first.possiblyBefore(second);
        if (second.failureMass > 0 && first.lower > 0) {
            // Only a failure in the second group while the first runs moves the upper bound. A stop frees the first
            // group's remaining mass.
            upper = Math.min(upper, settledUpper + (first.lower - first.censoringMass) * second.after);
        }
        return checkpoint();
    }

    private Checkpoint checkpoint() {
        return new Checkpoint(
                race.time(), first.failuresSoFar, second.failuresSoFar, ProbabilityBounds.clamped(lower, upper));
    }
}
