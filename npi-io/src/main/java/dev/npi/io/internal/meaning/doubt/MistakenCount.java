package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.Role;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.UnitIds;
import java.util.Optional;

/** A column was taken by its header to count units, but its values number the rows, or describe one unit each. */
final class MistakenCount extends Doubt {
    private static final int SOME_ROWS = 4;

    MistakenCount(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        int count = settings.has(Option.NEVADA) ? -1 : evidence.guessed(COUNT);
        if (count >= 0
                && evidence.header(count).key().equals("n")
                && evidence.values(count).size() >= SOME_ROWS
                && evidence.values(count).countsUp()) {
            return warning(
                    count,
                    "it is read as how many units each row stands for, but looks like the number of the row. {}",
                    advice(COUNT, count));
        }
        if (count >= 0 && evidence.header(count).key().matches("n|freq.*") && describesUnits(count)) {
            return warning(
                    count,
                    "it is read as how many units each row stands for, but each row has an id of its own. {}",
                    advice(COUNT, count));
        }
        int withdrawn = evidence.guessed(WITHDRAWN);
        if (withdrawn >= 0 && columns.has(STATUS) && flagsCensoredRows(withdrawn)) {
            return warning(
                    withdrawn,
                    "it is read as a number of further units, but seems to flag the row's own, which would be counted twice. {}",
                    advice(WITHDRAWN, withdrawn));
        }
        return Optional.empty();
    }

    private Message advice(Role role, int column) {
        return Message.of(
                "If each row is one unit, use {}. If not, use {}.",
                evidence.ignore(column),
                evidence.use(role, column));
    }

    private boolean describesUnits(int count) {
        return evidence.values(count).numbers().anyMatch(units -> units != 1)
                && columns.spare()
                        .anyMatch(column -> UnitIds.namesUnit(evidence.header(column))
                                && !evidence.header(column).key().equals("id"));
    }

    private boolean flagsCensoredRows(int withdrawn) {
        Profile flags = evidence.values(withdrawn);
        Profile labels = evidence.values(columns.of(STATUS));
        return flags.max() == 1
                && flags.rows()
                        .filter(row -> flags.number(row) == 1)
                        .mapToObj(labels::code)
                        .distinct()
                        .allMatch(code -> CensoringRule.seemsCensored(evidence, columns.of(STATUS), code));
    }
}
