package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.TIME;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.CensoringRule;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.Relations;
import dev.npi.io.internal.meaning.Stem;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The file has a further time with a status of its own, and the two that are read may not belong together. */
final class Endpoints extends Doubt {
    private final int status;

    Endpoints(Doubts doubts) {
        super(doubts);
        status = columns.of(STATUS);
    }

    @Override
    void weigh() {
        if (time < 0 || status < 0 || (settings.has(TIME) && settings.has(STATUS))) {
            return;
        }
        Cure keep = pair(time, status);
        if (!header(time).stem().suits(header(status).stem())) {
            weighPair(keep);
        }
        if (!settings.has(TIME) && !settings.has(STATUS)) {
            firstOf(
                    columns.spareValues()
                            .filter(other -> candidates.saysLifetime(other) && !candidates.namesBound(other)),
                    other -> candidates.statusesOf(other, Stem::suits).stream()
                            .filter(its -> !values(its).repeats(values(status)))
                            .findFirst()
                            .ifPresent(its -> warn(new Problem(
                                            "the file has several endpoints, of which {} is read.",
                                            evidence.quoted(time))
                                    .offer(keep, "If that is the one")
                                    .offer(pair(other, its), "For {}", evidence.quoted(other))
                                    .then("{} takes the first of several.", Option.ENDPOINT))));
        }
    }

    private void weighPair(Cure keep) {
        List<Integer> statuses = candidates.statusesOf(time, Stem::suits);
        List<Integer> times = Stream.concat(
                        candidates.timesOf(status, Stem::suits).stream(),
                        settings.has(TIME)
                                ? Stream.empty()
                                : columns.spareValues()
                                        .filter(this::endsAtFailures)
                                        .boxed())
                .filter(other -> !values(other).repeats(values(time)))
                .toList();
        boolean both = !statuses.isEmpty() && !times.isEmpty();
        if (!statuses.isEmpty() && (!settings.has(STATUS) || times.isEmpty())) {
            raise(
                    new Problem(
                                    status,
                                    "it is read as the status, but that of {} seems to be {}.",
                                    evidence.quoted(time),
                                    evidence.quoted(statuses.get(0)))
                            .offer(evidence.use(STATUS, statuses.get(0)), "If so")
                            .offer(keep, "If not"),
                    both);
        } else if (!times.isEmpty()) {
            raise(
                    new Problem(
                                    time,
                                    "it is read as the time, but that of {} seems to be {}.",
                                    evidence.quoted(status),
                                    evidence.quoted(times.get(0)))
                            .offer(evidence.use(TIME, times.get(0)), "If so")
                            .offer(keep, "If not"),
                    both);
        } else if (header(time).stem().isEndpoint() && header(status).stem().isEndpoint()) {
            warn(new Problem(
                            status,
                            "it is read as the status of {}, which seems to be another endpoint.",
                            evidence.quoted(time))
                    .offer(keep, "If they do belong together")
                    .then("Otherwise name the right columns with {} and {}.", TIME, STATUS));
        }
    }

    /** It equals the time for every censored unit, and is earlier for some failures, which no other flag accounts for. */
    private boolean endsAtFailures(int column) {
        Profile own = values(column);
        Profile times = values(time);
        if (!own.isNumeric() || own.filled() < own.size() || !Relations.neverAbove(own, times)) {
            return false;
        }
        int[] earlier =
                own.rows().filter(row -> own.number(row) < times.number(row)).toArray();
        IntPredicate censored = CensoringRule.censoredRows(evidence);
        return earlier.length > 1
                && own.rows().filter(censored).count() > 1
                && IntStream.of(earlier).noneMatch(censored)
                && columns.spareValues()
                        .noneMatch(flag -> values(flag).max() == 1
                                && values(flag).varies()
                                && IntStream.of(earlier)
                                        .allMatch(row -> values(flag).number(row) == 1)
                                && own.rows()
                                        .filter(censored)
                                        .allMatch(row -> values(flag).number(row) == 0));
    }

    private Cure pair(int times, int statuses) {
        return evidence.use(TIME, times).and(evidence.use(STATUS, statuses));
    }
}
