package dev.npi.competingrisks.internal;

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

/**
 * The answer of the {@code risks} command in words.
 *
 * @param running the units that were censored in the data, before any mode was removed
 * @param time the time for the statements that need one
 */
record RisksFindings(CompetingRisks risks, long running, double time, OptionalDouble level, Wording wording) {
    private static final double NEARLY_VACUOUS = 0.5;

    /** Says whether so many units show no failure that the data say little about the eventual cause. */
    boolean mostlyRunning() {
        return risks.modes().size() > 1
                && risks.sample().censored() > risks.sample().failures()
                && risks.causedBy(leader()).imprecision() > NEARLY_VACUOUS;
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
        List<String> sentences = new ArrayList<>(mostlyRunning() ? byTime() : eventually());
        sentences.addAll(new RemovalSentences(risks, time, wording).sentences());
        return sentences;
    }

    private String leader() {
        return risks.causes().keySet().iterator().next();
    }

    private List<String> byTime() {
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
        String ofAll = new IncidenceSentence(risks, level, wording).ofAllUnits(leader, Double.POSITIVE_INFINITY);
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
