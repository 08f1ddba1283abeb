package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.GROUP;
import static dev.npi.io.Role.SURVIVORS;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Runs;
import dev.npi.io.internal.meaning.Tallied;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column that only falls as time goes on counts the units that are left, and the rows are not units. */
final class FallingColumn extends Doubt {
    private static final Set<String> ALIVE = Lexicon.HEADERS.words("survivors");
    private static final Pattern SHARE = Pattern.compile("(?i)%|percent|pct|fraction|proportion|prob");
    private static final int ENOUGH_ROWS = 5;

    FallingColumn(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        int deciding = columns.deciding();
        if (time < 0
                || columns.areTallies()
                || (deciding >= 0 && !Tallied.FAILURES.isNamedBy(evidence.header(deciding)))) {
            return Optional.empty();
        }
        int[] suspects = IntStream.concat(columns.spareValues(), IntStream.of(evidence.guessed(COUNT)))
                .filter(column -> column >= 0)
                .toArray();
        if (suspects.length == 0) {
            return Optional.empty();
        }
        var runs = new Runs(evidence);
        return firstOf(
                Arrays.stream(suspects),
                column -> runs.areTable() && runs.onlyFalls(evidence.values(column))
                        ? weigh(column, runs)
                        : weighInGroups(column));
    }

    /** A header may say so outright, above the counts of groups that nothing tells apart yet. */
    private Optional<Problem> weighInGroups(int column) {
        Profile values = evidence.values(column);
        if (!Tallied.SURVIVORS.isNamedBy(evidence.header(column)) || !values.isWhole() || values.max() <= 2) {
            return Optional.empty();
        }
        OptionalInt group = columns.spare()
                .filter(other -> other != column && new Runs(evidence, other).onlyFalls(values))
                .findFirst();
        if (group.isEmpty() && columns.deciding() >= 0) {
            return Optional.empty();
        }
        Cure survivors = evidence.use(SURVIVORS, column);
        throw new Problem(
                column,
                "it seems to be a number of units, but each row would be read as one. If it is the number left, use {}. If it is something else, use {}.",
                group.isPresent() ? survivors.and(evidence.use(GROUP, group.getAsInt())) : survivors,
                evidence.ignore(column));
    }

    private Optional<Problem> weigh(int column, Runs runs) {
        Header header = evidence.header(column);
        Profile values = evidence.values(column);
        Profile times = evidence.values(time);
        boolean named = Tallied.SURVIVORS.isNamedBy(header) || header.hasWord(ALIVE);
        boolean fromZero = runs.starts().allMatch(row -> times.number(row) == 0);
        boolean evenSteps = values.size() >= ENOUGH_ROWS
                && runs.steps()
                                .mapToDouble(step -> runs.fall(times, step))
                                .distinct()
                                .count()
                        == 1;
        boolean suggestive = columns.deciding() < 0
                && !settings.has(Option.UNCENSORED)
                && (fromZero || (evenSteps && column != columns.of(COUNT)));
        // Two values make a status, and numbers at risk are counted before the failures.
        if (!(named || suggestive)
                || values.numbers().allMatch(value -> value == 0 || value == 1)
                || Tallied.AT_RISK.isNamedBy(header)
                || Tallied.FAILURES.isNamedBy(header)) {
            return Optional.empty();
        }
        if (!values.isWhole() || SHARE.matcher(header.text()).find()) {
            var shares = new Problem(
                    column,
                    "it only falls, like the share of units that are left, but each row is read as one unit. Give the numbers of units instead, and name them with {}. If it is something else, use {}.",
                    SURVIVORS,
                    evidence.ignore(column));
            if (named) {
                throw shares;
            }
            return fromZero ? Optional.of(shares) : Optional.empty();
        }
        List<Integer> others = columns.spareValues()
                .filter(other ->
                        other != column && evidence.values(other).isWhole() && runs.onlyFalls(evidence.values(other)))
                .boxed()
                .toList();
        var problem = new Problem(
                column,
                "it only falls, like the number of units that are left. If it is that, use {}{}. If not, use {}.",
                evidence.use(SURVIVORS, column),
                others.isEmpty() ? "" : ", and read " + evidence.quoted(others) + " in turn",
                column == columns.of(COUNT) ? evidence.use(COUNT, column) : evidence.ignore(column));
        if (named || (fromZero && column != columns.of(COUNT))) {
            throw problem;
        }
        return Optional.of(problem);
    }
}
