package dev.npi.precedence.internal;

import dev.npi.core.GroupVerdicts;
import dev.npi.core.Indication;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Verdict;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The answer of the {@code compare} command in words, and the verdicts from which they are made.
 *
 * @param longest the groups, with the most likely to last longest first
 * @param first the groups, with the most likely to fail first first
 */
record CompareFindings(
        Map<String, ProbabilityBounds> longest,
        Map<String, ProbabilityBounds> first,
        ChanceSection chance,
        Wording wording) {
    /** Returns the verdicts on the group most likely to last longest. There are none if the groups are too many. */
    List<Verdict> lastsLonger() {
        return chance.groupVerdicts().map(all -> all.lastsLonger(top(longest))).orElse(List.of());
    }

    List<Verdict> verdicts() {
        return Stream.concat(chance.verdicts().stream(), lastsLonger().stream()).toList();
    }

    /** Of two groups, the one that lasts longer is all that there is to say. */
    List<String> sentences() {
        Optional<GroupVerdicts> differing =
                chance.groupVerdicts().filter(all -> all.groupsDiffer().isClear());
        boolean several = longest.size() > 2;
        List<String> sentences = new ArrayList<>();
        String lead = differing.isPresent() && (several || lastsLonger().get(0).outcome() == Verdict.Outcome.OPPOSITE)
                ? " " + VerdictSection.ofGroup(lastsLonger(), wording)
                : "";
        sentences.add(
                "With one new unit from each group, " + (several ? leader(longest, "last longest") : ofTwo()) + lead);
        if (several) {
            String other = differing
                    .flatMap(all -> all.failsSooner().get(0).subject())
                    .filter(worst -> hasLeader(first) && !worst.equals(top(first)))
                    .map(worst ->
                            " Over all ages, though, " + wording.group(worst) + " has the greatest excess of failures.")
                    .orElse("");
            sentences.add("Of the same units, " + leader(first, "fail first") + other);
        }
        sentences.add(chance.verdict(wording).orElse("That ranking is not tested, and could be chance."));
        return sentences;
    }

    private String leader(Map<String, ProbabilityBounds> ranked, String event) {
        String name = wording.group(top(ranked));
        String probability = Words.between(ranked.values().iterator().next()) + ".";
        return hasLeader(ranked)
                ? "the one from " + name + " is the most likely to " + event + ": the probability is " + probability
                : "none stands out as the most likely to " + event + ". For " + name + " the probability is "
                        + probability;
    }

    private String ofTwo() {
        return "the probability that the one from " + wording.group(top(longest)) + " lasts longer is "
                + Words.between(longest.values().iterator().next()) + ".";
    }

    private static boolean hasLeader(Map<String, ProbabilityBounds> ranked) {
        ProbabilityBounds top = ranked.values().iterator().next();
        return ranked.values().stream().skip(1).noneMatch(other -> Indication.of(top, other) == Indication.NONE);
    }

    private static String top(Map<String, ProbabilityBounds> ranked) {
        return ranked.keySet().iterator().next();
    }
}
