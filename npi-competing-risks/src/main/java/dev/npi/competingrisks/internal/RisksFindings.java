package dev.npi.competingrisks.internal;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Incidence;
import dev.npi.competingrisks.ModeSurvival;
import dev.npi.core.Indication;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The answer of the {@code risks} command in words. */
final class RisksFindings {
    private static final double NEARLY_VACUOUS = 0.5;
    private static final int SHORT_CURVE = 200_000;

    private final CompetingRisks risks;
    private final List<ModeSurvival> removals;
    private final List<String> ranked;
    private final double time;

    /** Describes the risks, with {@code time} for the statements that need one. */
    RisksFindings(CompetingRisks risks, double time) {
        this.risks = risks;
        this.time = time;
        removals = risks.removalsAt(time);
        ranked = List.copyOf(risks.causes().keySet());
    }

    /** Says whether so many units are still running that the data say little about the eventual cause. */
    boolean mostlyRunning() {
        return ranked.size() > 1
                && risks.sample().censored() > risks.sample().failures()
                && risks.causedBy(ranked.get(0)).imprecision() > NEARLY_VACUOUS;
    }

    void addTo(Report.Builder report) {
        if (ranked.isEmpty()) {
            report.finding("There is no failure mode to rank. With none, survival counts as certain: allow for a mode"
                    + " with --unknown or --unobserved.");
        } else if (ranked.size() == 1) {
            report.finding("There is only one failure mode, \"" + ranked.get(0) + "\", so it causes the next failure."
                    + " If others are possible, add them with --unobserved or --unknown.");
        } else if (risks.sample().failures() == 0) {
            report.finding("No unit has failed, so the data cannot tell the modes apart.");
        } else {
            if (mostlyRunning()) {
                addIncidence(report);
            } else {
                addLeader(report);
            }
            addBestRemoval(report);
        }
    }

    private void addIncidence(Report.Builder report) {
        report.finding(
                "Most units (" + Words.count(risks.sample().censored()) + " of "
                        + Words.count(risks.sample().units())
                        + ") had not failed when last seen. They could yet fail by any"
                        + " mode, so the bounds on the eventual cause are wide. Ask instead what fails by a given time (--at).");
        Incidence first = Collections.min(
                risks.incidenceAt(time), Comparator.comparing(Incidence::bounds, ProbabilityBounds.highestFirst()));
        report.finding("Up to " + Words.number(time) + ", " + first.mode() + " ranks first: the probability that the"
                + " next unit fails from it by then is " + Words.between(first.bounds()) + ".");
    }

    private void addLeader(Report.Builder report) {
        String leader = ranked.get(0);
        Map<Indication, List<String>> behind = new EnumMap<>(Indication.class);
        for (String other : ranked.subList(1, ranked.size())) {
            behind.computeIfAbsent(risks.indication(leader, other), strength -> new ArrayList<>())
                    .add(other);
        }
        List<String> level = behind.getOrDefault(Indication.NONE, List.of());
        String probability = Words.between(risks.causedBy(leader));
        report.finding(
                level.isEmpty()
                        ? leader + " is the most likely cause of the next failure, with a probability " + probability
                                + "."
                        : "No one mode leads. The probability that " + leader + " causes the next failure is "
                                + probability + ", which does not put it ahead of " + Words.list(level) + ".");
        List<String> leads = new ArrayList<>();
        if (behind.containsKey(Indication.STRONG)) {
            leads.add("clearly ahead of " + Words.list(behind.get(Indication.STRONG)) + " (the ranges do not overlap)");
        }
        if (behind.containsKey(Indication.WEAK)) {
            leads.add("weakly ahead of " + Words.list(behind.get(Indication.WEAK)) + " (the ranges overlap)");
        }
        if (!leads.isEmpty()) {
            report.finding("It is " + String.join(", and ", leads) + ".");
        }
    }

    private void addBestRemoval(Report.Builder report) {
        ModeSurvival best = removals.get(0);
        List<String> equals = removals.stream()
                .takeWhile(removal -> ProbabilityBounds.highestFirst().compare(removal.bounds(), best.bounds()) == 0)
                .map(ModeSurvival::mode)
                .toList();
        String choice = equals.size() == 1 ? best.mode() : "any one of " + Words.list(equals);
        // For millions of times, a whole curve would cost more than all the rest, and --at gives the figure.
        String now = risks.sample().distinctTimes() > SHORT_CURVE
                ? ""
                : " (now "
                        + Words.between(
                                SurvivalCurve.ofModes(risks.sample(), ranked).at(time)) + ")";
        report.finding("For survival beyond " + Words.number(time) + ", designing out " + choice
                + " helps most: the probability would then be " + Words.between(best.bounds()) + now + ".");
    }
}
