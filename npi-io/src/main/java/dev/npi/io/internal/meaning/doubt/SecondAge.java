package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.END;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Relations;
import dev.npi.io.internal.meaning.Stem;
import dev.npi.io.internal.meaning.UnitIds;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A further column of ages bounds the time. Below it, that may be when observation began, and ignoring that makes lives
 * look long. Or the two may be the ends of an interval.
 */
final class SecondAge extends Doubt {
    /** The chance below which an order between two columns is taken to mean something. */
    static final double BY_CHANCE = 0.02;

    private static final Set<String> AGES = Lexicon.HEADERS.words("ages");
    private static final Set<String> STEMS = Lexicon.HEADERS.words("entry-stems");
    private static final Set<String> LOWER_STEMS = Lexicon.HEADERS.words("lower-stems");
    private static final Set<String> UPPER_STEMS = Lexicon.HEADERS.words("upper-stems");
    private static final Pattern ENOUGH_ALONE = Pattern.compile("ent(ry|er)|trunc|left|begin|from|start");

    /** The column of the ages that an entry cannot exceed, or -1. */
    private final int end;

    SecondAge(Doubts doubts) {
        super(doubts);
        end = time < 0 ? columns.of(LOWER) : time;
    }

    @Override
    void weigh() {
        // The headers that are known whole are checked in every row.
        int[] suspects = columns.spareValues()
                .filter(column -> !header(column).namesEntry()
                        && !header(column).namesIntervalEnd()
                        && !header(column).namesRightTruncation())
                .toArray();
        if (time >= 0 && !columns.has(CENSORED_TIME)) {
            firstOf(IntStream.of(suspects), this::weighAsOtherEnd);
        }
        if (end >= 0) {
            firstOf(IntStream.of(suspects).filter(this::namesEntry), this::weighNamedEntry);
        }
        if (time >= 0 && !columns.has(ENTRY) && !columns.areTallies()) {
            weighOnlyAges(IntStream.of(suspects)
                    .filter(this::holdsManyNumbers)
                    .limit(3)
                    .toArray());
        }
        if (columns.has(START) && columns.counts().findAny().isPresent()) {
            weighChain(values(columns.of(START)), values(columns.of(END)));
        }
    }

    private void weighAsOtherEnd(int column) {
        boolean named = ((names(time, LOWER_STEMS) && names(column, UPPER_STEMS))
                        || (names(time, UPPER_STEMS) && names(column, LOWER_STEMS)))
                && values(column)
                        .rows()
                        .anyMatch(row -> values(column).number(row) >= 0
                                && values(column).number(row) != values(time).number(row));
        int lower = named ? (names(time, LOWER_STEMS) ? time : column) : Math.min(time, column);
        int upper = time + column - lower;
        if (named || (upper == lower + 1 && !isMeasure(column) && boundIntervals(values(lower), values(upper)))) {
            raise(
                    orIgnore(
                            new Problem(
                                            column,
                                            "it and {} look like the ends of an interval, but one is read as exact.",
                                            evidence.quoted(time))
                                    .offer(
                                            evidence.use(LOWER, lower).and(evidence.use(UPPER, upper)),
                                            "If each failure lies between them")
                                    .offer(
                                            named
                                                    ? Cure.NONE
                                                    : evidence.use(TIME, upper).and(evidence.use(CENSORED_TIME, lower)),
                                            "If failures are at the later one"),
                            column),
                    !named && upper == time && !settings.has(Option.SKIP_INCOMPLETE));
        }
    }

    /** A status must agree that just the units with no upper age are censored. */
    private boolean boundIntervals(Profile lower, Profile upper) {
        if (!lower.isNumeric() || !Relations.boundIntervals(lower, upper)) {
            return false;
        }
        IntPredicate censored = CensoringRule.censoredRows(evidence);
        return columns.deciding() < 0 || upper.rows().allMatch(row -> censored.test(row) == upper.isEndless(row));
    }

