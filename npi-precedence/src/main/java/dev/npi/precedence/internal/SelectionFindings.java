package dev.npi.precedence.internal;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Verdict;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.precedence.GroupSubset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Says what keeping only some groups is worth, and whether leaving out the others could rest on chance.
 *
 * @param ranked all the groups, with the most likely to last longest first
 * @param lastsLonger the verdicts on that group, if there are any
 */
record SelectionFindings(List<String> ranked, Supplier<List<Verdict>> lastsLonger, Wording wording) {
    private static final int NAMED = 6;

    List<String> subset(Set<String> chosen, GroupSubset subset) {
        String all = chosen.size() == 1
                ? ""
                : " The probability that " + (chosen.size() == 2 ? "both" : "all")
                        + " of their units outlive the rest is " + Words.between(subset.allLongest()) + ".";
        return List.of(
                "With one new unit from each group, the probability that the longest life is from "
                        + (chosen.size() == 1 ? "" : "among ") + wording.groups(chosen) + " is "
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

    /** A group is rightly left out if the leader clearly outlasts it. */
    private String sureness(Set<String> kept) {
        String leader = wording.group(ranked.get(0));
        if (!kept.contains(ranked.get(0))) {
            return "That leaves out " + leader + ", which heads --table shortlist.";
        }
        List<Verdict> dropped = lastsLonger.get().stream()
                .filter(verdict -> !kept.contains(verdict.over().orElseThrow()))
                .toList();
        if (dropped.isEmpty()) {
            return "With so many groups, that choice is not tested.";
        }
        Optional<Verdict> open = dropped.stream()
                .filter(verdict -> !verdict.isClear())
                .min(Comparator.comparingInt(
                        verdict -> ranked.indexOf(verdict.over().orElseThrow())));
        if (open.isEmpty()) {
            return (dropped.size() == 1 ? "The" : "Each") + " group that is left out clearly fails sooner than "
                    + leader + ".";
        }
        return "It leaves out " + wording.group(open.get().over().orElseThrow())
                + switch (open.get().outcome()) {
                    case CURVES_CROSS -> ", whose survival curve crosses that of " + leader + ".";
                    case OPPOSITE -> ", which the log-rank test ranks above " + leader + ", so look at their curves.";
                    default ->
                        ", whose place behind " + leader + " could be chance (" + VerdictSection.evidence(open.get())
                                + ").";
                };
    }
}
