package dev.npi.competingrisks;

import dev.npi.competingrisks.WeightedFailures.Gap;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Verdict;
import dev.npi.core.Verdict.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Whether the mode that ranks first truly leads each other mode.
 *
 * <pre>{@code
 * boolean sure = RiskVerdicts.of(risks).likelierCause().stream().allMatch(Verdict::isClear);
 * }</pre>
 *
 * <p>Numbers of failures do not show a lead, as censoring hides more of a late mode's. So each failure has its weight in
 * the estimate that the claim is about. Of many equal modes the first is often far from the last, so the level is divided
 * among all pairs of modes, unless the first is clear of every other. The verdicts go by the rank of the other mode, and
 * each call takes a sweep or two.
 */
public final class RiskVerdicts {
    private final CompetingRisks risks;

    private RiskVerdicts(CompetingRisks risks) {
        this.risks = risks;
    }

    /** Returns the verdicts on the modes that the next unit faces. With fewer than two, each list is empty. */
    public static RiskVerdicts of(CompetingRisks risks) {
        return new RiskVerdicts(risks);
    }

    /** Weighs "likelier-cause" for the first of {@link CompetingRisks#causes}: that it ends more units at the ages seen. */
    public List<Verdict> likelierCause() {
        return weigh(
                "likelier-cause",
                List.copyOf(risks.causes().keySet()),
                WeightedFailures.ofIncidence(risks.sample(), Double.POSITIVE_INFINITY));
    }

    /** Weighs "likelier-by-time" for the mode with the highest bounds on its incidence: that it ends more units by then. */
    public List<Verdict> likelierBy(double time) {
        List<String> ranked = risks.incidenceAt(time).stream()
                .sorted(Comparator.comparing(Incidence::bounds, ProbabilityBounds.highestFirst()))
                .map(Incidence::mode)
                .toList();
        return weigh("likelier-by-time", ranked, WeightedFailures.ofIncidence(risks.sample(), time));
    }

    /** Weighs "better-removal" for the first of {@link CompetingRisks#removalsAt}: that its removal gains more by then. */
    public List<Verdict> betterRemoval(double time) {
        List<String> ranked =
                risks.removalsAt(time).stream().map(ModeSurvival::mode).toList();
        return weigh("better-removal", ranked, WeightedFailures.ofHazard(risks.sample(), time));
    }

    private List<Verdict> weigh(String claim, List<String> ranked, WeightedFailures failures) {
        Lifetimes sample = risks.sample();
        List<Gap> gaps = ranked.stream()
                .skip(1)
                .map(rival ->
                        failures.gap(new int[] {sample.modeIndex(ranked.get(0))}, new int[] {sample.modeIndex(rival)}))
                .toList();
        boolean clearOfAll = gaps.stream().allMatch(gap -> gap.outcomeAmong(1) == Outcome.CLEAR);
        double tests = clearOfAll ? 1 : ranked.size() * (ranked.size() - 1.0) / 2;
        return IntStream.range(0, gaps.size())
                .mapToObj(i -> gaps.get(i).verdict(claim, ranked.get(0), ranked.get(i + 1), tests))
                .toList();
    }
}
