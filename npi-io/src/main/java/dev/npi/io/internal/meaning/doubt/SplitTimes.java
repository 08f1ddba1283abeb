package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.END;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;
import static java.util.Objects.requireNonNull;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Relations;
import dev.npi.io.internal.meaning.Stem;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The times or dates of failures may stand in one column and those of censored units in another. Neither serves alone. */
final class SplitTimes extends Doubt {
    private static final Set<String> LAST_SEEN = Lexicon.HEADERS.words("last-seen");
    private static final double MOST = 0.8;

    SplitTimes(Doubts doubts) {
        super(doubts);
    }

    @Override
    void weigh() {
        if (columns.has(CENSORED_TIME)
                || columns.has(LOWER)
                || columns.areTallies()
                || settings.has(Option.ENDPOINT)
                || columns.has(Option.ID)) {
            return;
        }
        if (columns.has(START)) {
            firstOf(
                    columns.spareValues().filter(this::holdsLastDates),
                    column -> raise(
                            orIgnore(
                                    new Problem(column, "it may be when the units with no end were last seen.")
                                            .offer(evidence.use(CENSORED_TIME, column), "If so"),
                                    column),
                            settings.asOf() == null && !settings.has(Option.SKIP_INCOMPLETE)));
            return;
        }
        int[] timed = IntStream.concat(columns.times(), columns.spareValues().filter(this::mayHoldTimes))
                .toArray();
        IntPredicate survived = CensoringRule.censoredRows(evidence);
        firstOf(
                IntStream.of(timed).filter(column -> timed.length > 1 && holdsOnlyFailures(column, survived)),
                failures -> firstOf(
                        IntStream.of(timed).filter(column -> column != failures && fillsIn(column, failures)),
                        censored -> weigh(failures, censored)));
    }

    private void weigh(int failures, int censored) {
        Stem stem = header(failures).stem();
        boolean ofFailure = stem.isDeath() || stem.isPlain();
        Profile own = values(failures);
        Profile other = values(censored);
        boolean differs = own.rows().anyMatch(row -> !own.isMissing(row) && own.number(row) != other.number(row));
        boolean refuses =
                time == failures || (ofFailure && (time < 0 ? differs : time == censored && !other.isNearlyFull()));
        if (refuses || (ofFailure && time == censored && differs && columns.deciding() >= 0)) {
            raise(
                    new Problem(
                                    failures,
                                    "it holds times only for failures, and {} holds those of the other units.",
                                    evidence.quoted(censored))
                            .offer(
                                    evidence.use(TIME, failures).and(evidence.use(CENSORED_TIME, censored)),
                                    "To read both")
                            .offer(
                                    Relations.boundIntervals(other, own)
                                            ? evidence.use(LOWER, censored).and(evidence.use(UPPER, failures))
                                            : Cure.NONE,
                                    "If each failure lies between the two")
                            .offer(evidence.ignore(time == failures ? censored : failures), "If that is wrong"),
                    refuses);
        }
    }

    /** It is filled where the end is blank, well after the start, and never after an end or the last day. */
    private boolean holdsLastDates(int column) {
        Profile ends = values(columns.of(END));
        if (ends.filled() == ends.size() || !values(column).holdsDates()) {
            return false;
        }
        Profile starts = values(columns.of(START));
        Profile seen = values(column);
        double last = settings.asOf() == null
                ? Double.NaN
                : (double) requireNonNull(settings.asOf()).toEpochDay();
        int[] open = ends.rows().filter(ends::isMissing).toArray();
        double watched = IntStream.of(open)
                .mapToDouble(row -> seen.day(row) - starts.day(row))
                .filter(days -> days >= 0)
                .average()
                .orElse(0);
        double lived = ends.rows()
                .mapToDouble(row -> ends.day(row) - starts.day(row))
                .filter(days -> days >= 0)
                .average()
                .orElse(0);
        return Profile.share(IntStream.of(open), row -> seen.day(row) >= starts.day(row)) >= MOST
                && Profile.share(ends.rows(), row -> seen.day(row) > (ends.isMissing(row) ? last : ends.day(row)) + 1)
                        <= 1 - MOST
                && IntStream.of(open).anyMatch(row -> !(seen.day(row) >= last - 1))
                && (watched >= lived / 3 || header(column).hasWord(LAST_SEEN));
    }

    /** Whatever its header, a column may be filled just where the time is not. */
    private boolean mayHoldTimes(int column) {
        return candidates.saysLifetime(column)
                || (header(column).hasWord(LAST_SEEN) && values(column).isNumeric())
                || (time >= 0
                        && values(time).filled() < values(time).size()
                        && values(column).isNumeric()
                        && values(time)
                                .rows()
                                .allMatch(row -> values(time).isMissing(row)
                                        != values(column).isMissing(row)));
    }

    /** Says whether it is blank for most censored units, and for few of the others. */
    private boolean holdsOnlyFailures(int column, IntPredicate survived) {
        Profile times = values(column);
        if (times.filled() == times.size() || times.filled() == 0) {
            return false;
        }
        if (times.rows().anyMatch(survived)) {
            return Profile.share(times.rows().filter(survived), times::isMissing) >= MOST
                    && Profile.share(times.rows().filter(survived.negate()), times::isMissing) <= 0.5;
        }
        // The coding is unclear, but the blanks may still follow the labels.
        int deciding = columns.deciding();
        return !times.isNearlyFull()
                && (deciding < 0
                        || (values(deciding).distinct() > 1
                                && times.rows()
                                                .filter(times::isMissing)
                                                .mapToObj(values(deciding)::code)
                                                .distinct()
                                                .count()
                                        == 1));
    }

    private boolean fillsIn(int column, int failures) {
        Profile gaps = values(failures);
        Profile fills = values(column);
        boolean named =
                header(column).hasWord(LAST_SEEN) || header(column).stem().isPlain();
        return (named || fills.rows().allMatch(row -> gaps.isMissing(row) || fills.isMissing(row)))
                && Profile.share(gaps.rows().filter(gaps::isMissing), row -> !fills.isMissing(row)) >= MOST;
    }
}
