package dev.npi.io.internal.meaning.doubt;

import dev.npi.io.Role;
import dev.npi.io.internal.Lexicon;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import java.util.Optional;
import java.util.Set;

/** The time is named like one end of an interval, and the other end stands beside it. */
final class IntervalEnds extends Doubt {
    private static final Set<String> LOWER = Lexicon.HEADERS.words("lower-stems");
    private static final Set<String> UPPER = Lexicon.HEADERS.words("upper-stems");

    IntervalEnds(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        if (time < 0 || !(names(time, LOWER) || names(time, UPPER))) {
            return Optional.empty();
        }
        Set<String> opposite = names(time, LOWER) ? UPPER : LOWER;
        return firstOf(
                columns.spareValues().filter(column -> names(column, opposite) && differs(column)),
                column -> warning(
                        column,
                        "it and {} look like the ends of an interval. If so, use {} in place of a time, as one end is now read as exact. If it means something else, use {}.",
                        evidence.quoted(time),
                        evidence.use(Role.LOWER, names(time, LOWER) ? time : column)
                                .and(evidence.use(Role.UPPER, names(time, LOWER) ? column : time)),
                        evidence.ignore(column)));
    }

    private boolean names(int column, Set<String> end) {
        return end.contains(evidence.header(column).stem().text())
                || evidence.header(column).words().stream().anyMatch(word -> word.length() > 3 && end.contains(word));
    }

    private boolean differs(int column) {
        Profile ends = evidence.values(column);
        return ends.rows()
                .anyMatch(row -> ends.number(row) >= 0
                        && ends.number(row) != evidence.values(time).number(row));
    }
}
