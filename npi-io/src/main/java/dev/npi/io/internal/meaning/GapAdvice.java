package dev.npi.io.internal.meaning;

import dev.npi.io.Role;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Labels;
import java.util.Arrays;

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
            return new Problem(
                    column,
                    "the cell holds the error {}. Correct its formula, or drop such rows with {}.",
                    Message.quote(text),
                    Option.SKIP_INCOMPLETE);
        }
        String what = text.isEmpty() ? "the cell is blank" : Message.quote(text) + " is a missing value";
        return new Problem(column, "{}. {}", what, advice(row, column, Labels.listed(text)));
    }

    private Message advice(Row row, int column, String listed) {
        if (column == columns.of(Role.END)) {
            return Message.of(
                    "If the unit is still running, give the date at which the data were taken with {}. Otherwise fill it in, or drop such rows with {}.",
                    Option.AS_OF,
                    Option.SKIP_INCOMPLETE);
        }
        if (column == columns.deciding() || columns.isStatus(column)) {
            Profile labels = evidence.values(column);
            long censored = labels.values().values().stream()
                    .filter(label -> CensoringRule.seemsCensored(evidence, column, label))
                    .count();
            boolean failures = labels.values().keySet().stream()
                    .allMatch(code -> Vocabulary.isFailure(code)
                            || code.equals("x")
                            || Phrases.readsLikeFailure(code)
                            || !columns.isStatus(column));
            if (labels.distinct() > 0 && (censored == 0 ? failures : censored == labels.distinct())) {
                return Message.of(
                        "No other value means {}. If this does, use {}. Otherwise fill it in, or drop such rows with {}.",
                        censored == 0 ? "censored" : "failed",
                        (censored == 0 ? Option.CENSORED : Option.FAILED).of(listed),
                        Option.SKIP_INCOMPLETE);
            }
        } else if (isGapOfSurvivors(row, column)) {
            return Message.of(
                    "Most censored units lack it, so {} would make lives look too short. Fill in the time at which each was last seen.",
                    Option.SKIP_INCOMPLETE);
        }
        return Message.of("Fill it in, or use {} to drop such rows.", Option.SKIP_INCOMPLETE.of());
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
