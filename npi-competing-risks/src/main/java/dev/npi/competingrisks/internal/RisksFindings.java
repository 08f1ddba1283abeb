package dev.npi.competingrisks.internal;

import dev.npi.competingrisks.BestRemoval;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Incidence;
import dev.npi.competingrisks.Lead;
import dev.npi.core.Indication;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * The answer of the {@code risks} command in words.
 *
 * @param running the units that were censored in the data, before any mode was removed
 * @param time the time for the statements that need one
 */
record RisksFindings(CompetingRisks risks, long running, DoubleSupplier time, OptionalDouble level, Wording wording) {
    private static final double NEARLY_VACUOUS = 0.5;
    private static final int LONG_SWEEP = 1_000_000;
    private static final int MANY_FAILURES = 4_000_000;

    /** Says whether so many units show no failure that the data say little about the eventual cause. */
    static boolean mostlyRunning(CompetingRisks risks) {
        return risks.modes().size() > 1
                && risks.sample().censored() > risks.sample().failures()
                && risks.causes().values().iterator().next().imprecision() > NEARLY_VACUOUS;
    }

    List<String> sentences() {
        if (risks.modes().isEmpty()) {
            return List.of("There is no failure mode to rank. With none, survival counts as certain, which no test can"
                    + " show: allow for a mode with --unknown or --unobserved.");
        }
        if (risks.modes().size() == 1) {
            return List.of("There is only one failure mode, \"" + leader() + "\", so it causes the next failure."
                    + " If others are possible, add them with --unobserved or --unknown.");
        }
        if (risks.sample().failures() == 0) {
            return List.of("No unit has failed" + (running < risks.sample().units() ? " from a mode that is left" : "")
                    + ", so the data cannot tell the modes apart.");
        }
        Supplier<List<String>> leader = begin(() -> mostlyRunning(risks) ? byTime(time.getAsDouble()) : eventually());
        Supplier<List<BestRemoval>> spans = begin(risks::bestRemovals);
        List<String> removal = new RemovalSentences(risks, time.getAsDouble(), wording).sentences(spans);
        List<String> sentences = new ArrayList<>(leader.get());
        sentences.addAll(removal);
        return sentences;
    }

    /** Starts a long sweep on another thread. A short one is left until it is needed. */
    private <T> Supplier<T> begin(Supplier<T> sweep) {
        return risks.sample().distinctTimes() > LONG_SWEEP ? CompletableFuture.supplyAsync(sweep)::join : sweep;
    }

    private String leader() {
        return risks.causes().keySet().iterator().next();
    }

    private List<String> byTime(double time) {
        long removed = risks.sample().censored() - running;
        String why = "Most units (" + Words.count(risks.sample().censored()) + " of "
                + Words.count(risks.sample().units()) + ") "
                + (removed == 0
                        ? "had not failed when last seen. They could yet fail"
                        : "show no failure from the modes that are left: " + Words.count(removed)
                                + " failed from a removed mode, and " + Words.count(running)
                                + " had not failed when last seen. They could have gone on to fail")
                + " from any mode, so the bounds on the eventual cause are wide. Ask instead what fails by a given time (--at).";
        Incidence first = Collections.min(
                risks.incidenceAt(time), Comparator.comparing(Incidence::bounds, ProbabilityBounds.highestFirst()));
        if (first.aalenJohansen() == 0) {
            return List.of("Up to " + wording.time(time) + " nothing failed, so no mode ranks first.", why);
        }
        return List.of(
                "Up to " + wording.time(time) + ", " + wording.mode(first.mode())
                        + " ranks first: the probability that the next unit fails from it by then is "
                        + Words.between(first.bounds()) + "."
                        + new IncidenceSentence(risks, level, wording).ofAllUnits(first.mode(), time),
                LeadSentences.of(risks.leads(first.mode(), time), wording),
                why);
    }

    private List<String> eventually() {
        String leader = leader();
        List<String> equals = risks.causes().keySet().stream()
                .skip(1)
                .filter(other -> risks.indication(leader, other) == Indication.NONE)
                .toList();
        String probability = Words.between(risks.causedBy(leader));
        // With so many failures, sampling noise is below the last digit shown, and is not worth a sweep.
        String ofAll = Math.min(risks.sample().failures(), risks.sample().distinctTimes()) > MANY_FAILURES
                ? ""
                : new IncidenceSentence(risks, level, wording).ofAllUnits(leader, Double.POSITIVE_INFINITY);
        List<Lead> leads = risks.leads(leader);
        if (equals.isEmpty()) {
            return List.of(
                    wording.mode(leader).replaceFirst("^mode ", "Mode ")
                            + " is the most likely cause of the next failure, with a probability " + probability + "."
                            + ofAll,
                    LeadSentences.of(leads, wording));
        }
        String answer =
                "No one mode leads. The probability that " + wording.mode(leader) + " causes the next failure is "
                        + probability + ", which does not put it ahead of " + wording.modes(equals) + "." + ofAll;
        boolean anyClear = leads.stream().anyMatch(lead -> LeadSentences.isClear(lead, ChanceSection.LEVEL));
        return anyClear ? List.of(answer, LeadSentences.of(leads, wording)) : List.of(answer);
    }
}
