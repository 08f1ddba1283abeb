package dev.npi.competingrisks.internal;

import com.google.common.collect.Maps;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Incidence;
import dev.npi.core.ModeVerdicts;
import dev.npi.core.Verdict;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The answer of the {@code incidence} command in words.
 *
 * @param modes the commonest first
 */
record IncidenceFindings(
        Map<String, CompetingRisks> groups, List<String> modes, double time, OptionalDouble level, Wording wording) {
    private static final int MODES_IN_WORDS = 3;
    private static final int MODES_IN_CAPTION = 4;
    private static final int GROUPS_IN_WORDS = 4;

    /** Returns the words for the chart: Gray's p-value for each of the first panels. */
    Optional<String> caption(ModeVerdicts tests) {
        List<String> some = tests.incidenceDiffers().stream()
                .limit(MODES_IN_CAPTION)
                .map(test -> Words.pValue(test.pValue()) + " for " + wording.mode(mode(test)))
                .toList();
        return some.isEmpty() ? Optional.empty() : Optional.of("Gray's test:  " + Words.list(some));
    }

    /** Of several groups, it speaks of the modes in which they clearly differ, and then of the commonest. */
    List<String> sentences(ModeVerdicts tests, ChanceSection rates) {
        if (modes.isEmpty()) {
            return List.of(
                    "No unit has failed, so there is no incidence to report. Use the survival command for such data.");
        }
        if (groups.size() == 1) {
            CompetingRisks risks = groups.values().iterator().next();
            return modes.stream()
                    .limit(MODES_IN_WORDS)
                    .map(mode -> event(mode)
                            + Words.between(risks.incidence(mode, time).bounds()) + "."
                            + new IncidenceSentence(risks, level, wording).ofPopulation(mode, time))
                    .toList();
        }
        Map<String, Verdict> verdicts = Maps.uniqueIndex(tests.incidenceDiffers(), IncidenceFindings::mode);
        List<String> clear =
                List.copyOf(Maps.filterValues(verdicts, Verdict::isClear).keySet());
        List<String> sentences = new ArrayList<>();
        List<String> told = Stream.concat(clear.stream(), modes.stream())
                .distinct()
                .limit(Math.min(MODES_IN_WORDS, Math.max(2, clear.size())))
                .toList();
        told.forEach(mode -> sentences.add(event(mode) + inGroups(mode) + "."
                + Optional.ofNullable(verdicts.get(mode))
                        .filter(verdict -> isTested(mode, tests))
                        .map(IncidenceFindings::sureness)
                        .orElse("")));
        if (clear.size() > MODES_IN_WORDS) {
            sentences.add("The groups also clearly differ in the incidence of "
                    + wording.modes(clear.subList(MODES_IN_WORDS, clear.size())) + ".");
        }
        List<String> rest = modes.stream()
                .filter(mode -> !told.contains(mode) && !clear.contains(mode) && isTested(mode, tests))
                .toList();
        if (!rest.isEmpty()) {
            sentences.add("The differences in the incidence of " + wording.modes(rest) + " could be chance.");
        }
        String why = rates.clearTests().keySet().equals(Set.copyOf(clear))
                ? ""
                : " A rate is among the units still at risk, while incidence also depends on how many units"
                        + " other modes end first.";
        rates.verdict(wording).ifPresent(verdict -> sentences.add(verdict + why));
        return sentences;
    }

    private static boolean isTested(String mode, ModeVerdicts tests) {
        return tests.grays().containsKey(mode) && tests.grays().get(mode).degrees() > 0;
    }

    private String event(String mode) {
        return "The probability that the next unit fails" + (modes.size() == 1 ? "" : " from " + wording.mode(mode))
                + " by " + wording.time(time) + " is ";
    }

    private String inGroups(String mode) {
        List<Map.Entry<String, Incidence>> all = groups.entrySet().stream()
                .map(group -> Map.entry(group.getKey(), group.getValue().incidence(mode, time)))
                .toList();
        if (all.size() <= GROUPS_IN_WORDS) {
            List<String> each = all.stream().map(this::inGroup).toList();
            return String.join(", ", each.subList(0, each.size() - 1)) + ", and " + each.get(each.size() - 1);
        }
        Comparator<Map.Entry<String, Incidence>> estimate = Map.Entry.<String, Incidence>comparingByValue(
                        Comparator.comparingDouble(Incidence::aalenJohansen))
                .thenComparing(Map.Entry::getKey);
        return inGroup(Collections.max(all, estimate)) + ", the highest of the " + Words.count(all.size(), "group")
                + ", and " + inGroup(Collections.min(all, estimate)) + ", the lowest";
    }

    private String inGroup(Map.Entry<String, Incidence> group) {
        return Words.between(group.getValue().bounds()) + " for " + wording.group(group.getKey());
    }

    private static String sureness(Verdict verdict) {
        return " Over all ages, the "
                + (verdict.isClear() ? "groups clearly differ in this incidence" : "difference could be chance") + " ("
                + VerdictSection.evidence(verdict) + ").";
    }

    private static String mode(Verdict verdict) {
        return verdict.mode().orElseThrow();
    }
}
