package dev.npi.precedence.internal;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.LogRank;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.precedence.Checkpoint;
import java.util.List;
import java.util.Optional;

/**
 * Says whether one of two groups fails sooner, and whether the test could have stopped.
 *
 * <p>The bounds leave 1/2 sooner or later even for two samples of one kind, so they alone never justify a stop.
 *
 * @param seen the two groups, as far as the test ran
 * @param decision where the bounds first lay on one side of 1/2
 */
record StopFindings(
        GroupedLifetimes seen, String first, String second, Optional<Checkpoint> decision, Wording wording) {
    List<String> sentences(ChanceSection chance) {
        String verdict = chance.verdict(wording).orElseThrow();
        Optional<LogRank> clear = chance.clearTests().values().stream().findFirst();
        if (decision.isEmpty()) {
            return List.of(
                    clear.isPresent()
                            ? verdict
                                    + " The range still includes 50%, because it allows for anything after the units were last seen."
                            : "That range includes 50%, so the data do not yet say which group tends to fail first. "
                                    + verdict);
        }
        Checkpoint settled = decision.get();
        String ahead = settled.bounds().lower() > 0.5 ? first : second;
        String when = " at " + wording.time(settled.stopTime()) + ", after "
                + Words.count(settled.failuresFirst() + settled.failuresSecond(), "failure");
        String range = "The range moved to one side of 50%" + when;
        if (clear.isEmpty()) {
            return List.of(verdict, range + ". Two samples of one kind often do that, so it is no reason to stop.");
        }
        if (clear.get().excessFailures(ahead) < 0) {
            return List.of(verdict, "The range points the other way, so look at the two curves: they may cross.");
        }
        LogRank then = LogRank.of(seen.stoppedAt(settled.stopTime()));
        if (then.rejectsAt(ChanceSection.LEVEL) && then.excessFailures(ahead) > 0) {
            return List.of(
                    verdict,
                    "The test could first have stopped" + when + ": from then on the next unit of "
                            + wording.group(ahead)
                            + " is more likely than not to fail first, and the difference was already clear ("
                            + ChanceSection.evidence(then) + ").");
        }
        return List.of(
                verdict,
                range + ", but stopping then would have been too early: the difference could still have been chance ("
                        + ChanceSection.evidence(then) + ").");
    }
}
