package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.END;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;

import com.google.common.collect.Iterables;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Ranking;
import dev.npi.io.internal.meaning.Relations;
import dev.npi.io.internal.meaning.Stem;
import dev.npi.io.internal.meaning.UnitIds;
import dev.npi.io.internal.meaning.Vocabulary;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** No header names a time. The refusal offers the columns whose values could be one, or could bound one. */
final class NoTime extends Doubt {
    private static final int MOST_OFFERS = 3;

    NoTime(Doubts doubts) {
        super(doubts);
    }

    @Override
    void weigh() {
        if (time >= 0
                || columns.has(END)
                || columns.has(LOWER)
                || settings.has(Option.NEVADA)
                || settings.has(Option.ENDPOINT)
                || columns.rivals().containsKey(TIME)) {
            return;
        }
        Ranking times = candidates.times();
        var problem = new Problem(
                evidence.table().heading().headed()
                        ? "no header names a time."
                        : "the first row holds data, not headers.");
        if (times.bestWeight() < Ranking.TELLING) {
            problem = withDates(problem);
        }
        if (times.bestWeight() < Ranking.TELLING
                || Vocabulary.isNumber(header(times.columns().get(0)).stem().text())) {
            problem = withBounds(problem);
        }
        problem = withEndpoints(problem, times);
        List<Integer> best = times.from(times.bestWeight());
        for (int column : best.size() > MOST_OFFERS && times.bestWeight() == 1
                ? List.<Integer>of()
                : Iterables.limit(best, MOST_OFFERS)) {
            problem = problem.offer(evidence.use(TIME, column), "If the time is {}", evidence.quoted(column));
        }
        throw problem.then(
                "{} names any column, and {} and {} two of dates. The columns are {}.",
                TIME,
                START,
                END,
                columns.listed());
    }

    private Problem withDates(Problem problem) {
        int[] dates =
                columns.free().filter(column -> values(column).holdsDates()).toArray();
        if (dates.length == 1) {
            // One date in each row makes a log, if some column has a few rows for each of its values.
            IntStream ids = columns.has(Option.ID)
                    ? IntStream.of(columns.of(Option.ID))
                    : columns.spare()
                            .filter(column -> column != dates[0]
                                    && values(column).distinct()
                                            < values(column).filled());
            Cure log = Ranking.of(
                            ids,
                            column -> values(column).distinct()
                                    + (UnitIds.namesUnit(header(column))
                                                    || values(column).hasDigits()
                                            ? values(column).size()
                                            : 0))
                    .columns()
                    .stream()
                    .findFirst()
                    .map(id -> evidence.use(Option.ID, id).and(evidence.use(END, dates[0])))
                    .orElse(Cure.NONE);
            return problem.offer(log, "If the rows are the dated records of units");
        }
        // The start is the fullest and then the earliest, and the end is the emptiest of those that follow it.
        List<Integer> ordered = IntStream.of(dates)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                column -> -values(column).filled())
                        .thenComparingDouble(column -> values(column)
                                .rows()
                                .mapToDouble(values(column)::day)
                                .sum()))
                .toList();
        return dates.length == 0 || dates.length > MOST_OFFERS
                ? problem
                : problem.offer(
                        evidence.use(START, ordered.get(0)).and(evidence.use(END, ordered.get(dates.length - 1))),
                        "For the days from {} to {}",
                        evidence.quoted(ordered.get(0)),
                        evidence.quoted(ordered.get(dates.length - 1)));
    }

    /** Two columns, of which one is never above the other, bound a failure or the time for which a unit was watched. */
    private Problem withBounds(Problem problem) {
        int[] numeric = columns.spareValues()
                .filter(column -> values(column).numbers().findAny().isPresent()
                        && !values(column).holdsDates())
                .toArray();
        for (int i = 1; i < numeric.length; i++) {
            int low = numeric[i - 1];
            int high = numeric[i];
            boolean open = Relations.boundIntervals(values(low), values(high));
            boolean named = candidates.namesBound(low) || candidates.namesBound(high);
            if (open
                    || (Relations.neverAbove(values(low), values(high))
                            && (named
                                    || Relations.chanceOfNeverAbove(values(low), values(high))
                                            < SecondAge.BY_CHANCE))) {
                boolean watched =
                        !open && columns.deciding() >= 0 && !header(low).namesIntervalEnd();
                Cure entry = evidence.use(ENTRY, low).and(evidence.use(TIME, high));
                return problem.offer(
                                watched ? entry : Cure.NONE,
                                "If {} is the age at which observation began (delayed entry)",
                                evidence.quoted(low))
                        .offer(
                                evidence.use(LOWER, low).and(evidence.use(UPPER, high)),
                                "If each failure lies between {} and {} (interval censoring)",
                                evidence.quoted(low),
                                evidence.quoted(high))
                        .offer(
                                open ? Cure.NONE : evidence.use(START, low).and(evidence.use(END, high)),
                                "If they are the first and the last day of a life");
            }
        }
        return problem;
    }

    /** Clinical endpoints overlap, and are read one at a time. Other pairs are more likely the modes of one unit. */
    private Problem withEndpoints(Problem problem, Ranking times) {
        List<Integer> paired = times.columns().stream()
                .filter(column ->
                        candidates.statusesOf(column, Stem::isSharedBy).size() == 1)
                .sorted()
                .toList();
        if (paired.size() < 2
                || header(paired.get(0)).stem().isEndpoint()
                || Vocabulary.isNumber(header(paired.get(0)).stem().text())) {
            return problem;
        }
        Stream<Cure> modes = paired.stream()
                .map(column -> Option.ENDPOINT.of(
                        header(column).stem().text(),
                        columns.name(column),
                        columns.name(
                                candidates.statusesOf(column, Stem::isSharedBy).get(0))));
        return problem.offer(modes.reduce(Cure.NONE, Cure::and), "If each mode has a time and a status");
    }
}
