package dev.npi.precedence.internal;

import com.google.common.base.Suppliers;
import dev.npi.core.GroupVerdicts;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Verdict;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.precedence.Checkpoint;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Says whether one of two groups fails sooner, and whether the test could have stopped.
 *
 * <p>The bounds leave 1/2 in the end even for two samples of one kind, so they alone never justify a stop.
 */
final class StopFindings {
    private final ChanceSection chance;
    private final GroupVerdicts atEnd;
    private final Optional<Checkpoint> decision;
    private final Wording wording;
    /** The verdict when the bounds left 1/2. It is weighed only if that at the end agrees with them. */
    private final Supplier<Optional<Verdict>> atStop;

    /**
     * Works out nothing yet.
     *
     * @param seen the two groups, as far as the test ran
     * @param first the group of which the bounds say that it fails first
     * @param decision where the bounds first lay on one side of 1/2
     */
    StopFindings(
            GroupedLifetimes seen, String first, Optional<Checkpoint> decision, ChanceSection chance, Wording wording) {
        this.chance = chance;
        this.decision = decision;
        this.wording = wording;
        atEnd = chance.groupVerdicts().orElseThrow();
        atStop = Suppliers.memoize(() -> decision.flatMap(stop -> weigh(seen, first, stop)));
    }

    List<Verdict> verdicts() {
        return Stream.concat(chance.verdicts().stream(), atStop.get().stream()).toList();
    }

    List<String> sentences() {
        String verdict = chance.verdict(wording).orElseThrow();
        boolean differ = atEnd.groupsDiffer().isClear();
        boolean sooner = atEnd.failsSooner().get(0).isClear();
        if (decision.isEmpty()) {
            return List.of(
                    sooner
                            ? verdict + " The bounds still include 50%, because they allow for anything after the"
                                    + " units were last seen."
                            : "The bounds include 50%, so they do not say which group tends to fail first. " + verdict);
        }
        String when = " at " + wording.time(decision.get().stopTime()) + ", after "
                + Words.count(decision.get().failuresFirst() + decision.get().failuresSecond(), "failure");
        String moved = "The bounds moved to one side of 50%" + when;
        if (!differ) {
            return List.of(verdict, moved + ". Two samples of one kind often do that, so it is no reason to stop.");
        }
        if (!sooner) {
            return List.of(verdict, moved + ". As the curves cross, that does not settle which is better.");
        }
        if (atStop.get().isEmpty()) {
            return List.of(verdict, "The bounds point the other way, so look at the two curves: they may cross.");
        }
        Verdict then = atStop.get().get();
        String evidence = " (" + VerdictSection.evidence(then) + ").";
        return List.of(
                verdict,
                then.isClear()
                        ? "The test could first have stopped" + when + ": from then on the next unit of "
                                + wording.group(then.subject().orElseThrow())
                                + " is more likely than not to fail first, and the difference was already clear"
                                + evidence
                        : moved + ", but stopping then would have been too early: the order was not yet clear"
                                + evidence);
    }

    private Optional<Verdict> weigh(GroupedLifetimes seen, String first, Checkpoint stop) {
        Verdict last = atEnd.failsSooner().get(0);
        String group = last.subject().orElseThrow();
        if (!last.isClear() || group.equals(first) != stop.bounds().lower() > 0.5) {
            return Optional.empty();
        }
        Verdict then = GroupVerdicts.of(seen.stoppedAt(stop.stopTime()))
                .failsSooner(group)
                .get(0);
        return Optional.of(Verdict.of(
                "sooner-at-stop", group, then.over().orElseThrow(), then.test(), then.pValue(), then.outcome()));
    }
}
