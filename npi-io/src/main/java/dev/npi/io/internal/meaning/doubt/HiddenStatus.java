package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.STATUS;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Ranking;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** With no status or mode, all units count as failed. That is too easily wrong if some column looks like a status. */
public final class HiddenStatus extends Doubt {
    /** The weight of a column of 0 and 1 whose header says nothing. */
    private static final int FLAGS = 2;

    private final Findings findings;

    HiddenStatus(Evidence evidence, Findings findings) {
        super(evidence);
        this.findings = findings;
    }

    /** Returns the columns whose values must be watched in all rows, until they turn out to be many. */
    public static IntStream suspects(Evidence evidence) {
        Columns columns = evidence.columns();
        Settings settings = evidence.settings();
        boolean settled = columns.deciding() >= 0
                || columns.areTallies()
                || columns.has(CENSORED_TIME)
                || settings.has(Option.UNCENSORED)
                || settings.has(Option.ENDPOINT);
        return settled ? IntStream.empty() : columns.spareValues();
    }

    @Override
    public Optional<Problem> weigh() {
        if (findings.coding().hasOpenEnds()) {
            return Optional.empty();
        }
        Map<Integer, Set<String>> few = findings.fewValues();
        Ranking ranking = Ranking.of(suspects(evidence), column -> {
            int weight = candidates.weightAsStatus(column);
            return few.containsKey(column) ? Math.max(1, weight) : weight > Ranking.TELLING + 1 ? weight : 0;
        });
        if (ranking.columns().isEmpty()) {
            return Optional.empty();
        }
        int first = ranking.columns().get(0);
        String held = Message.quoteAll(few.getOrDefault(
                first, new TreeSet<>(evidence.values(first).values().keySet())));
        if (ranking.favourite(ranking.columns().size() == 1 ? FLAGS : Ranking.TELLING)
                .isPresent()) {
            throw new Problem(
                    first,
                    "holds only {}, so it may say which units are censored. If so, use {}. If every unit failed, use {}.",
                    held,
                    evidence.use(STATUS, first),
                    Option.UNCENSORED.of());
        }
        if (ranking.bestWeight() >= FLAGS) {
            throw new Problem(
                    "no header names a status, but {} could each say which units are censored. Name one with {}. If every unit failed, say so with {}.",
                    evidence.quoted(ranking.from(ranking.bestWeight() > FLAGS ? ranking.bestWeight() : 1)),
                    STATUS,
                    Option.UNCENSORED);
        }
        throw new Problem(
                "nothing says which units are censored. If every unit failed, use {}. Otherwise name the column with {}, and its values with {}: column {} holds only {}.",
                Option.UNCENSORED.of(),
                STATUS,
                Option.CENSORED,
                evidence.quoted(first),
                held);
    }
}
