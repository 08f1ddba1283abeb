package dev.npi.systems.internal;

import dev.npi.core.ConfidenceLimits;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.Words;
import dev.npi.systems.Improvement;
import dev.npi.systems.Outlook;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The answer of the {@code system} command in words. Each piece of advice names the figure that it rests on. */
record Findings(Question question) {
    private static final int TIMES = 3;
    /** Below this chance of failure, a sentence gives that, as survival would be a row of nines. */
    private static final double RARE = 1e-3;
    /** Below this one, a percentage is hard to read, and the tables of survival tell nothing apart. */
    private static final double REMOTE = 1e-6;

    private static final double LEAST_COMPLEMENT = 1e-12;
    private static final double EQUAL = 1e-9;

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        question.outlooks().stream().limit(TIMES).map(this::survival).forEach(sentences::add);
        sentences.add(weakPoints());
        if (question.effort.whatIfs()) {
            advise(question.chief(), sentences);
        }
        if (question.cutSets().isEmpty()) {
            sentences.add("The cut sets are left out: they are past the work limit.");
        }
        sentences.add("Types are taken as independent: a common cause of failure would make redundancy worth less.");
        return sentences;
    }

    private String survival(Outlook outlook) {
        String time = question.wording.time(outlook.time());
        String simulated = question.effort.draws() > 0 ? " (simulated)." : ".";
        return (isRare(outlook)
                        ? "The probability that the system fails by " + time + " is " + risk(outlook, outlook.failure())
                        : "The probability that the system survives beyond " + time + " is "
                                + Words.between(outlook.survival()))
                + simulated
                + question.section.confidenceLevel().stream()
                        .mapToObj(level ->
                                " For the population of such systems, the share that " + share(outlook, level) + ".")
                        .findFirst()
                        .orElse("");
    }

    /** The limits are held as shares that survive, so their complements are given only while those have digits. */
    private String share(Outlook outlook, double level) {
        ConfidenceLimits limits = question.curve().confidence(level).at(outlook.time());
        var failing = new ProbabilityBounds(1 - limits.upper(), 1 - limits.lower());
        boolean hasDigits = (failing.lower() > 0 ? failing.lower() : failing.upper()) > LEAST_COMPLEMENT;
        return isRare(outlook) && hasDigits
                ? "fails is " + risk(outlook, failing) + " (" + Words.number(100 * level) + "% confidence)"
                : "survives is " + question.wording.confidence(limits, level);
    }

    private String weakPoints() {
        List<String> single = question.system.structure().singlePointsOfFailure();
        if (!single.isEmpty()) {
            return "It has " + (single.size() == 1 ? "one single point" : Words.count(single.size()) + " single points")
                    + " of failure: " + names(single, question::component) + ".";
        }
        return "It has no single point of failure"
                + question.cutSets()
                        .map(sets ->
                                ": it takes at least " + sets.leastSize() + " failures to stop it, such as those of "
                                        + names(sets.smallest(1).get(0), question::component) + ".")
                        .orElse(".");
    }

    private void advise(Outlook outlook, List<String> sentences) {
        String when = question.times.length > 1 ? " at " + question.wording.time(outlook.time()) : "";
        List<Improvement> perfect = outlook.ifPerfect();
        if (perfect.size() > 1 && perfect.get(0).gain() > 0) {
            Improvement best = perfect.get(0);
            sentences.add("The type to improve is " + leaders(perfect, question::type) + ": if it never failed, "
                    + (best.failure().upper() == 0 ? "the system would not fail either." : effect(outlook, best, when))
                    + (isUnblemished(best.name(), outlook.time())
                            ? " Its data show no failure by then, so that gain comes only from narrower bounds."
                            : ""));
        }
        List<Improvement> doubled = outlook.ifDoubled();
        if (doubled.get(0).gain() > 0) {
            sentences.add("The component to double is " + leaders(doubled, question::component)
                    + ": with a second one in parallel, " + effect(outlook, doubled.get(0), when));
        }
        // Every unit tests all its modes, so none of them can be tested more than the others.
        if (perfect.size() > 1 && !question.system.typesAreModes()) {
            adviseTests(outlook, when, sentences);
        }
    }

    private boolean isUnblemished(String name, double time) {
        return question.dataOf(name)
                        .survival()
                        .rates()
                        .orElseThrow()
                        .optimistic(time)
                        .complement()
                == 0;
    }

    private void adviseTests(Outlook outlook, String when, List<String> sentences) {
        Map<String, Double> doubts = outlook.doubts();
        Map.Entry<String, Double> most = doubts.entrySet().iterator().next();
        double gap = isRare(outlook)
                ? outlook.failure().imprecision()
                : outlook.survival().imprecision();
        if (most.getValue() > 0 && gap > 0) {
            List<String> equals = doubts.keySet().stream()
                    .filter(type -> doubts.getOrDefault(type, 0.0) >= most.getValue() * (1 - EQUAL))
                    .toList();
            long percent = Math.round(100 * Math.min(1, most.getValue() / gap));
            sentences.add("The type to test more is " + orEqually(equals, question::type)
                    + ": the uncertainty about it makes up " + (percent == 0 ? "under 1" : Long.toString(percent))
                    + "% of the gap between the bounds" + when + ".");
        }
    }

    private static String effect(Outlook outlook, Improvement change, String when) {
        return isRare(outlook)
                ? "the chance of failure" + when + " would be " + risk(outlook, change.failure()) + "."
                : "survival" + when + " would be " + Words.between(change.survival()) + ".";
    }

    /** All chances of failure at one time are written alike, so that they can be compared. */
    private static String risk(Outlook outlook, ProbabilityBounds failure) {
        if (!isRemote(outlook)) {
            return Words.between(failure);
        }
        String least = Words.probability(failure.lower());
        String greatest = Words.probability(failure.upper());
        return least.equals(greatest) ? "about " + least : "between " + least + " and " + greatest;
    }

    private static String leaders(List<Improvement> bestFirst, UnaryOperator<String> shown) {
        Improvement best = bestFirst.get(0);
        return orEqually(
                bestFirst.stream()
                        .filter(one -> one.gain() >= best.gain() * (1 - EQUAL)
                                && one.survival().upper() >= best.survival().upper() - EQUAL)
                        .map(Improvement::name)
                        .toList(),
                shown);
    }

    private static String orEqually(List<String> names, UnaryOperator<String> shown) {
        return shown.apply(names.get(0))
                + switch (names.size()) {
                    case 1 -> "";
                    case 2 -> " (or equally " + shown.apply(names.get(1)) + ")";
                    default -> " (or equally any of " + Words.count(names.size() - 1, "other") + ")";
                };
    }

    private static String names(List<String> names, UnaryOperator<String> shown) {
        return Words.list(names.stream().map(shown).toList());
    }

    static boolean isRare(Outlook outlook) {
        return outlook.failure().upper() < RARE;
    }

    static boolean isRemote(Outlook outlook) {
        return outlook.failure().upper() < REMOTE;
    }
}
