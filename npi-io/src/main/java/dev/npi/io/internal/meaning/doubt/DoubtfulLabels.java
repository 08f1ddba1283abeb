package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.BY;
import static dev.npi.io.Role.GROUP;
import static dev.npi.io.Role.STATUS;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.meaning.Phrases;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.value.Labels;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A label may not mean what it is read as: a failure that reads like survival, the status "left", or a blank group. */
final class DoubtfulLabels extends Doubt {
    static final Set<String> OUTCOMES = Lexicon.HEADERS.words("outcomes");

    private final Findings findings;

    DoubtfulLabels(Doubts doubts, Findings findings) {
        super(doubts);
        this.findings = findings;
    }

    @Override
    void weigh() {
        if (!settings.has(Option.UNCENSORED) && settings.failed().isEmpty()) {
            findings.codings().stream().filter(coding -> coding.column() >= 0).forEach(this::weigh);
        }
        firstOf(columns.of(GROUP, BY), this::weighGroups);
        Coding coding = findings.coding();
        if (time >= 0
                && columns.has(STATUS)
                && !header(coding.column()).key().contains("cens")
                && coding.values().stream()
                        .noneMatch(value -> Labels.code(value).startsWith("right"))) {
            coding.outcomes().stream()
                    .filter(outcome -> outcome.ending == Ending.FAILED
                            && Labels.code(outcome.label).equals("left"))
                    .findFirst()
                    .ifPresent(left -> warn(new Problem(
                                    coding.column(),
                                    "{} is read as left censored: failed at some unknown age up to the time.",
                                    Message.quote(left.label))
                            .offer(
                                    Option.FAILED.of(
                                            Stream.concat(coding.failedValues().stream(), Stream.of(left.label))
                                                    .toList()),
                                    "If it happened at that time")
                            .then("If the reading is right, write \"left censored\".")));
        }
    }

    /** A printed table has each name only in the first of its rows. */
    private void weighGroups(int column) {
        Profile names = values(column);
        if (names.distinct() > 1
                && names.distinct() == names.filled()
                && 2 * names.filled() <= names.size()
                && !names.isMissing(0)) {
            warn(
                    new Problem(
                            column,
                            "each name stands in only one row, with blanks below it, which are read as a group of their own. If they belong to the name above, write it in every row."));
        }
    }

    private void weigh(Coding coding) {
        int column = coding.column();
        List<String> alive = failures(coding, Phrases::readsLikeSurvival);
        if (!alive.isEmpty()) {
            warn(problem(coding, alive, "survival"));
        }
        // Among causes, "unknown" is a failure like any other.
        boolean ofCauses =
                !columns.isStatus(column) && !OUTCOMES.contains(header(column).key());
        List<String> unknown = failures(
                coding, code -> !code.isEmpty() && Labels.isNotKnown(code) && !(ofCauses && code.startsWith("unk")));
        if (!unknown.isEmpty() && unknown.stream().allMatch(label -> label.startsWith("#"))) {
            warn(new Problem(
                    column,
                    "{} is a spreadsheet's error, but is counted as failed. Correct the formula that gave it.",
                    Message.quoteAll(unknown)));
        } else if (!unknown.isEmpty()) {
            Cure drop = columns.isStatus(column)
                    ? Option.SKIP_INCOMPLETE.of()
                    : columns.where(
                            column,
                            coding.values().stream()
                                    .filter(label -> !unknown.contains(label))
                                    .toList());
            warn(problem(coding, unknown, "a missing value").offer(ofCauses ? Cure.NONE : drop, "To drop such rows"));
        }
    }

    private static List<String> failures(Coding coding, Predicate<String> test) {
        return coding.failedValues().stream()
                .filter(label -> test.test(Labels.code(Normalizer.normalize(label, Normalizer.Form.NFKC))))
                .toList();
    }

    private static Problem problem(Coding coding, List<String> labels, String like) {
        Stream<String> already = coding.values().stream()
                .filter(label -> coding.isCensored(label) && !Vocabulary.saysCensored(Labels.code(label)));
        return new Problem(
                        coding.column(),
                        labels.size() == 1
                                ? "{} reads like {}, but is counted as failed."
                                : "{} read like {}, but are counted as failed.",
                        Message.quoteAll(labels),
                        like)
                .offer(
                        Option.CENSORED.of(Stream.concat(labels.stream(), already)
                                .map(Labels::listed)
                                .toList()),
                        "If such units had not failed")
                .then("If they had failed, list all failures with {}.", Option.FAILED);
    }
}
