package dev.npi.censoring;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import dev.npi.core.spi.Words;
import java.util.function.LongConsumer;

/** Walks a life test through time, asks its scheme what to withdraw, and records what is seen. */
final class LifeTestRun {
    private final CensoringScheme scheme;
    private final Lifetimes data;
    private final Fates fates;
    private final LongConsumer withdraw;
    private final TestState state;
    private final double[] planned;
    private final Lifetimes.Builder seen = Lifetimes.builder();
    private int stagesDone;

    private LifeTestRun(CensoringScheme scheme, long units, Lifetimes data, Fates fates, LongConsumer withdraw) {
        scheme.checkUnits(units);
        this.scheme = scheme;
        this.data = data;
        this.fates = fates;
        this.withdraw = withdraw;
        state = new TestState(units);
        planned = scheme.plannedTimes().stream()
                .mapToDouble(LifeTestRun::checkTime)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Runs a test on units whose fates are all known, so that a withdrawal hides some of them. */
    static Lifetimes simulate(CensoringScheme scheme, Lifetimes data, long seed) {
        var fates = new Fates(data, seed);
        return new LifeTestRun(scheme, data.units(), data, fates, fates::withdraw).run();
    }

    /** Replays a test from its failures. The withdrawn units are those whose fates are not among them. */
    static Lifetimes reconstruct(CensoringScheme scheme, long units, Lifetimes failures) {
        checkArgument(failures.censored() == 0, "Give only the failures. The scheme supplies the censored units.");
        checkArgument(failures.units() <= units, "There are %s failures but only %s units.", failures.units(), units);
        return new LifeTestRun(scheme, units, failures, new Fates(failures, 0), count -> {}).run();
    }

    static double checkTime(double time) {
        checkArgument(
                time >= 0 && Double.isFinite(time), "A scheme's time must be finite, 0 or more, but got %s.", time);
        return time + 0.0;
    }

    private Lifetimes run() {
        for (Sweep sweep = data.sweep(); sweep.next(); ) {
            runStagesBefore(sweep.time());
            observe(sweep);
        }
        runStagesBefore(Double.POSITIVE_INFINITY);
        scheme.checkEnd(state);
        checkArgument(
                state.remaining() == 0,
                "After the last stage, %s of the %s units have neither failed nor been withdrawn. The totals must add up.",
                state.remaining(),
                state.units());
        return seen.build().withModes(data.modes());
    }

    private void runStagesBefore(double time) {
        while (stagesDone < planned.length && planned[stagesDone] < time) {
            state.moveTo(planned[stagesDone++]);
            consultScheme();
        }
    }

    private void observe(Sweep sweep) {
        state.moveTo(sweep.time());
        for (int i = 0; i < sweep.failingModeCount(); i++) {
            long count = fates.takeNext();
            if (count > state.remaining()) {
                throw new IllegalArgumentException("Failure " + (state.failures() + state.remaining() + 1)
                        + ", at time " + Words.number(sweep.time())
                        + ", cannot have been seen: the scheme leaves no unit running.");
            }
            if (count > 0) {
                String mode = data.modes().get(sweep.modeIndex(i));
                state.fail(mode, count);
                seen.failed(sweep.time(), mode, count);
            }
        }
        // Units that the data censor right now are still running, so they may be among the withdrawn.
        boolean plannedNow = stagesDone < planned.length && planned[stagesDone] == sweep.time();
        stagesDone += plannedNow ? 1 : 0;
        if (plannedNow || state.failuresNow() > 0) {
            consultScheme();
        }
        if (sweep.censored() > 0) {
            censor(fates.takeNext());
        }
    }

    private void consultScheme() {
        long count = scheme.withdrawals(state);
        if (count < 0 || count > state.remaining()) {
            throw new IllegalArgumentException(state.describe() + " the scheme withdraws " + Words.count(count, "unit")
                    + ", but only " + state.remaining() + " remain. A stage can withdraw from 0 to that many.");
        }
        withdraw.accept(count);
        censor(count);
    }

    private void censor(long count) {
        state.censor(count);
        seen.censored(state.time(), count);
    }
}
