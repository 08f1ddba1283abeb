package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.BY;
import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.WITHDRAWN;

import com.google.common.primitives.Ints;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Relations;
import dev.npi.io.internal.meaning.UnitIds;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An id stands in several rows, as with a row for each visit, endpoint or repair. Each would be read as a unit. */
final class RepeatedId extends Doubt {
    private static final Set<String> ENDPOINTS = Lexicon.HEADERS.words("endpoint-columns");
    private static final int MOST_ENDPOINTS = 30;
    /** An id stands near the left, and a table may have thousands of columns. */
    private static final int MOST_COLUMNS = 100;

    private static final double BY_CHANCE = 0.03;

    private final Findings findings;
    private final IntPredicate censored;

    RepeatedId(Doubts doubts, Findings findings) {
        super(doubts);
        this.findings = findings;
        censored = CensoringRule.censoredRows(evidence);
    }

    @Override
    void weigh() {
        if (columns.has(Option.ID)) {
            firstOf(columns.parting().filter(group -> !columns.has(SURVIVORS)), this::weighGroup);
            lastTime(columns.of(Option.ID))
                    .ifPresent(other -> warn(orIgnore(
                            new Problem(
                                            other,
                                            "each id has one value in it and one outcome, so it may be the time of that outcome, and {} only that of a visit.",
                                            evidence.quoted(time))
                                    .offer(evidence.use(TIME, other), "If so"),
                            other)));
        } else if (findings.repeatsIds()) {
            warnOf(UnitIds.column(evidence));
        } else if (time >= 0
                && columns.deciding() >= 0
                && !columns.has(WITHDRAWN)
                && !columns.areTallies()
                && censorsSingly()) {
            int[] suspects = columns.spare()
                    .limit(MOST_COLUMNS)
                    .filter(column -> !isMeasure(column)
                            && (values(column).isWhole() || !values(column).isNumeric()))
                    .filter(column -> values(column).isNearlyFull()
                            && values(column).distinct() < values(column).filled()
                            && !values(column).holdsDates())
                    .toArray();
            firstOf(
                    IntStream.of(suspects)
                            .filter(column -> suspects.length * new LifePattern(evidence, column, censored).chance()
                                    <= BY_CHANCE),
                    this::warnOf);
        }
    }

    /** Beside counts of events, the row that closes a unit's log has none. */
    private boolean censorsSingly() {
        return !columns.has(COUNT)
                || values(time)
                        .rows()
                        .filter(censored)
                        .allMatch(row -> values(columns.of(COUNT)).number(row) <= 1);
    }

    /** Ids that are numbered within each group are mostly in several. If only a few are, those units moved. */
    private void weighGroup(int group) {
        Profile ids = values(columns.of(Option.ID));
        long again = ids.rows()
                        .mapToObj(row -> List.of(ids.code(row), values(group).code(row)))
                        .distinct()
                        .count()
                - ids.distinct();
        boolean moves = again > 0 && 2 * again < ids.distinct();
        var problem =
                new Problem(group, "some ids stand beside several of its values, and are read as a unit for each.");
        if (moves) {
            warn(problem.offer(evidence.ignore(group), "If they are the same units")
                    .then("If not, give them different ids."));
        } else if (again > 0) {
            doubts.notes.add(Message.of("An id is a different unit beside each value of {}.", evidence.quoted(group)));
        }
    }

    private void warnOf(int id) {
        Profile ids = values(id);
        int[] key = Ints.concat(new int[] {id}, UnitIds.scope(evidence, id));
        Set<List<String>> seen = new HashSet<>();
        String example = ids.rows()
                .filter(row -> !ids.isMissing(row) && !seen.add(evidence.codes(row, IntStream.of(key))))
                .mapToObj(row ->
                        "the id " + Message.quote(evidence.sample().row(row).text(id)))
                .findFirst()
                .orElse("an id");
        var problem = columns.has(ENTRY)
                ? new Problem(
                        id,
                        "the rows of some id overlap in age, or go on after a failure, so they are not one life that was cut into records.")
                : new Problem(id, "{} stands in several rows, and each row is counted as a unit.", example);
        boolean repairs =
                time >= 0 && columns.deciding() >= 0 && new LifePattern(evidence, id, censored).showsRepairs();
        int kind = columns.spare()
                .filter(column -> column != id && tellsEndpoints(column, id))
                .findFirst()
                .orElse(-1);
        if (kind >= 0 && (!repairs || header(kind).hasWord(ENDPOINTS))) {
            Map<String, String> kinds = values(kind).values();
            problem = problem.offer(
                            columns.where(
                                    kind,
                                    List.of(kinds.getOrDefault(
                                            "os", kinds.values().iterator().next()))),
                            "To read one of the kinds of row in {} ({})",
                            evidence.quoted(kind),
                            Message.quoteAll(kinds.values()))
                    .offer(evidence.use(BY, kind), "For each in turn");
        }
        if (time >= 0 && (kind < 0 || !header(kind).hasWord(ENDPOINTS))) {
            Cure log = lastTime(id).stream()
                    .mapToObj(other -> evidence.use(TIME, other))
                    .reduce(evidence.use(Option.ID, id), Cure::and);
            problem = problem.offer(
                            log.and(Option.AFTER_FAILURE.of("stop")),
                            "If the times are the ages of one unit, for its first failure")
                    .offer(
                            repairs || columns.deciding() < 0 ? log.and(Option.AFTER_FAILURE.of("renew")) : Cure.NONE,
                            "If each failure leaves it as good as new");
        }
        warn(problem.offer(evidence.ignore(id), "If each row is a life of its own"));
    }

    /** Where each visit repeats the unit's outcome, its time is in a column that is repeated too, and that no visit exceeds. */
    private OptionalInt lastTime(int id) {
        Profile ids = values(id);
        if (time < 0
                || columns.deciding() < 0
                || !Relations.isFixedBy(values(columns.deciding()), ids)
                || Relations.isFixedBy(values(time), ids)
                || ids.rows().allMatch(censored)) {
            return OptionalInt.empty();
        }
        return columns.spareValues()
                .filter(column -> column != id
                        && values(column).isNumeric()
                        && !isMeasure(column)
                        && Relations.isFixedBy(values(column), ids)
                        && Relations.neverAbove(values(time), values(column)))
                .findFirst();
    }

    /** Says whether a column is named as that of endpoints, or has labels of which nearly every id has each just once. */
    private boolean tellsEndpoints(int column, int id) {
        Profile ids = values(id);
        Profile kinds = values(column);
        return kinds.distinct() > 1
                && kinds.distinct() <= MOST_ENDPOINTS
                && (header(column).hasWord(ENDPOINTS)
                        || (!kinds.isNumeric()
                                && !kinds.holdsDates()
                                && 0.9 * ids.distinct() * kinds.distinct() <= ids.size()
                                && ids.rows()
                                                .mapToObj(row ->
                                                        List.of(ids.code(row), kinds.code(row), evidence.sampleOf(row)))
                                                .distinct()
                                                .count()
                                        == ids.size()));
    }
}
