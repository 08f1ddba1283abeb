package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.BY;
import static dev.npi.io.Role.GROUP;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Profile;
import java.util.Set;
import java.util.stream.Stream;

/** Whoever made the file may have seen or meant other cells than those that are read. */
final class UnseenCells extends Doubt {
    private final Findings findings;

    UnseenCells(Doubts doubts, Findings findings) {
        super(doubts);
        this.findings = findings;
    }

    @Override
    void weigh() {
        // As in a printed table.
        firstOf(columns.of(GROUP, BY), column -> {
            Profile names = values(column);
            if (names.distinct() > 1
                    && names.distinct() == names.filled()
                    && 2 * names.filled() <= names.size()
                    && !names.isMissing(0)) {
                warn(
                        new Problem(
                                column,
                                "each name stands in only one row, with blanks below it, which are read as a group of their own. If they belong to the name above, write it in every row."));
            }
        });
        for (Columns.Condition condition : columns.conditions()) {
            Set<String> near = findings.nearMisses().getOrDefault(condition, Set.of());
            if (!near.isEmpty()) {
                warn(new Problem(
                                condition.column(),
                                "the rows with {} were left out, though that is nearly a value that was asked for.",
                                Message.quoteAll(near))
                        .offer(
                                columns.where(
                                        condition.column(),
                                        Stream.concat(condition.values().stream(), near.stream())
                                                .toList()),
                                "To read them too")
                        .then("If they differ, spell them further apart."));
            }
        }
        if (findings.hiddenRows() > 0 && !settings.has(Option.HIDDEN_ROWS)) {
            warn(new Problem(
                            "the result includes {}, as a filter leaves them.",
                            Words.count(findings.hiddenRows(), "hidden row"))
                    .offer(Option.HIDDEN_ROWS.of("keep"), "If all rows count")
                    .offer(Option.HIDDEN_ROWS.of("skip"), "To read only those that show"));
        }
        if (findings.unsureZero() >= 0) {
            warn(
                    new Problem(
                            findings.unsureZero(),
                            "a formula gives 0, but the workbook asks to be recalculated, so that may not be its result. Open it in a spreadsheet, recalculate it and save it."));
        }
    }
}
