package dev.npi.io.internal.meaning;

import com.google.common.base.Suppliers;
import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Weighs the spare columns as the time or the status, by their headers and their values. */
public final class Candidates {
    private static final Set<String> TIME_HINTS = Lexicon.HEADERS.words("time-hints");
    private static final Set<String> NOT_LIFETIME = Lexicon.HEADERS.words("not-lifetime");
    private static final Set<String> CALENDAR = Lexicon.HEADERS.words("calendar");
    private static final Set<String> COVARIATES = Lexicon.HEADERS.words("covariates");
    private static final Set<String> WORKING = Lexicon.HEADERS.words("working");
    private static final Set<String> STATUS_LETTERS = Lexicon.HEADERS.words("status-letters");
    private static final Set<String> VAGUE = Lexicon.HEADERS.words("vague-statuses");
    private static final Set<String> ENTRY = Lexicon.HEADERS.words("entry-stems");
    private static final Set<String> LOWER = Lexicon.HEADERS.words("lower-stems");
    private static final Set<String> UPPER = Lexicon.HEADERS.words("upper-stems");
    private static final double NEARLY_ALL = 0.9;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2100;

    private final Evidence evidence;
    private final Columns columns;

    /** The columns whose headers could be the status of some time, so that a wide table is not searched for each. */
    private final Supplier<int[]> statusLike = Suppliers.memoize(this::findStatusLike);

    Candidates(Evidence evidence) {
        this.evidence = evidence;
        columns = evidence.columns();
    }

    /** Returns the free columns that are, by a relation between stems, the status of a time. */
    public List<Integer> statusesOf(int time, BiPredicate<Stem, Stem> relation) {
        Stem stem = evidence.header(time).stem();
        return stem.isPlain()
                ? List.of()
                : IntStream.of(statusLike.get())
                        .filter(column -> relation.test(stem, stem(column)) && columns.isFree(column))
                        .filter(column -> !evidence.header(column).hasWord(COVARIATES)
                                && evidence.values(column).couldBeStatus())
                        .boxed()
                        .toList();
    }

    /** Returns the free columns that are, by a relation between stems, the time of a status. */
    public List<Integer> timesOf(int status, BiPredicate<Stem, Stem> relation) {
        return stem(status).isPlain()
                ? List.of()
                : columns.free()
                        .filter(column -> saysLifetime(column) && relation.test(stem(column), stem(status)))
                        .filter(column -> evidence.values(column).filled()
                                >= NEARLY_ALL * evidence.values(status).filled())
                        .boxed()
                        .toList();
    }

    /** Says whether a column's header speaks of a span of time, and it holds numbers that could be such. */
    public boolean saysLifetime(int column) {
        return stem(column).saysTime()
                && (!evidence.header(column).hasWord(NOT_LIFETIME)
                        || evidence.header(column).names(Role.TIME))
                && evidence.values(column).isNumeric()
                && !evidence.values(column).holdsDates()
                && !holdsYears(column);
    }

    /** Says whether a column holds calendar years, by its values and a header that does not speak against it. */
    public boolean holdsYears(int column) {
        Profile values = evidence.values(column);
        return values.numbers().allMatch(year -> FIRST_YEAR <= year && year <= LAST_YEAR)
                && values.isWhole()
                && evidence.header(column)
                        .unit()
                        .map(unit -> unit.startsWith("y"))
                        .orElse(true);
    }

    /** Says whether a header is a word such as "year", which seldom names a span. */
    public boolean namesCalendar(int column) {
        return evidence.header(column).hasWord(CALENDAR);
    }

    /** Says whether a header names one end of a span, and so not a lifetime by itself. */
    public boolean namesBound(int column) {
        Header header = evidence.header(column);
        return header.namesEntry()
                || header.namesIntervalEnd()
                || Stream.of(ENTRY, LOWER, UPPER)
                        .anyMatch(stems -> stems.contains(stem(column).text())
                                && !Vocabulary.isNumber(stem(column).text()))
                || header.words().contains("lower")
                || header.words().contains("upper");
    }

    /** Returns the spare columns that could be the time, the likeliest first, and their weights. */
    public Ranking times() {
        return Ranking.of(columns.spareValues(), this::weightAsTime);
    }

    /** Returns the spare columns that could be the status, the likeliest first, and their weights. */
    public Ranking statuses() {
        return Ranking.of(columns.spareValues(), this::weightAsStatus);
    }

