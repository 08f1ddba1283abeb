package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.value.Labels;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A label that is taken for a failure reads like a missing value, as "Not Reported" and "--" do. */
final class UnknownLabels extends Doubt {
    private static final Set<String> OUTCOMES = Lexicon.HEADERS.words("outcomes");

    private final Findings findings;

    UnknownLabels(Evidence evidence, Findings findings) {
        super(evidence);
        this.findings = findings;
    }

    @Override
    public Optional<Problem> weigh() {
        return findings.codings().stream()
                .filter(coding -> coding.column() >= 0)
                .flatMap(coding -> weigh(coding).stream())
                .findFirst();
    }

    private Optional<Problem> weigh(Coding coding) {
        int column = coding.column();
        boolean ofCauses = !columns.isStatus(column)
                && !OUTCOMES.contains(evidence.header(column).key());
        // Among causes, "unknown" is a failure like any other.
        List<String> labels = SurvivalLabels.assumedFailures(
                coding,
                settings,
                code -> !code.isEmpty() && Labels.isNotKnown(code) && !(ofCauses && code.startsWith("unk")));
        if (labels.isEmpty()) {
            return Optional.empty();
        }
        Cure censor = SurvivalLabels.alsoCensored(coding, labels);
        Message advice;
        if (labels.stream().allMatch(label -> label.startsWith("#"))) {
            return warning(
                    column,
                    "{} is a spreadsheet's error, but is counted as failed. Correct the formula that gave it.",
                    Message.quoteAll(labels));
        }
        if (columns.isStatus(column)) {
            advice = Message.of(
                    "To drop such rows, use {}. If such units had not failed, use {}.",
                    Option.SKIP_INCOMPLETE.of(),
                    censor);
        } else if (ofCauses) {
            advice = Message.of("If such units had not failed, use {}.", censor);
        } else {
            Stream<String> others = coding.values().stream()
                    .filter(label -> !labels.contains(label))
                    .map(Labels::listed);
            advice = Message.of(
                    "To drop such rows, use {}. If such units had not failed, use {}.",
                    Option.WHERE.of(Stream.concat(Stream.of(evidence.name(column)), others)
                            .toList()),
                    censor);
        }
        return warning(
                column,
                "{} reads like a missing value, but is counted as failed. {} If they had, list all failures with {}.",
                Message.quoteAll(labels),
                advice,
                Option.FAILED);
    }
}
