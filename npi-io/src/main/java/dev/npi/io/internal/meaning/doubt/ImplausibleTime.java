package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Ranking;
import java.util.Optional;
import java.util.OptionalInt;

/** The header names a time, but the values are calendar years, row numbers or no numbers at all. */
final class ImplausibleTime extends Doubt {
    /** With fewer rows, lifetimes could well look so by chance. */
    private static final int SOME_ROWS = 5;

    private static final int MANY_ROWS = 20;

    ImplausibleTime(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        if (evidence.guessed(TIME) < 0 || evidence.values(time).filled() == 0) {
            return Optional.empty();
        }
        Profile times = evidence.values(time);
        if (times.numbers().findAny().isEmpty()
                && candidates.times().favourite(2).isPresent()) {
            throw new Problem(time, "it holds no lifetimes. {}", advice());
        }
        if (candidates.holdsYears(time)) {
            var problem = new Problem(
                    time,
                    "it looks like calendar years, not lifetimes. {} If they are lifetimes, use {}.",
                    advice(),
                    evidence.use(TIME, time));
            if (evidence.header(time).unit().isPresent()) {
                throw problem;
            }
            return times.filled() >= SOME_ROWS && times.distinct() > 1 ? Optional.of(problem) : Optional.empty();
        }
        if (times.countsUp()
                && !columns.areTallies()
                && !columns.has(COUNT)
                && !columns.has(WITHDRAWN)
                && hasRival(times.size())) {
            return warning(
                    time,
                    "it looks like the number of the row, not a lifetime. {} If it is one, use {}.",
                    advice(),
                    evidence.use(TIME, time));
        }
        return Optional.empty();
    }

    private boolean hasRival(int rows) {
        int least = rows >= MANY_ROWS
                        || (rows >= SOME_ROWS && evidence.header(time).key().length() == 1)
                ? 1
                : 2;
        return rows > 2 && candidates.times().bestWeight() >= least;
    }

    private Message advice() {
        Ranking rivals = candidates.times();
        OptionalInt favourite = rivals.favourite(1);
        if (favourite.isPresent()) {
            return Message.of(
                    "If the time is {}, use {}.",
                    evidence.quoted(favourite.getAsInt()),
                    evidence.use(TIME, favourite.getAsInt()));
        }
        return rivals.columns().isEmpty()
                ? Message.of("Name the right column with {}.", TIME)
                : Message.of("Give {} one of {}.", TIME, evidence.quoted(rivals.from(rivals.bestWeight())));
    }
}
