package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.GROUP;
import static dev.npi.io.Role.SURVIVORS;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Runs;
import dev.npi.io.internal.meaning.Tallied;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column that only falls as time goes on counts the units that are left, and the rows are not units. */
final class FallingColumn extends Doubt {
    private static final Set<String> ALIVE = Lexicon.HEADERS.words("survivors");
    private static final Pattern SHARE = Pattern.compile("(?i)%|percent|pct|fraction|proportion|prob");
    private static final int MOST_COLUMNS = 12;

    FallingColumn(Doubts doubts) {
        super(doubts);
    }

    @Override
    void weigh() {
        int deciding = columns.deciding();
        if (time < 0 || columns.areTallies() || (deciding >= 0 && !Tallied.FAILURES.isNamedBy(header(deciding)))) {
            return;
        }
        IntStream suspects = IntStream.concat(columns.spareValues(), IntStream.of(evidence.guessed(COUNT)))
                .filter(column -> column >= 0
                        && values(column).isNumeric()
                        && !(values(column).isWhole() && values(column).max() <= 1))
                // Numbers at risk are counted before the failures.
                .filter(column ->
                        !Tallied.AT_RISK.isNamedBy(header(column)) && !Tallied.FAILURES.isNamedBy(header(column)));
        firstOf(suspects, this::weigh);
    }

    private void weigh(int column) {
        Profile left = values(column);
        boolean named = Tallied.SURVIVORS.isNamedBy(header(column));
        // The rows of groups that nothing tells apart yet may take turns.
        int group = IntStream.concat(IntStream.of(-1), columns.spare().limit(MOST_COLUMNS))
                .filter(other -> other != column && new Runs(evidence, other).onlyFalls(left))
                .findFirst()
                .orElse(column);
        var runs = new Runs(evidence, group);
        boolean falls = group != column;
        boolean unexplained = falls && columns.deciding() < 0 && !settings.has(Option.UNCENSORED);
        boolean sure =
                falls ? named || header(column).hasWord(ALIVE) : named && left.max() > 2 && columns.deciding() < 0;
        boolean counted = column == columns.of(COUNT);
        if (!sure
                && !(unexplained
                        && (runs.startAtZero() || (left.size() > 4 && left.isWhole() && runs.areEven() && !counted)))) {
            return;
        }
        if (!left.isWhole() || SHARE.matcher(header(column).text()).find()) {
            raise(
                    orIgnore(
                            new Problem(
                                    column,
                                    "it looks like the share of units that are left, but each row is read as one unit. Give the numbers of units instead, and name them with {}.",
                                    SURVIVORS),
                            column),
                    sure);
            return;
        }
        Cure apart = group < 0 || !falls
                ? Cure.NONE
                : evidence.use(columns.parting().findAny().isEmpty() ? GROUP : Option.ID, group);
        var problem = new Problem(column, "it looks like the number of units that are left, but is not read as that.")
                .offer(evidence.use(SURVIVORS, column).and(apart), "If it is")
                .offer(counted ? evidence.use(COUNT, column) : evidence.ignore(column), "If not");
        List<Integer> others = columns.spareValues()
                .filter(other -> other != column && values(other).isWhole() && runs.onlyFalls(values(other)))
                .boxed()
                .toList();
        raise(
                others.isEmpty() ? problem : problem.then("Read {} in turn.", evidence.quoted(others)),
                sure || (runs.startAtZero() && !counted));
    }
}
