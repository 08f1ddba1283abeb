package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Runs;
import dev.npi.io.internal.meaning.Tallied;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column of numbers at risk says how many units there were, and the counts that are read must add up to that. */
final class AtRiskColumn extends Doubt {
    private static final Set<String> EXAMINED = Lexicon.HEADERS.words("examined");

    AtRiskColumn(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        if (time < 0 || columns.has(SURVIVORS)) {
            return Optional.empty();
        }
        return firstOf(columns.spare().filter(this::countsUnitsAtRisk), this::weigh);
    }

    private boolean countsUnitsAtRisk(int column) {
        Header header = evidence.header(column);
        boolean beside = columns.has(FAILURES)
                && (header.names(COUNT) || Tallied.SURVIVORS.isNamedBy(header) || isExamined(column));
        return (beside || Tallied.AT_RISK.isNamedBy(header))
                && evidence.values(column).couldBeCounts();
    }

    private boolean isExamined(int column) {
        Header header = evidence.header(column);
        return EXAMINED.contains(Tallied.numberOf(header).orElse(header.key())) || header.names(COUNT);
    }

    private Optional<Problem> weigh(int column) {
        var runs = new Runs(evidence);
        Profile atRisk = evidence.values(column);
        if (!evidence.sample().isComplete()) {
            return Optional.empty();
        }
        List<Integer> counts = columns.has(FAILURES)
                ? columns.counts().boxed().toList()
                : IntStream.range(0, columns.size())
                        .filter(other -> other == columns.of(COUNT)
                                || Stream.of(Tallied.FAILURES, Tallied.CENSORINGS)
                                        .anyMatch(what -> what.isNamedBy(evidence.header(other))))
                        .boxed()
                        .toList();
        double read = counts.isEmpty()
                ? atRisk.size()
                : counts.stream()
                        .flatMapToDouble(other -> evidence.values(other).numbers())
                        .sum();
        boolean cohort = runs.steps().allMatch(step -> runs.fall(atRisk, step) >= 0);
        if (!cohort && isExamined(column) && atRisk.numbers().sum() > read) {
            throw new Problem(
                    column,
                    "each row seems to be other units, of which some were found to have failed by then. That is left censoring, which is not supported. If it is something else, use {}.",
                    evidence.ignore(column));
        }
        double stated = runs.starts().mapToDouble(atRisk::number).sum();
        boolean survivors = Tallied.SURVIVORS.isNamedBy(evidence.header(column));
        if (read >= stated || !(columns.has(FAILURES) || runs.onlyFalls(atRisk))) {
            return Optional.empty();
        }
        throw new Problem(
                column,
                "it starts with {}, but {} for only {}. {} If it is something else, use {}.",
                Words.count((long) stated, "unit"),
                counts.isEmpty()
                        ? "the rows account"
                        : evidence.quoted(counts) + (counts.size() == 1 ? " accounts" : " account"),
                Words.count((long) read),
                survivors && runs.onlyFalls(atRisk)
                        ? Message.of(
                                "If it is the number left after each time, use {}.", evidence.use(SURVIVORS, column))
                        : Message.of(
                                "Give all the times of failure and of censoring, with a column for each, named by {} and {}.",
                                FAILURES,
                                WITHDRAWN),
                evidence.ignore(column));
    }
}
