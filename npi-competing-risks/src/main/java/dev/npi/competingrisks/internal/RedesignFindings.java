package dev.npi.competingrisks.internal;

import com.google.common.collect.Maps;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Lead;
import dev.npi.competingrisks.Redesign;
import dev.npi.competingrisks.Redesign.Plan;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.ChanceSection;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The answer of the {@code redesign} command in words. */
record RedesignFindings(
        CompetingRisks risks,
        Redesign redesign,
        double time,
        Optional<Double> budget,
        OptionalDouble level,
        Wording wording) {
    /** With fewer failures than this, the 95% limits for a mode's rate are more than ninefold apart. */
    private static final int FEW = 5;

    List<String> warnings() {
        return isBeyondData()
                ? List.of("The data cannot rank plans for " + wording.time(time) + ", as no unit was watched beyond "
                        + wording.time(risks.sample().lastTime()) + ". After that, the lower bound on survival is 0"
                        + " while any mode is left. Choose an earlier age with --at.")
                : List.of();
    }

    List<String> sentences() {
        Plan now = redesign.plans().get(0);
        Plan best = redesign.bestPlan();
        String within = budget.map(limit -> "Within the budget of " + Words.number(limit))
                .orElse("With no limit on cost (--budget)");
        String probability = "The probability that the next unit survives beyond " + wording.time(time);
        if (isBeyondData() || best.modes().isEmpty()) {
            String verdict = isBeyondData()
                    ? "No plan can be recommended for that age. "
                    : within + ", no plan does better than doing nothing. ";
            return List.of(
                    verdict + probability + " is " + Words.between(now.survival()) + "." + ofAllUnits(now, "does"));
        }
        List<String> sentences = new ArrayList<>();
        sentences.add(within + ", the best plan is to remove " + inFull(best.modes()) + ", at a cost of "
                + Words.number(best.cost()) + ". " + probability + " would then be " + Words.between(best.survival())
                + " (now " + Words.between(now.survival()) + ")." + ofAllUnits(best, "would"));
        if (best.modes().size() == risks.modes().size()) {
            sentences.add("That plan leaves no mode, so survival counts as certain, which no data can show.");
        }
        redesign.closestRival().ifPresent(rival -> sentences.add(against(best, rival)));
        fewFailures(best).ifPresent(sentences::add);
        sentences.add("If the modes are not independent, which such data can never rule out, the plan could bring"
                + " a probability " + Words.between(best.ifDependent()) + ": at worst it gains nothing.");
        return sentences;
    }

    private boolean isBeyondData() {
        return time > risks.sample().lastTime();
    }

    private String ofAllUnits(Plan plan, String verb) {
        if (level.isEmpty()) {
            return "";
        }
        ConfidenceLimits limits = risks.without(ModeOptions.array(plan.modes()))
                .survival()
                .confidence(level.getAsDouble())
                .at(time);
        return " Of all such units, the share that " + verb + " is " + wording.confidence(limits, level.getAsDouble())
                + ".";
    }

    /** Only the modes that the two plans do not share can tell them apart. */
    private String against(Plan best, Plan rival) {
        Plan own = apart(best, rival);
        Plan other = apart(rival, best);
        String swap = wording.modes(other.modes()) + " in place of " + wording.modes(own.modes());
        String cost = ", at a cost of " + Words.number(rival.cost());
        if (ProbabilityBounds.highestFirst().compare(best.survival(), rival.survival()) == 0) {
            return "A plan with " + swap + " is just as good" + cost + ".";
        }
        var lead = new Lead("best", "rival", own.failures(), other.failures());
        String evidence = " (" + LeadSentences.evidence(lead) + ", up to that age).";
        return LeadSentences.isClear(lead, ChanceSection.LEVEL)
                ? "It is clearly ahead of the closest rival found, which has " + swap + evidence
                : "Its lead over a plan with " + swap + cost + ", could be chance" + evidence;
    }

    private Plan apart(Plan plan, Plan from) {
        return redesign.plan(plan.modes().stream()
                .filter(mode -> !from.modes().contains(mode))
                .toList());
    }

    private Optional<String> fewFailures(Plan plan) {
        Map<String, Long> few = Maps.filterValues(
                Maps.toMap(plan.modes(), mode -> redesign.plan(List.of(mode)).failures()), count -> count < FEW);
        if (few.isEmpty()) {
            return Optional.empty();
        }
        List<String> counts = few.entrySet().stream()
                .map(mode -> (mode.getValue() == 0 ? "none" : mode.getValue()) + " from " + wording.mode(mode.getKey()))
                .toList();
        return Optional.of((few.size() == plan.modes().size() ? "The plan" : "Part of the plan")
                + " rests on very few failures up to that age: " + Words.list(counts) + "."
                + (few.containsValue(0L) ? " Removing a mode with none only lessens doubt." : ""));
    }

    /** A plan is of no use with some of its modes left unnamed, as they are in other long lists. */
    private String inFull(List<String> modes) {
        List<String> names = modes.stream().map(wording::mode).toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
