package dev.npi.io.internal.meaning;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import java.util.Arrays;
import java.util.Collection;

/** Words the refusal of a missing cell. Dropping its row is advised only where that would not sway the answer. */
public final class GapAdvice {
    private final Evidence evidence;
    private final Columns columns;

    public GapAdvice(Evidence evidence) {
        this.evidence = evidence;
        columns = evidence.columns();
    }

    public Problem refusal(Row row, int column) {
        String text = row.text(column);
        if (Labels.isError(row, column)) {
            return skipping(
                    new Problem(column, "the cell holds the error {}. Correct its formula.", Message.quote(text)));
        }
        var problem = new Problem(
                column, "{}.", text.isEmpty() ? "the cell is blank" : Message.quote(text) + " is a missing value");

        if (isGapOfSurvivors(row, column)) {
            return problem.then(
                    "Most censored units lack it, so {} would make lives look too short. Fill in the time at which each was last seen.",
                    Option.SKIP_INCOMPLETE);
        }
        if (column == columns.deciding() || columns.isStatus(column)) {
            Collection<String> labels = evidence.values(column).values().values();
            long censored = labels.stream()
                    .filter(label -> CensoringRule.seemsCensored(evidence, column, label))
                    .count();
            if (!labels.isEmpty() && (censored == 0 || censored == labels.size())) {
                problem = problem.offer(
                        (censored == 0 ? Option.CENSORED : Option.FAILED).of(Labels.listed(text)),
                        "If it means {}, as no other value does",
                        censored == 0 ? "censored" : "failed");
            }
        }
        return skipping(problem).then("Otherwise fill it in.");
    }

    private static Problem skipping(Problem problem) {
        return problem.offer(Option.SKIP_INCOMPLETE.of(), "To drop such rows");
    }

    private boolean isGapOfSurvivors(Row row, int column) {
        int deciding = columns.times().anyMatch(time -> time == column) ? columns.decidingFor(column) : -1;
        if (deciding < 0 || !CensoringRule.seemsCensored(evidence, deciding, row.text(deciding))) {
            return false;
        }
        Profile labels = evidence.values(deciding);
        String code = Labels.code(row.text(deciding));
        int[] alike =
                labels.rows().filter(other -> labels.code(other).equals(code)).toArray();
        return 2
                        * Arrays.stream(alike)
                                .filter(evidence.values(column)::isMissing)
                                .count()
                > alike.length;
    }
}
