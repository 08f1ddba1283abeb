package dev.npi.competingrisks.internal;

import dev.npi.competingrisks.BestRemoval;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.ModeSurvival;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.Verdict;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Says which mode it would help most to remove, by how much, at which ages, and whether that could be chance. */
record RemovalSentences(CompetingRisks risks, double time, Wording wording) {
    private static final int SHORT_CURVE = 200_000;
    private static final double LEAST_GAP = 0.001;

    /** Takes the verdicts on the best removal and the spans of {@link CompetingRisks#bestRemovals}, if it needs them. */
    List<String> sentences(Supplier<List<Verdict>> verdicts, Supplier<List<BestRemoval>> spans) {
        if (risks.sample().timeOfFailure(1) > time) {
            return List.of("The data show no gain by " + wording.time(time) + " from removing any mode.");
        }
        if (time > risks.sample().lastTime()) {
            return List.of(
                    "The data cannot rank removals for " + wording.time(time) + ", as no unit was observed beyond "
                            + wording.time(risks.sample().lastTime()) + ".");
        }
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
                : List.of(answer, margin(best, removals.get(1), verdicts.get()) + ages(best.mode(), spans.get()));
    }

    private String margin(ModeSurvival best, ModeSurvival next, List<Verdict> verdicts) {
        double points = 50
                * (best.bounds().lower()
                        - next.bounds().lower()
                        + best.bounds().upper()
                        - next.bounds().upper());
        double shown = BigDecimal.valueOf(points).round(new MathContext(2)).doubleValue();
        String gap = shown < LEAST_GAP
                ? (shown > 0 ? "less" : "about as much")
                : "about " + Words.number(shown) + " percentage point" + (shown == 1 ? "" : "s") + " less";
        Verdict weakest = LeadSentences.weakest(verdicts);
        String rival = weakest.over().orElseThrow();
        String sureness;
        if (weakest.isClear()) {
            sureness = wording.mode(best.mode()) + " is clearly the " + (verdicts.size() == 1 ? "better" : "best")
                    + " choice" + (rival.equals(next.mode()) ? "" : ", even against " + wording.mode(rival));
        } else if (weakest.outcome() == Verdict.Outcome.OPPOSITE) {
            sureness = "the failures favour " + wording.mode(rival);
        } else {
            sureness =
                    "the order" + (rival.equals(next.mode()) ? "" : " of " + wording.modes(List.of(best.mode(), rival)))
                            + " could be chance";
        }
        return "Removing " + wording.mode(next.mode()) + " gains " + gap + ", and " + sureness + " (by that age, "
                + LeadSentences.upTo(time, risks.sample(), wording).evidence(weakest) + ").";
    }

    private String ages(String mode, List<BestRemoval> spans) {
        for (int i = 0; i < spans.size(); i++) {
            BestRemoval span = spans.get(i);
            if (span.mode().equals(mode) && span.from() <= time && time <= span.to()) {
                String to = Double.isFinite(span.to())
                        ? Wording.plain().time(span.from()) + " to " + wording.time(span.to())
                        : wording.time(span.from()) + " to the end of the data";
                Optional<String> before = rival(spans, i - 1, mode);
                Optional<String> after = rival(spans, i + 1, mode);
                return " Removing " + wording.mode(mode) + " ranks first from " + to
                        + (before.equals(after)
                                ? clause("before and after", before)
                                : clause("before", before) + clause("after", after))
                        + ".";
            }
        }
        return " Removing " + wording.mode(mode) + " ranks first only at exactly that age.";
    }

    private String clause(String when, Optional<String> rival) {
        return rival.map(mode -> "; " + when + " that, " + wording.mode(mode) + " does")
                .orElse("");
    }

    private static Optional<String> rival(List<BestRemoval> spans, int index, String mode) {
        return index < 0 || index == spans.size()
                ? Optional.empty()
                : Optional.of(spans.get(index).mode()).filter(other -> !other.equals(mode));
    }
}
