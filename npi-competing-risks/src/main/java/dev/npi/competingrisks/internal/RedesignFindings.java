package dev.npi.competingrisks.internal;

import com.google.common.collect.Maps;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Redesign;
import dev.npi.competingrisks.Redesign.Plan;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Verdict;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The answer of the {@code redesign} command in words.
 *
 * @param onlyFailed whether the choice was narrowed to the modes that had failed by the time
 */
record RedesignFindings(
        CompetingRisks risks,
        Redesign redesign,
        boolean onlyFailed,
        double time,
        Optional<Double> budget,
        OptionalDouble level,
        Wording wording) {
    /** With fewer failures than this, the 95% limits for a mode's rate are more than ninefold apart. */
    private static final int FEW = 5;

    List<String> warnings() {
        return isBeyondData()
                ? List.of("The data cannot rank plans for " + wording.time(time) + ", as no unit was observed beyond "
                        + wording.time(risks.sample().lastTime()) + ". After that, the lower bound on survival is 0"
                        + " while any mode is left. Choose an earlier age with --at.")
                : List.of();
    }

    List<Verdict> verdicts() {
        return isBeyondData()
                ? List.of()
                : redesign.strongestRival().map(Redesign.Rival::verdict).stream()
                        .toList();
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>(advice());
        if (onlyFailed && !isBeyondData()) {
            sentences.add("The last plan of the table removes only modes that had not failed by then. That narrows the"
                    + " bounds, but the data show no gain from it.");
        }
        return sentences;
    }

    private List<String> advice() {
        Plan now = redesign.plans().get(0);
        Plan best = redesign.bestPlan();
        String within = budget.map(limit -> "Within the budget of " + Words.number(limit))
                .orElse("With no limit on cost (--budget)");
        String probability = "The probability that the next unit survives beyond " + wording.time(time);
        if (isBeyondData() || best.modes().isEmpty()) {
            String verdict = isBeyondData()
                    ? "No plan can be recommended for that age. "
                    : within
                            + (onlyFailed
                                    ? ", no plan removes a mode that had failed by " + wording.time(time)
                                            + ", so none is recommended. "
                                    : ", no plan does better than doing nothing. ");
            return List.of(verdict + probability + " is " + Words.between(now.survival()) + "." + ofPopulation(now));
        }
        List<String> sentences = new ArrayList<>();
        sentences.add(within + ", the best plan" + (onlyFailed ? " for modes that had failed" : "") + " is to remove "
                + inFull(best.modes()) + ", at a cost of "
                + Words.number(best.cost()) + ". " + probability + " would then be " + Words.between(best.survival())
                + " (now " + Words.between(now.survival()) + ")." + ofPopulation(best));
        if (best.modes().size() == risks.modes().size()) {
            sentences.add("That plan leaves no mode, so survival counts as certain, which no data can show.");
        }
        redesign.strongestRival().ifPresent(rival -> sentences.add(against(best, rival)));
        fewFailures(best).ifPresent(sentences::add);
        sentences.add("If the modes are not independent, which such data can never rule out, the probability"
                + " could be " + Words.between(best.ifDependent()) + ": at worst the plan gains nothing.");
        return sentences;
    }

    private boolean isBeyondData() {
        return time > risks.sample().lastTime();
    }

    private String ofPopulation(Plan plan) {
        if (level.isEmpty()) {
            return "";
        }
        ConfidenceLimits limits = risks.without(ModeOptions.array(plan.modes()))
                .survival()
                .confidence(level.getAsDouble())
                .at(time);
        return " For the population, the share " + (plan.modes().isEmpty() ? "is " : "would be ")
                + wording.confidence(limits, level.getAsDouble()) + ".";
    }

    /** Only the modes that the two plans do not share can tell them apart. */
    private String against(Plan best, Redesign.Rival strongest) {
        Plan rival = strongest.plan();
        Plan own = apart(best, rival);
        Plan other = apart(rival, best);
        String swap = wording.modes(other.modes()) + " in place of " + wording.modes(own.modes());
        String cost = ", at a cost of " + Words.number(rival.cost());
        if (ProbabilityBounds.highestFirst().compare(best.survival(), rival.survival()) == 0) {
            return "A plan with " + swap + " is just as good" + cost + ".";
        }
        Verdict verdict = strongest.verdict();
        String evidence = " (by that age, "
                + LeadSentences.evidence(
                        own.failures(),
                        wording.modes(own.modes()),
                        other.failures(),
                        wording.modes(other.modes()),
                        verdict)
                + ").";
        return switch (verdict.outcome()) {
            case CLEAR -> "It is clearly better than the closest rival found, which has " + swap + evidence;
            case OPPOSITE -> "But the failures favour a plan with " + swap + cost + evidence;
            default -> "Its lead over a plan with " + swap + cost + ", could be chance" + evidence;
        };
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
                + (few.containsValue(0L) ? " Removing a mode with none only narrows the bounds." : ""));
    }

    /** A plan is of no use with some of its modes left unnamed, as they are in other long lists. */
    private String inFull(List<String> modes) {
        List<String> names = modes.stream().map(wording::mode).toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
