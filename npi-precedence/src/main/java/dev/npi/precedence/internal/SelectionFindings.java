package dev.npi.precedence.internal;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.LogRank;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.precedence.GroupSubset;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Says what keeping only some groups is worth, and whether leaving out the others could rest on chance.
 *
 * @param ranked all the groups, with the most likely to last longest first
 */
record SelectionFindings(GroupedLifetimes groups, List<String> ranked, Wording wording) {
    private static final int NAMED = 6;

    List<String> subset(Set<String> chosen, GroupSubset subset) {
        String all = chosen.size() == 1
                ? ""
                : " The probability that " + (chosen.size() == 2 ? "both" : "all")
                        + " of their units outlive the rest is " + Words.between(subset.allLongest()) + ".";
        return List.of(
                "Of one new unit from each group, the one that lasts longest is from "
                        + (chosen.size() == 1 ? "" : "among ") + wording.groups(chosen) + " with a probability "
                        + Words.between(subset.includesLongest()) + "." + all,
                sureness(chosen));
    }

    /** Names the shortest list that is more likely right than not. Of a list of one, the leader's sentence speaks. */
    List<String> shortlist(Map<String, ProbabilityBounds> shortlist) {
        List<ProbabilityBounds> bounds = List.copyOf(shortlist.values());
        // A bound of exactly a half is common, and rounding must not carry it over.
        int size = 1
                + (int) bounds.stream()
                        .takeWhile(list -> list.lower() <= 0.5 + 1e-12)
                        .count();
        if (size == 1) {
            return List.of();
        }
        String opening = "For better than even odds of keeping the group whose next unit lasts longest, ";
        if (size == ranked.size()) {
            return List.of(opening + "these data call for a shortlist of all " + Words.count(size) + ".");
        }
        List<String> kept = ranked.subList(0, size);
        String names = size <= NAMED ? wording.groups(kept) : "the first " + size + " groups of --table shortlist";
        return List.of(opening + "shortlist " + names + ": the probability is " + Words.between(bounds.get(size - 1))
                + ". " + sureness(Set.copyOf(kept)));
    }

    /**
     * A group is rightly left out if it is behind the leader. Of many equal groups the first will often be well
     * ahead of the last, so the level is divided among all pairs.
     */
    private String sureness(Set<String> kept) {
        String leader = ranked.get(0);
        if (!kept.contains(leader)) {
            return "That leaves out " + wording.group(leader) + ", which heads --table shortlist.";
        }
        long pairs = ranked.size() * (ranked.size() - 1L) / 2;
        List<String> dropped =
                ranked.stream().filter(name -> !kept.contains(name)).toList();
        for (String rival : dropped) {
            LogRank test = LogRank.of(GroupedLifetimes.of(Maps.toMap(List.of(leader, rival), groups::group)));
            String leftOut = "It leaves out " + wording.group(rival);
            if (!test.rejectsAt(ChanceSection.LEVEL / pairs)) {
                boolean smallAlone = pairs > 1 && test.pValue() <= ChanceSection.LEVEL;
                return leftOut + ", whose place behind " + wording.group(leader) + " could be chance ("
                        + ChanceSection.evidence(test)
                        + (smallAlone ? ", for one of " + Words.count(pairs, "pair") : "")
                        + ").";
            }
            if (test.excessFailures(leader) > 0) {
                return leftOut + ", which the log-rank test puts ahead of " + wording.group(leader)
                        + ", so look at their curves: they may cross.";
            }
        }
        return (dropped.size() == 1 ? "The" : "Each") + " group that is left out clearly fails sooner than "
                + wording.group(leader) + ".";
    }
}
