package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.TIME;

import com.google.common.collect.Iterables;
import dev.npi.core.spi.Words;
import dev.npi.io.Role;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Ranking;
import dev.npi.io.internal.meaning.Tallied;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A header that names a role is tied with another, or stands above values that are no lifetimes. */
final class WrongTime extends Doubt {
    /** With fewer rows, lifetimes could well look so by chance. */
    private static final int SOME_ROWS = 5;

    private static final int MANY_ROWS = 20;
    private static final int MOST_OFFERS = 3;

    WrongTime(Doubts doubts) {
        super(doubts);
    }

    @Override
    void weigh() {
        columns.rivals().forEach((role, tied) -> {
            List<Integer> ranked = tied.stream()
                    .sorted(Comparator.comparing(column -> -weight(role, column)))
                    .toList();
            throw offering(
                    new Problem("the columns {} could each be the {}.", evidence.quoted(tied), Words.constant(role)),
                    role,
                    ranked);
        });
        if (evidence.guessed(TIME) >= 0 && values(time).filled() > 0) {
            weighValues(values(time));
        }
        List<Integer> named = columns.times()
                .filter(column -> header(column).unit().isPresent())
                .boxed()
                .toList();
        Stream<String> units = named.stream()
                .map(column -> header(column).unit().orElseThrow())
                // These tell "days" from "months" and "miles", and take "h", "hrs" and "hours" for one.
                .map(unit -> unit.startsWith("m") ? unit.substring(0, 3) : unit.substring(0, 1));
        if (units.distinct().count() > 1) {
            warn(new Problem(
                    "the times in {} seem to be in different units, and are read as they stand. Convert them to one.",
                    evidence.quoted(named)));
        }
    }

    private void weighValues(Profile times) {
        int rows = times.size();
        if (times.numbers().findAny().isEmpty()
                && candidates.times().favourite(2).isPresent()) {
            throw problem("it holds no lifetimes.", likeliest());
        }
        if (candidates.holdsYears(time)
                && (header(time).unit().isPresent() || (times.filled() >= SOME_ROWS && times.distinct() > 1))) {
            raise(
                    problem("it looks like calendar years, not lifetimes.", likeliest()),
                    header(time).unit().isPresent());
        }
        int least =
                rows >= MANY_ROWS || (rows >= SOME_ROWS && header(time).key().length() == 1) ? 1 : 2;
        if (times.countsUp()
                && rows > 2
                && columns.counts().findAny().isEmpty()
                && candidates.times().bestWeight() >= least) {
            warn(problem("it looks like the number of the row, not a lifetime.", likeliest()));
        }
        if (header(time).match(TIME) == Header.Match.BARE_UNIT && !columns.areTallies()) {
            candidates.times().from(couldBeCalendar() ? 2 : Ranking.TELLING + 1).stream()
                    .filter(rival ->
                            values(rival).isNearlyFull() && !values(rival).repeats(times))
                    .findFirst()
                    .ifPresent(rival -> warn(problem(
                            "it is read as the time, but another column looks more like one.", List.of(rival))));
        }
    }

    private List<Integer> likeliest() {
        Ranking rivals = candidates.times();
        return rivals.from(rivals.bestWeight());
    }

    private Problem problem(String text, List<Integer> rivals) {
        return offering(new Problem(time, text), TIME, rivals)
                .offer(evidence.use(TIME, time), "If {} does hold the lifetimes", evidence.quoted(time));
    }

    private Problem offering(Problem problem, Role role, List<Integer> some) {
        Problem offered = problem;
        for (int column : Iterables.limit(some, MOST_OFFERS)) {
            offered = offered.offer(
                    evidence.use(role, column), "If the {} is {}", Words.constant(role), evidence.quoted(column));
        }
        return offered;
    }

    private int weight(Role role, int column) {
        return switch (role) {
            // Of a status and its mirror, the one that flags failures is the harder to misread.
            case STATUS ->
                2 * candidates.weightAsStatus(column) - (Tallied.CENSORINGS.isNamedBy(evidence.header(column)) ? 3 : 0);
            case TIME -> 2 * candidates.weightAsTime(column) - (candidates.namesCalendar(column) ? 1 : 0);
            default -> 0;
        };
    }

    /** A "month" that goes up to 60 is no month of the year. */
    private boolean couldBeCalendar() {
        int greatest = switch (evidence.header(time).unit().orElse("")) {
            case "month" -> 12;
            case "hour" -> 24;
            case "day" -> 31;
            case "week" -> 53;
            default -> Integer.MAX_VALUE;
        };
        return candidates.namesCalendar(time) && evidence.values(time).max() <= greatest;
    }
}
