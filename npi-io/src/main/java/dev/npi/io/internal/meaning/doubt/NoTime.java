package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.END;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Ranking;
import dev.npi.io.internal.meaning.Stem;
import dev.npi.io.internal.meaning.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** No header names a time. The refusal points at the columns whose values could be one. */
final class NoTime extends Doubt {
    NoTime(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        if (time >= 0
                || columns.has(START)
                || columns.has(LOWER)
                || settings.has(Option.NEVADA)
                || settings.has(Option.ENDPOINT)
                || columns.rivals().containsKey(TIME)) {
            return Optional.empty();
        }
        if (!evidence.table().heading().headed()) {
            throw new Problem(
                    "the first row holds data, not headers. Add a row such as time,status, or name the columns by number, as in {}.",
                    Cure.of(TIME, "1").and(Cure.of(STATUS, "2")));
        }
        throw new Problem("no header names a time. {} The columns are {}.", advice(), columns.listed());
    }

    private Message advice() {
        Ranking times = candidates.times();
        List<Integer> bounds = columns.spare()
                .filter(column -> candidates.namesBound(column)
                        && evidence.values(column).isNumeric()
                        && !evidence.values(column).holdsDates())
                .boxed()
                .toList();
        boolean numbered = times.columns().stream()
                .limit(1)
                .anyMatch(column ->
                        Vocabulary.isNumber(evidence.header(column).stem().text()));
        if (!bounds.isEmpty() && (times.bestWeight() < Ranking.TELLING || numbered)) {
            return Message.of(
                    "{} may mean left or interval censoring or delayed entry. For a failure between two ages, use {}. For the age at which watching began, use {}. Otherwise name the time with {}.",
                    evidence.quoted(bounds),
                    bounds.size() == 2
                            ? Message.of(
                                    "{}", evidence.use(LOWER, bounds.get(0)).and(evidence.use(UPPER, bounds.get(1))))
                            : Message.of("{} and {}", LOWER, UPPER),
                    ENTRY,
                    TIME);
        }
        List<Integer> dates = IntStream.range(0, columns.size())
                .filter(column -> !columns.isIgnored(column))
                .filter(column -> evidence.values(column).holdsDates())
                .boxed()
                .toList();
        if (dates.size() == 2 && times.bestWeight() < Ranking.TELLING) {
            // Of dates that are written year first, the text sorts as they do. Others are taken in the order of their
            // columns.
            Profile first = evidence.values(dates.get(0));
            Profile second = evidence.values(dates.get(1));
            boolean reversed = first.rows()
                    .allMatch(row -> first.isMissing(row)
                            || (first.code(row).matches("\\d{4}.*")
                                    && first.code(row).compareTo(second.code(row)) >= 0));
            return Message.of(
                    "For the days between two dates, use {}. Otherwise name it with {}.",
                    evidence.use(START, dates.get(reversed ? 1 : 0))
                            .and(evidence.use(END, dates.get(reversed ? 0 : 1))),
                    TIME);
        }
        List<Integer> paired = times.columns().stream()
                .filter(column ->
                        candidates.statusesOf(column, Stem::isSharedBy).size() == 1)
                .sorted()
                .toList();
        if (paired.size() > 1) {
            return adviceForPairs(paired);
        }
        OptionalInt favourite = times.favourite(dates.isEmpty() ? 1 : 2);
        if (favourite.isPresent()) {
            return Message.of(
                    "If it is {}, use {}. Otherwise name another column, or two of dates with {} and {}.",
                    evidence.quoted(favourite.getAsInt()),
                    evidence.use(TIME, favourite.getAsInt()),
                    START,
                    END);
        }
        return times.bestWeight() > 1
                ? Message.of(
                        "The likeliest are {}. Name one with {}, or two columns of dates with {} and {}.",
                        evidence.quoted(times.from(times.bestWeight())),
                        TIME,
                        START,
                        END)
                : Message.of("Name it with {}, or two columns of dates with {} and {}.", TIME, START, END);
    }

    /** Clinical endpoints overlap, and are read one at a time. Other pairs are more likely the modes of one unit. */
    private Message adviceForPairs(List<Integer> paired) {
        Cure all = Cure.NONE;
        for (int column : paired) {
            int status = candidates.statusesOf(column, Stem::isSharedBy).get(0);
            all = all.and(Option.ENDPOINT.of(
                    evidence.header(column).stem().text(), evidence.name(column), evidence.name(status)));
        }
        Stem first = evidence.header(paired.get(0)).stem();
        return first.isEndpoint() || Vocabulary.isNumber(first.text())
                ? Message.of(
                        "{} each have a status. Choose one with {}, or take the first of several with {}.",
                        evidence.quoted(paired),
                        TIME,
                        Option.ENDPOINT)
                : Message.of(
                        "If each mode has a time and a status, use {}. For one alone, name its time with {}.",
                        all,
                        TIME);
    }
}
