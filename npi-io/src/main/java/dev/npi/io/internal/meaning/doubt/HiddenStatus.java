package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.STATUS;

import com.google.common.collect.Iterables;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Ranking;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** With no status or mode, all units count as failed. That is too easily wrong if some column looks like a status. */
final class HiddenStatus extends Doubt {
    /** The weight of a column of 0 and 1 whose header says nothing. */
    private static final int FLAGS = 2;

    private static final int MOST_OFFERS = 3;

    private final Findings findings;

    HiddenStatus(Doubts doubts, Findings findings) {
        super(doubts);
        this.findings = findings;
    }

    @Override
    void weigh() {
        Map<Integer, Set<String>> few = findings.fewValues();
        Ranking ranking = Ranking.of(Doubts.statusSuspects(evidence), column -> {
            int weight = candidates.weightAsStatus(column);
            // An upper age says that a unit failed, and it takes more than a few labels to speak against that.
            return few.containsKey(column) && (weight >= FLAGS || !columns.has(LOWER))
                    ? Math.max(1, weight)
                    : weight > Ranking.TELLING + 1 ? weight : 0;
        });
        if (ranking.columns().isEmpty() || findings.coding().hasOpenEnds()) {
            return;
        }
        int first = ranking.columns().get(0);
        var problem = new Problem(
                first,
                "holds only {}, and no header names a status.",
                Message.quoteAll(few.getOrDefault(
                        first, new TreeSet<>(values(first).values().keySet()))));
        boolean likely = ranking.bestWeight() >= FLAGS || columns.has(Option.ID);
        // An earlier warning about such a column says more, and would be lost in this refusal.
        for (Problem earlier : doubts.warnings) {
            if (ranking.columns().contains(earlier.column()) && !likely) {
                throw earlier;
            }
        }
        problem = problem.offer(likely ? Cure.NONE : Option.UNCENSORED.of(), "If every unit failed");
        for (int column : Iterables.limit(ranking.from(ranking.bestWeight()), likely ? MOST_OFFERS : 1)) {
            problem = problem.offer(
                    evidence.use(STATUS, column), "If {} says which units are censored", evidence.quoted(column));
        }
        throw problem.offer(likely ? Option.UNCENSORED.of() : Cure.NONE, "If every unit failed")
                .then("{} names any other column, and {} lists its values.", STATUS, Option.CENSORED);
    }
}
