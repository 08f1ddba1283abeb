package dev.npi.competingrisks.internal;

import dev.npi.competingrisks.BestRemoval;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Lead;
import dev.npi.competingrisks.ModeSurvival;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Says which mode it would help most to remove, by how much, at which ages, and whether that could be chance. */
record RemovalSentences(CompetingRisks risks, double time, Wording wording) {
    private static final int SHORT_CURVE = 200_000;

    /** Takes the spans of {@link CompetingRisks#bestRemovals}, which it may not need. */
    List<String> sentences(Supplier<List<BestRemoval>> spans) {
        List<ModeSurvival> removals = risks.removalsAt(time);
        ModeSurvival best = removals.get(0);
        List<String> equals = removals.stream()
                .takeWhile(removal -> ProbabilityBounds.highestFirst().compare(removal.bounds(), best.bounds()) == 0)
                .map(ModeSurvival::mode)
                .toList();
        String choice = (equals.size() == 1 ? "" : "any one of ") + wording.modes(equals);
        // For millions of times, a whole curve would cost more than all the rest, and --at gives the figure.
        String now = risks.sample().distinctTimes() > SHORT_CURVE
                ? ""
                : " (now "
                        + Words.between(SurvivalCurve.ofModes(risks.sample(), risks.modes())
                                .at(time)) + ")";
        String answer = "For survival beyond " + wording.time(time) + ", removing " + choice
                + " helps most: the probability would then be " + Words.between(best.bounds()) + now + ".";
        return equals.size() > 1
                ? List.of(answer)
                : List.of(answer, margin(best, removals.get(1)) + ages(best.mode(), spans.get()));
    }

    private String margin(ModeSurvival best, ModeSurvival next) {
        double points = 50
                * (best.bounds().lower()
                        - next.bounds().lower()
                        + best.bounds().upper()
                        - next.bounds().upper());
        String gap = points > 0
                ? "about "
                        + Words.number(BigDecimal.valueOf(points)
                                .round(new MathContext(2))
                                .doubleValue()) + " percentage points behind"
                : "about level with it";
        Lead closest = Collections.max(
                risks.leads(best.mode(), time),
                Comparator.comparingLong(Lead::rivalFailures)
                        .thenComparing(lead -> lead.over().equals(next.mode())));
        return "Removing " + wording.mode(next.mode()) + " is " + gap
                + (LeadSentences.isClear(closest, ChanceSection.LEVEL)
                        ? ", which is clearly more than chance ("
                        : ", and the order could be chance (")
                + LeadSentences.evidence(closest)
                + (closest.over().equals(next.mode()) ? "" : " for " + wording.mode(closest.over()))
                + ", up to that age).";
    }

    private String ages(String mode, List<BestRemoval> spans) {
        for (int i = 0; i < spans.size(); i++) {
            BestRemoval span = spans.get(i);
            if (span.mode().equals(mode) && span.from() <= time && time <= span.to()) {
                String to = Double.isFinite(span.to())
                        ? Words.number(span.from()) + " to " + wording.time(span.to())
                        : wording.time(span.from()) + " to the end of the data";
                return " The lead of " + wording.mode(mode) + " holds from " + to
                        + rival(spans, i - 1, mode, "; before that, it was ")
                        + rival(spans, i + 1, mode, "; after that, it is ") + ".";
            }
        }
        return " The lead of " + wording.mode(mode) + " holds at that very age only.";
    }

    private String rival(List<BestRemoval> spans, int index, String mode, String opening) {
        return index < 0 || index == spans.size() || spans.get(index).mode().equals(mode)
                ? ""
                : opening + wording.mode(spans.get(index).mode());
    }
}