    /** Returns 0 for a column that cannot be the time, 1 if only its values suit, and more for each sign in its header. */
    public int weightAsTime(int column) {
        Header header = evidence.header(column);
        Profile values = evidence.values(column);
        if (saysLifetime(column) && values.max() > 0 && !namesBound(column)) {
            int status = columns.deciding();
            boolean paired = status < 0
                    ? !statusesOf(column, Stem::suits).isEmpty()
                    : stem(column).suits(stem(status));
            int signs =
                    (paired ? 2 : 0) + (stem(column).isPlain() || stem(column).isEndpoint() ? 1 : 0);
            int against = (values.isNearlyFull() ? 0 : 1) + (values.couldBeTimes() && !values.countsUp() ? 0 : 1);
            return Ranking.TELLING + signs - against;
        }
        if (!values.couldBeTimes() || values.countsUp() || holdsYears(column) || namesBound(column)) {
            return 0;
        }
        return header.hasWord(TIME_HINTS) ? 2 : 1;
    }

    /** Returns 0 for a column that cannot be the status, 1 if it merely has few values, and more for each sign. */
    public int weightAsStatus(int column) {
        Header header = evidence.header(column);
        Profile values = evidence.values(column);
        Set<String> codes = values.values().keySet();
        boolean marksCensoring = !values.isNumeric()
                && values.distinct() <= Math.max(Profile.FEW_VALUES, values.filled() / 3)
                && codes.stream().anyMatch(Phrases::mayMeanCensored);
        if (!values.couldBeStatus() && !marksCensoring) {
            return 0;
        }
        if (header.hasWord(COVARIATES) && !marksCensoring) {
            return 1;
        }
        Stem stem = header.stem();
        int time = columns.of(Role.TIME);
        boolean paired = time >= 0
                && (stem(time).suits(stem)
                        || (stem.saysStatus()
                                && !stem.isPlain()
                                && evidence.header(time).key().endsWith(stem.text())));
        boolean flags =
                codes.stream().allMatch(code -> Vocabulary.isFailure(code) || Vocabulary.isCensoredAmong(code, codes));
        boolean named = header.names(Role.STATUS)
                || stem.isEndpoint()
                || (stem.saysStatus() && stem.isPlain())
                || WORKING.contains(stem.text())
                || STATUS_LETTERS.contains(header.key())
                || (flags && Tallied.CENSORINGS.isNamedBy(header))
                || Phrases.readsLikeFailure(String.join(" ", header.words()));
        return 1
                + (flags ? 1 : 0)
                + (marksCensoring ? 4 : 0)
                + (named ? 3 : stem.saysStatus() ? 2 : 0)
                + (paired ? 2 : 0);
    }

    /** Returns the one of some codes in a column that has the longest times, as units that are still running tend to. */
    public String longestLived(int column, List<String> codes) {
        int time = columns.of(Role.TIME);
        Map<String, Double> means = time < 0
                ? Map.of()
                : evidence.values(time)
                        .rows()
                        .filter(row -> !Double.isNaN(evidence.values(time).number(row)))
                        .boxed()
                        .collect(Collectors.groupingBy(
                                evidence.values(column)::code,
                                Collectors.averagingDouble(evidence.values(time)::number)));
        return Collections.max(codes, Comparator.comparing(code -> means.getOrDefault(code, 0.0)));
    }

    /** Says whether a header is nothing but words for a status, as "DEATH_EVENT" is, above values that suit. */
    boolean isOutrightStatus(int column) {
        Stem stem = stem(column);
        int time = columns.of(Role.TIME);
        boolean general = time < 0 || stem(time).isPlain() || stem(time).suits(stem);
        Header header = evidence.header(column);
        if (!stem.saysStatus() || !(stem.isDeath() || stem.isPlain()) || !general || VAGUE.contains(header.key())) {
            return false;
        }
        Profile values = evidence.values(column);
        boolean mayCount =
                Tallied.FAILURES.isNamedBy(header) && (Tallied.FAILURES.isOutright(header) || values.max() > 1);
        return !mayCount
                && values.couldBeStatus()
                && weightAsStatus(column) >= statuses().bestWeight();
    }

    /** Returns the spare columns whose headers, though not known whole, leave no doubt that they hold a lifetime. */
    List<Integer> evidentTimes() {
        List<Integer> timed =
                columns.spareValues().filter(this::saysLifetime).boxed().toList();
        if (timed.size() != 1 || columns.spare().anyMatch(this::namesBound) || namesCalendar(timed.get(0))) {
            return List.of();
        }
        int time = timed.get(0);
        int status = columns.deciding();
        boolean paired = status < 0
                ? statusesOf(time, Stem::isSharedBy).size() == 1
                : stem(time).suits(stem(status));
        boolean alone = columns.spareValues()
                .allMatch(column -> column == time
                        || (weightAsTime(column) == 0
                                && !evidence.values(column).holdsDates()));
        return paired || (alone && evidence.values(time).couldBeTimes()) ? timed : List.of();
    }

    private int[] findStatusLike() {
        return IntStream.range(0, columns.size())
                .filter(column -> !stem(column).saysTime()
                        && (stem(column).saysStatus() || stem(column).isEndpoint()))
                .toArray();
    }

    private Stem stem(int column) {
        return evidence.header(column).stem();
    }
}
