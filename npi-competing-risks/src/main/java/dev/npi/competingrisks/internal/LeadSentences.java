package dev.npi.competingrisks.internal;

import dev.npi.core.Lifetimes;
import dev.npi.core.Verdict;
import dev.npi.core.Verdict.Outcome;
import dev.npi.core.spi.VerdictSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Says which of a mode's leads are clear, and which could be chance.
 *
 * @param failures counts a mode's failures at the ages in question
 */
record LeadSentences(ToLongFunction<String> failures, Wording wording) {
    static LeadSentences upTo(double time, Lifetimes sample, Wording wording) {
        long[] failures = sample.failuresUpTo(time);
        return new LeadSentences(mode -> failures[sample.modeIndex(mode)], wording);
    }

    /** Returns the first verdict that is not clear, or else the one with the greatest p-value. */
    static Verdict weakest(List<Verdict> verdicts) {
        return verdicts.stream()
                .filter(verdict -> !verdict.isClear())
                .findFirst()
                .orElseGet(() -> Collections.max(verdicts, Comparator.comparingDouble(Verdict::pValue)));
    }

    /** Returns "17 failures from seal against 7 from shaft; sign test p = 0.064". */
    static String evidence(long own, String subject, long other, String over, Verdict verdict) {
        return Words.count(own, "failure") + " from " + subject + " against " + Words.count(other) + " from " + over
                + "; " + VerdictSection.evidence(verdict);
    }

    /**
     * Describes one mode's leads over all others.
     *
     * @param opening begins a sentence on clear leads with the ages for which they hold, as "Up to that age, it is"
     */
    String of(List<Verdict> verdicts, String opening) {
        List<Verdict> clear = verdicts.stream().filter(Verdict::isClear).toList();
        if (clear.size() == verdicts.size()) {
            Verdict closest = weakest(clear);
            return opening + " clearly a likelier cause than " + (clear.size() == 1 ? "" : "any other, even ")
                    + rivals(List.of(closest)) + " (" + evidence(closest) + ")." + fewer(clear);
        }
        List<String> sentences = new ArrayList<>();
        List<Verdict> opposite = verdicts.stream()
                .filter(verdict -> verdict.outcome() == Outcome.OPPOSITE)
                .toList();
        if (!opposite.isEmpty()) {
            sentences.add("But with censoring allowed for, the failures favour " + rivals(opposite) + " ("
                    + evidence(opposite.get(0)) + ").");
        }
        List<Verdict> open = verdicts.stream()
                .filter(verdict -> !verdict.isClear() && verdict.outcome() != Outcome.OPPOSITE)
                .toList();
        if (!open.isEmpty()) {
            sentences.add("Its lead over " + rivals(open) + " could be chance (" + evidence(open.get(0)) + ").");
        }
        if (!clear.isEmpty()) {
            sentences.add(opening + " clearly a likelier cause than " + rivals(clear) + "." + fewer(clear));
        }
        return String.join(" ", sentences);
    }

    String evidence(Verdict verdict) {
        String subject = verdict.subject().orElseThrow();
        String over = verdict.over().orElseThrow();
        return evidence(
                failures.applyAsLong(subject),
                wording.mode(subject),
                failures.applyAsLong(over),
                wording.mode(over),
                verdict);
    }

    /** Explains a clear lead that the bare counts seem to deny. */
    private String fewer(List<Verdict> clear) {
        boolean fewer = clear.stream()
                .anyMatch(verdict -> failures.applyAsLong(verdict.subject().orElseThrow())
                        <= failures.applyAsLong(verdict.over().orElseThrow()));
        return fewer ? " Its failures count for more, as they come later, after more units had been censored." : "";
    }

    private String rivals(List<Verdict> verdicts) {
        return wording.modes(
                verdicts.stream().map(verdict -> verdict.over().orElseThrow()).toList());
    }
}
