package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.TIME;

import com.google.common.collect.Maps;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Stem;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The times of failures may stand in one column and those of censored units in another. Neither serves alone. */
final class SplitTimes extends Doubt {
    private static final Set<String> LAST_SEEN = Lexicon.HEADERS.words("last-seen");
    private static final double MOST = 0.8;
    private static final int MOST_LABELS = 100;

    SplitTimes(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        if (columns.has(CENSORED_TIME)
                || columns.has(START)
                || columns.has(LOWER)
                || columns.areTallies()
                || settings.has(Option.ENDPOINT)) {
            return Optional.empty();
        }
        int[] timed = IntStream.concat(columns.times(), columns.spareValues().filter(this::mayHoldTimes))
                .toArray();
        return firstOf(
                Arrays.stream(timed).filter(column -> timed.length > 1 && holdsOnlyFailures(column)),
                failures -> firstOf(
                        Arrays.stream(timed).filter(column -> column != failures && fillsIn(column, failures)),
                        censored -> weigh(failures, censored)));
    }

    private Optional<Problem> weigh(int failures, int censored) {
        var problem = new Problem(
                failures,
                "it holds times only for failures, and {} holds those of the other units. To read both, use {}. If that is wrong, use {}.",
                evidence.quoted(censored),
                evidence.use(TIME, failures).and(evidence.use(CENSORED_TIME, censored)),
                evidence.ignore(time == failures ? censored : failures));
        Stem stem = evidence.header(failures).stem();
        boolean ofFailure = stem.isDeath() || stem.isPlain();
        Profile own = evidence.values(failures);
        Profile other = evidence.values(censored);
        boolean differs = own.rows().anyMatch(row -> !own.isMissing(row) && own.number(row) != other.number(row));
        if (time == failures || (ofFailure && (time < 0 ? differs : time == censored && !other.isNearlyFull()))) {
            throw problem;
        }
        return ofFailure && time == censored && differs && columns.deciding() >= 0
                ? Optional.of(problem)
                : Optional.empty();
    }

    private boolean mayHoldTimes(int column) {
        return candidates.saysLifetime(column)
                || (evidence.header(column).hasWord(LAST_SEEN)
                        && evidence.values(column).isNumeric());
    }

    /** Says whether it is blank for most censored units, and for few of the others. */
    private boolean holdsOnlyFailures(int column) {
        Profile times = evidence.values(column);
        int deciding = columns.deciding();
        if (times.filled() == times.size() || times.filled() == 0) {
            return false;
        }
        if (deciding < 0) {
            return !times.isNearlyFull();
        }
        Profile labels = evidence.values(deciding);
        if (labels.distinct() > MOST_LABELS) {
            return false;
        }
        Set<String> codes = Set.copyOf(
                Maps.filterValues(labels.values(), label -> CensoringRule.seemsCensored(evidence, deciding, label))
                        .keySet());
        IntPredicate survived = row -> codes.contains(labels.code(row)) || labels.isMissing(row);
        if (times.rows().noneMatch(survived)) {
            // The coding is unclear, but the blanks may still follow the labels.
            return labels.distinct() > 1
                    && times.rows()
                                    .filter(times::isMissing)
                                    .mapToObj(labels::code)
                                    .distinct()
                                    .count()
                            == 1
                    && !times.isNearlyFull();
        }
        return share(times.rows().filter(survived), times::isMissing) >= MOST
                && share(times.rows().filter(survived.negate()), times::isMissing) <= 0.5;
    }

    private boolean fillsIn(int column, int failures) {
        Profile gaps = evidence.values(failures);
        Profile values = evidence.values(column);
        boolean named = evidence.header(column).hasWord(LAST_SEEN)
                || evidence.header(column).stem().isPlain();
        boolean complements = values.rows().allMatch(row -> gaps.isMissing(row) || values.isMissing(row));
        return (named || complements)
                && share(gaps.rows().filter(gaps::isMissing), row -> !values.isMissing(row)) >= MOST;
    }

    private static double share(IntStream rows, IntPredicate test) {
        return rows.map(row -> test.test(row) ? 1 : 0).average().orElse(0);
    }
}
