package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Phrases;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A label that is taken for a failure reads like survival, as "Alive with disease" and "Did not fail" do. */
final class SurvivalLabels extends Doubt {
    private final Findings findings;

    SurvivalLabels(Evidence evidence, Findings findings) {
        super(evidence);
        this.findings = findings;
    }

    /** Returns the labels that a coding takes for failures without having been told to, among those that pass a test. */
    static List<String> assumedFailures(Coding coding, Settings settings, Predicate<String> test) {
        return settings.has(Option.UNCENSORED) || !settings.failed().isEmpty()
                ? List.of()
                : coding.failedValues().stream()
                        .filter(label -> test.test(Labels.code(label)))
                        .toList();
    }

    /** Returns the advice to take further labels for censored. */
    static Cure alsoCensored(Coding coding, List<String> labels) {
        Stream<String> already = coding.values().stream()
                .filter(label -> coding.isCensored(label) && !Vocabulary.saysCensored(Labels.code(label)));
        return Option.CENSORED.of(
                Stream.concat(labels.stream(), already).map(Labels::listed).toList());
    }

    @Override
    public Optional<Problem> weigh() {
        for (Coding coding : findings.codings()) {
            List<String> labels = assumedFailures(coding, settings, Phrases::readsLikeSurvival);
            if (!labels.isEmpty()) {
                return warning(
                        coding.column(),
                        "{} {} like survival, but {} counted as failed. If such units had not failed, use {}. If they had, list all failures with {}.",
                        Message.quoteAll(labels),
                        labels.size() == 1 ? "reads" : "read",
                        labels.size() == 1 ? "is" : "are",
                        alsoCensored(coding, labels),
                        Option.FAILED);
            }
        }
        return Optional.empty();
    }
}
