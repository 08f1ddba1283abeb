package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.BY;
import static dev.npi.io.Role.GROUP;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import java.util.Optional;

/** A group's name may stand only in its first row, as in a printed table. The blanks below it are then no group. */
final class GroupWrittenOnce extends Doubt {
    GroupWrittenOnce(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        return firstOf(columns.of(GROUP, BY), column -> {
            Profile names = evidence.values(column);
            boolean once = names.distinct() > 1
                    && names.distinct() == names.filled()
                    && 2 * names.filled() <= names.size()
                    && !names.isMissing(0);
            return once
                    ? warning(
                            column,
                            "each name stands in only one row, with blanks below it, which are read as a group of their own. If they belong to the name above, write it in every row.")
                    : Optional.empty();
        });
    }
}
