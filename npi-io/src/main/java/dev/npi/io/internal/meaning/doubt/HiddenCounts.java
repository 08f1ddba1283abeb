package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.UPPER;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Tallied;
import dev.npi.io.internal.meaning.UnitIds;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A spare column seems to count the units of each row, or one that is read as a count seems not to. */
final class HiddenCounts extends Doubt {
    private static final Set<String> PERHAPS_COUNTS = Lexicon.HEADERS.words("perhaps-counts");
    private static final Set<String> WEIGHTS = Lexicon.HEADERS.words("weights");
    private static final Set<String> THINGS = Lexicon.HEADERS.words("counted-things");
    /** A table of counts has few other columns. */
    private static final int FEW_COLUMNS = 3;

    private final long spare;

    HiddenCounts(Doubts doubts) {
        super(doubts);
        spare = columns.spareValues().count();
    }

    @Override
    void weigh() {
        if (!columns.has(Option.ID)) {
            firstOf(columns.spareValues(), this::weighSpare);
        }
        int count = settings.has(Option.NEVADA) ? -1 : evidence.guessed(COUNT);
        if (count >= 0
                && header(count).key().equals("n")
                && values(count).size() > 3
                && values(count).countsUp()) {
            warnOfMistaken(COUNT, "how many units each row stands for, but looks like the number of the row");
        } else if (count >= 0
                && header(count).key().matches("n|freq.*")
                && values(count).numbers().anyMatch(units -> units != 1)
                && columns.spare()
                        .anyMatch(column -> UnitIds.namesUnit(header(column))
                                && !header(column).key().equals("id"))) {
            warnOfMistaken(COUNT, "how many units each row stands for, but each row has an id of its own");
        }
        int withdrawn = evidence.guessed(WITHDRAWN);
        if (withdrawn >= 0
                && columns.has(STATUS)
                && values(withdrawn).max() == 1
                && values(withdrawn)
                        .rows()
                        .filter(row -> values(withdrawn).number(row) == 1)
                        .allMatch(CensoringRule.censoredRows(evidence))) {
            warnOfMistaken(
                    WITHDRAWN,
                    "a number of further units, but seems to flag the row's own, which would be counted twice");
        }
    }

    private void warnOfMistaken(Role role, String why) {
        int column = columns.of(role);
        warn(new Problem(column, "it is read as {}.", why)
                .offer(evidence.ignore(column), "If each row is one unit")
                .offer(evidence.use(role, column), "If not"));
    }

    private void weighSpare(int column) {
        boolean uncounted = !columns.has(COUNT) && !columns.areTallies();
        if (Tallied.CENSORINGS.isMentionedBy(header(column))
                && values(column).couldBeCounts()
                && !UnitIds.hasRowForEachUnit(evidence)) {
            var problem = new Problem(column, "it seems to count censored units, which are left out.");
            warn(orIgnore(
                    columns.has(WITHDRAWN) || time < 0
                            ? problem.then("Otherwise add it to the others, in one column.")
                            : problem.offer(evidence.use(WITHDRAWN, column), "If so"),
                    column));
        } else if (uncounted
                && (isNamed(column) || (spare <= FEW_COLUMNS && !isMeasure(column) && looksCounted(column)))
                && values(column).couldBeCounts()
                && !values(column).numbersRows()
                && !UnitIds.hasRowForEachUnit(evidence)) {
            warn(orIgnore(
                    new Problem(column, "it seems to count units, but each row is read as one.")
                            .offer(evidence.use(COUNT, column), "If so"),
                    column));
        } else if (uncounted && PERHAPS_COUNTS.contains(header(column).key())) {
            doubts.notes.add(Message.of(
                    "Each row is one unit. If column {} counts units, name it with {}.",
                    evidence.quoted(column),
                    COUNT));
        }
    }

