package dev.npi.competingrisks.internal;

import com.google.common.base.Suppliers;
import dev.npi.competingrisks.BestRemoval;
import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.RiskVerdicts;
import dev.npi.core.Indication;
import dev.npi.core.Verdict;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** The answer of the {@code risks} command in words, and the verdicts from which they are made. */
final class RisksFindings {
    private static final double NEARLY_VACUOUS = 0.5;
    private static final int LONG_SWEEP = 1_000_000;
    private static final int MANY_FAILURES = 4_000_000;

    private final CompetingRisks risks;
    private final long running;
    private final DoubleSupplier time;
    private final IncidenceSentence shares;
    private final Wording wording;
    private final Supplier<List<Verdict>> cause;
    private final Supplier<List<Verdict>> causeByTime;
    private final Supplier<List<Verdict>> removal;

    /**
     * Works out nothing yet.
     *
     * @param running the units that were censored in the data, before any mode was removed
     * @param time the time for the statements that need one
     */
    RisksFindings(CompetingRisks risks, long running, DoubleSupplier time, OptionalDouble level, Wording wording) {
        this.risks = risks;
        this.running = running;
        this.time = time;
        this.wording = wording;
        shares = new IncidenceSentence(risks, level, wording);
        var verdicts = RiskVerdicts.of(risks);
        cause = Suppliers.memoize(verdicts::likelierCause);
        causeByTime = Suppliers.memoize(() -> verdicts.likelierBy(time.getAsDouble()));
        removal = Suppliers.memoize(() -> verdicts.betterRemoval(time.getAsDouble()));
    }

    /** Says whether so many units show no failure that the data say little about the eventual cause. */
    boolean mostlyRunning() {
        return risks.modes().size() > 1
                && risks.sample().censored() > risks.sample().failures()
                && risks.causes().values().iterator().next().imprecision() > NEARLY_VACUOUS;
    }

    List<Verdict> likelierCause() {
        return cause.get();
    }

    List<Verdict> verdicts() {
        List<Verdict> verdicts = new ArrayList<>(cause.get());
        if (risks.sample().failures() > 0) {
            verdicts.addAll(mostlyRunning() ? causeByTime.get() : List.of());
            verdicts.addAll(removal.get());
        }
        return verdicts;
    }

    List<String> sentences() {
        if (risks.modes().isEmpty()) {
            return List.of("There is no failure mode to rank. With none, survival counts as certain, which no test can"
                    + " show: allow for a mode with --unknown or --unobserved.");
        }
        if (risks.modes().size() == 1) {
            return List.of("There is only one failure mode, \"" + wording.label(NameKind.MODE, leader())
                    + "\", so it causes the next failure. If others are possible, add them with --unobserved or"
                    + " --unknown.");
        }
        if (risks.sample().failures() == 0) {
            return List.of("No unit has failed" + (running < risks.sample().units() ? " from a mode that is left" : "")
                    + ", so the data cannot tell the modes apart.");
        }
        Supplier<List<String>> leader = begin(() -> mostlyRunning() ? byTime(time.getAsDouble()) : eventually());
        Supplier<List<BestRemoval>> spans = begin(risks::bestRemovals);
        List<String> removing = new RemovalSentences(risks, time.getAsDouble(), wording).sentences(removal, spans);
        List<String> sentences = new ArrayList<>(leader.get());
        sentences.addAll(removing);
        return sentences;
    }

    /** Starts a long sweep on another thread. A short one is left until it is needed. */
    private <T> Supplier<T> begin(Supplier<T> sweep) {
        return risks.sample().distinctTimes() > LONG_SWEEP ? CompletableFuture.supplyAsync(sweep)::join : sweep;
    }

    private String leader() {
        return risks.causes().keySet().iterator().next();
    }

    private List<String> byTime(double time) {
        long removed = risks.sample().censored() - running;
        String why = "Most units (" + Words.count(risks.sample().censored()) + " of "
                + Words.count(risks.sample().units()) + ") "
                + (removed == 0
                        ? "had not failed when last seen"
                        : "show no failure from the modes that are left (" + Words.count(removed)
                                + " failed from a removed mode, and " + Words.count(running)
                                + " had not failed when last seen)")
                + ", so the data say little about what fails in the end. Choose another age with --at.";
        if (risks.sample().timeOfFailure(1) > time) {
            return List.of("Nothing had failed by " + wording.time(time) + ", so no mode ranks first.", why);
        }
        String first = causeByTime.get().get(0).subject().orElseThrow();
        return List.of(
                "Up to " + wording.time(time) + ", " + wording.mode(first)
                        + " ranks first: the probability that the next unit fails from it by then is "
                        + Words.between(risks.incidence(first, time).bounds()) + "."
                        + shares.ofPopulation(first, time),
                LeadSentences.upTo(time, risks.sample(), wording).of(causeByTime.get(), "Up to that age, it is"),
                why);
    }

    private List<String> eventually() {
        String leader = leader();
        List<String> equals = risks.causes().keySet().stream()
                .skip(1)
                .filter(other -> risks.indication(leader, other) == Indication.NONE)
                .toList();
        // With so many failures, sampling noise is below the last digit shown, and is not worth a sweep.
        boolean many = Math.min(risks.sample().failures(), risks.sample().distinctTimes()) > MANY_FAILURES;
        String probability = Words.between(risks.causedBy(leader)) + "."
                + (many ? "" : shares.ofPopulation(leader, Double.POSITIVE_INFINITY));
        String leads = new LeadSentences(risks.sample()::failures, wording)
                .of(cause.get(), risks.sample().censored() > 0 ? "At the ages seen, it is" : "It is");
        if (equals.isEmpty()) {
            return List.of(
                    "The most likely cause of the next failure is " + wording.mode(leader) + ": the probability is "
                            + probability,
                    leads);
        }
        String answer = "The bounds do not rank " + wording.mode(leader) + " above " + wording.modes(equals)
                + ". The probability that it causes the next failure is " + probability;
        return cause.get().stream().anyMatch(Verdict::isClear) ? List.of(answer, leads) : List.of(answer);
    }
}
