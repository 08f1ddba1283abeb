package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.STATUS;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Coding;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.value.Labels;
import java.util.Optional;
import java.util.stream.Stream;

/** The status "left" is read as left censoring, but a customer or an employee may simply have left at that time. */
final class LeftAsEvent extends Doubt {
    private final Coding coding;

    LeftAsEvent(Evidence evidence, Findings findings) {
        super(evidence);
        coding = findings.coding();
    }

    @Override
    public Optional<Problem> weigh() {
        if (time < 0
                || !columns.has(STATUS)
                || evidence.header(coding.column()).key().contains("cens")
                || coding.values().stream().anyMatch(value -> Labels.code(value).startsWith("right"))) {
            return Optional.empty();
        }
        return coding.outcomes().stream()
                .filter(outcome -> outcome.ending == Outcome.Ending.FAILED
                        && Labels.code(outcome.label).equals("left"))
                .findFirst()
                .flatMap(left -> warning(
                        coding.column(),
                        "{} is read as left censored: failed at some unknown age up to the time. If it happened at that time, use {}. If the reading is right, write \"left censored\".",
                        Message.quote(left.label),
                        Option.FAILED.of(Stream.concat(coding.failedValues().stream(), Stream.of(left.label))
                                .toList())));
    }
}