    /** Among several covariates, or in rows of no order, a "weight" or a "number" is more likely one of them. */
    private boolean isNamed(int column) {
        Header header = header(column);
        String key = header.key();
        boolean weight = WEIGHTS.contains(key) || key.startsWith("weight");
        if ((weight || key.startsWith("num"))
                && header.words().size() == 1
                && (spare > 2 || (time >= 0 && !isSorted()))) {
            return false;
        }
        return weight
                ? values(column).min() <= 2
                : PERHAPS_COUNTS.contains(key)
                        || THINGS.contains(key)
                        || Tallied.numberOf(header)
                                .filter(what -> what.isEmpty() || THINGS.contains(what))
                                .isPresent()
                        || (Tallied.FAILURES.isNamedBy(header)
                                && (columns.has(STATUS) || settings.has(Option.ENDPOINT))
                                && values(column).min() > 0);
    }

    /**
     * No two rows are alike, and the numbers are not those of a covariate: they are far greater where units are censored,
     * or small and varied in a sorted table that has even steps, no status, or mostly ones.
     */
    private boolean looksCounted(int column) {
        Profile counts = values(column);
        if (columns.times().findAny().isEmpty()
                || counts.size() < (columns.has(LOWER) ? 3 : 4)
                || !counts.couldBeCounts()
                || counts.filled() < counts.size()
                || UnitIds.shareDistinct(evidence, columns.spareValues().filter(other -> other != column)) < 0.9) {
            return false;
        }
        IntPredicate censored = CensoringRule.censoredRows(evidence);
        DoubleSummaryStatistics survived =
                counts.rows().filter(censored).mapToDouble(counts::number).summaryStatistics();
        DoubleSummaryStatistics failed = counts.rows()
                .filter(censored.negate())
                .mapToDouble(counts::number)
                .summaryStatistics();
        if (failed.getCount() > 1 && failed.getMin() <= 10 && survived.getMax() >= Math.max(8, 5 * failed.getMax())) {
            return true;
        }
        if (spare == 1 && counts.distinct() > 2 && counts.min() > 0 && isTable()) {
            return true;
        }
        if (counts.distinct() < 3 || !isSorted() || counts.max() < 3 * counts.min() || counts.min() > 10) {
            return false;
        }
        boolean statusless = columns.deciding() < 0 && !settings.has(Option.UNCENSORED);
        boolean mostlyOnes = counts.min() == 1
                && Profile.share(counts.rows(), row -> counts.number(row) == 1) >= 0.5
                && counts.size() > 7
                && survived.getAverage() > 1.3 * failed.getAverage();
        return (spare == 1 && (mostlyOnes || isGrid()))
                || (statusless && (isGrid() || spare == 1) && (counts.min() <= 2 || isGrid()));
    }

    private boolean isSorted() {
        Profile times = values(columns.times().findFirst().orElseThrow());
        return times.rows()
                        .skip(1)
                        .filter(row -> times.number(row) < times.number(row - 1))
                        .count()
                <= Math.max(1, times.size() / 8);
    }

    /** Says whether the intervals lie end to end, or most times have a row for each of several outcomes. */
    private boolean isTable() {
        Profile times = values(columns.times().findFirst().orElseThrow());
        if (columns.has(LOWER)) {
            Profile ends = values(columns.of(UPPER));
            return Profile.share(times.rows(), row -> ends.values().containsKey(times.code(row))) >= 0.7
                    && times.rows()
                            .noneMatch(row -> times.numbers()
                                    .anyMatch(start -> times.number(row) < start
                                            && start < ends.number(row)
                                            && !ends.isEndless(row)));
        }
        return times.distinct() > 2
                && times.size() >= 1.8 * times.distinct()
                && UnitIds.shareDistinct(evidence, IntStream.empty()) == 1;
    }

    /** Says whether the times are evenly spaced. */
    private boolean isGrid() {
        double[] times = values(columns.times().findFirst().orElseThrow())
                .numbers()
                .sorted()
                .distinct()
                .toArray();
        return times.length > 4
                && Profile.share(
                                IntStream.range(2, times.length),
                                i -> (float) (times[i] - times[i - 1]) == (float) (times[2] - times[1]))
                        >= 0.8;
    }
}
