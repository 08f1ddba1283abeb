package dev.npi.precedence.internal;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Indication;
import dev.npi.core.LogRank;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The answer of the {@code compare} command in words. */
record CompareFindings(GroupedLifetimes groups, ChanceSection chance, Wording wording) {
    /** Takes the two rankings, each with its most likely group first. */
    List<String> sentences(Map<String, ProbabilityBounds> longest, Map<String, ProbabilityBounds> first) {
        List<String> sentences =
                new ArrayList<>(List.of(leader(longest, "last longest", -1), leader(first, "fail first", 1)));
        chance.verdict(wording).ifPresent(sentences::add);
        return sentences;
    }

    /** The leader of an event should have failures in excess if {@code excess} is 1, and too few if it is -1. */
    private String leader(Map<String, ProbabilityBounds> ranked, String event, int excess) {
        Map.Entry<String, ProbabilityBounds> top = ranked.entrySet().iterator().next();
        String name = wording.group(top.getKey());
        String probability = Words.between(top.getValue());
        if (ranked.values().stream()
                .skip(1)
                .anyMatch(other -> Indication.of(top.getValue(), other) == Indication.NONE)) {
            return "No one group's next unit is the most likely to " + event + ". For " + name + " the probability is "
                    + probability + ".";
        }
        return "Of one new unit from each group, that of " + name + " is the most likely to " + event
                + ", with a probability " + probability + ". " + sureness(List.copyOf(ranked.keySet()), excess);
    }

    /** Groups can differ and still have two that are alike at the top, so the leader must beat each on its own. */
    private String sureness(List<String> ranked, int excess) {
        if (ranked.size() <= LogRank.MAX_GROUPS && chance.clearTests().isEmpty()) {
            return "That lead could be chance.";
        }
        String leader = ranked.get(0);
        for (String rival : ranked.subList(1, ranked.size())) {
            LogRank test = LogRank.of(GroupedLifetimes.of(Maps.toMap(List.of(leader, rival), groups::group)));
            if (!test.rejectsAt(ChanceSection.LEVEL)) {
                return "Its lead over " + wording.group(rival) + " could be chance (" + ChanceSection.evidence(test)
                        + ").";
            }
            if (excess * test.excessFailures(leader) < 0) {
                return "The log-rank test puts it and " + wording.group(rival)
                        + " the other way round, so look at their curves: they may cross.";
            }
        }
        return "It clearly leads" + (ranked.size() > 2 ? " each of the others." : ".");
    }
}
