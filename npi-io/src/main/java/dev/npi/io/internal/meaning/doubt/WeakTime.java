package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.TIME;

import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Ranking;
import java.util.List;
import java.util.Optional;

/** A bare unit such as "month" was taken for the time, beside a column that says more to claim that role. */
final class WeakTime extends Doubt {
    WeakTime(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        if (evidence.guessed(TIME) < 0
                || evidence.header(time).match(TIME) != Header.Match.BARE_UNIT
                || columns.areTallies()) {
            return Optional.empty();
        }
        List<Integer> rivals = candidates.times().from(couldBeCalendar() ? 2 : Ranking.TELLING + 1);
        return rivals.stream()
                .filter(rival -> evidence.values(rival).isNearlyFull()
                        && !evidence.values(rival).repeats(evidence.values(time)))
                .findFirst()
                .map(rival -> new Problem(
                        time,
                        "it is read as the time, but {} looks more like one. If it is, use {}. If not, use {}.",
                        evidence.quoted(rival),
                        evidence.use(TIME, rival),
                        evidence.use(TIME, time)));
    }

    /** A "month" that goes up to 60 is no month of the year. */
    private boolean couldBeCalendar() {
        int greatest = switch (evidence.header(time).unit().orElse("")) {
            case "month" -> 12;
            case "hour" -> 24;
            case "day" -> 31;
            case "week" -> 53;
            default -> Integer.MAX_VALUE;
        };
        return candidates.namesCalendar(time) && evidence.values(time).max() <= greatest;
    }
}