    private void weighNamedEntry(int column) {
        Profile ages = values(column);
        Profile times = values(end);
        if (!ages.isNumeric() || ages.max() <= 0 || ages.repeats(times)) {
            return;
        }
        if (header(column).key().contains("trunc")) {
            throw asEntry(column, "it suggests truncation.").then("Right truncation is not supported.");
        }
        // An age in years is below most times in days, and is no more than a covariate.
        boolean sameKind = header(column).key().contains("age")
                ? header(end).key().contains("age")
                : header(column).stem().saysTime();
        boolean otherScale = !sameKind && 3 * ages.max() < times.max() && ages.min() > 0;
        // The days of installation and of removal, and those between them, are plain lifetimes.
        boolean calendar = header(column).key().contains("install")
                && columns.spare().anyMatch(other -> Relations.isSum(values(other), ages, times));
        if (!columns.has(ENTRY)
                && !calendar
                && Relations.neverAbove(ages, times)
                && !otherScale
                && candidates.statusesOf(column, Stem::isSharedBy).isEmpty()) {
            warnOfEntry(column);
        }
    }

    /** The only spare column of many numbers may be the entry, and so may one of two that add up to the time. */
    private void weighOnlyAges(int[] found) {
        Profile times = values(time);
        if (found.length == 0
                || (found.length > 1
                        && (found.length > 2 || !Relations.isSum(times, values(found[0]), values(found[1]))))) {
            return;
        }
        Profile ages = values(found[0]);
        boolean onScale = ages.rows().anyMatch(row -> ages.number(row) >= times.number(row) / 2)
                && 2 * ages.max() >= times.numbers().average().orElse(0);
        // Where the rows of an id repeat its time, such ages are those of its visits.
        int id = columns.has(Option.ID) ? columns.of(Option.ID) : UnitIds.column(evidence);
        // The time of an earlier event is often the time itself, and the same time in another unit moves with it.
        if (onScale
                && (id < 0 || !Relations.isFixedBy(times, values(id)))
                && ages.min() >= 0
                && Relations.neverAbove(ages, times)
                && Profile.share(ages.rows(), row -> ages.number(row) == times.number(row)) < 0.1
                && (ages.min() == 0
                        || Relations.chanceOfNeverAbove(ages, times) < (isMeasure(found[0]) ? BY_CHANCE : 1))
                && !Relations.moveTogether(ages, times)
                && candidates.statusesOf(found[0], Stem::suits).isEmpty()) {
            warnOfEntry(found[0]);
        }
    }

    private boolean holdsManyNumbers(int column) {
        Profile ages = values(column);
        return ages.isNumeric()
                && ages.filled() == ages.size()
                && ages.distinct() > 2
                && (ages.couldBeTimes() || ages.numbers().filter(age -> age > 0).count() == ages.distinct() - 1)
                && ages.max() > 3
                && !ages.countsUp()
                && (!isMeasure(column) || header(column).hasWord(AGES));
    }

    private void warnOfEntry(int column) {
        warn(asEntry(column, "it is never above the time, and lives look too long if that is delayed entry."));
    }

    private Problem asEntry(int column, String text) {
        return orIgnore(
                new Problem(column, text)
                        .offer(evidence.use(ENTRY, column), "If it is the age at which observation began"),
                column);
    }

    /** Day numbers that start where the row above ends, beside counts, are the intervals between inspections. */
    private void weighChain(Profile starts, Profile ends) {
        long chained = starts.rows()
                .skip(1)
                .filter(row -> starts.number(row) == ends.number(row - 1))
                .count();
        if (chained > 0 && 2 * chained >= starts.size() && !starts.holdsDates()) {
            throw new Problem(
                            columns.of(START),
                            "each row starts where the one above ends, as the intervals between inspections do.")
                    .offer(
                            evidence.use(LOWER, columns.of(START)).and(evidence.use(UPPER, columns.of(END))),
                            "For such interval censoring")
                    .then("If the rows are the lives of different units, give their lengths with {}.", TIME);
        }
    }

    private boolean names(int column, Set<String> stems) {
        return stems.contains(header(column).stem().text())
                || header(column).words().stream().anyMatch(word -> word.length() > 3 && stems.contains(word));
    }

    private boolean namesEntry(int column) {
        Header header = evidence.header(column);
        String stem = header.stem().text();
        String bare = stem.replaceFirst("^age|age$", "");
        boolean timed = header.stem().saysTime() || !bare.equals(stem);
        if (!timed) {
            return (STEMS.contains(stem) || header.hasWord(STEMS))
                    && ENOUGH_ALONE.matcher(stem).find();
        }
        return STEMS.contains(bare)
                || header.key().matches("(t|time|age)in")
                || header.words().stream().anyMatch(word -> word.length() > 1 && STEMS.contains(word));
    }
}
