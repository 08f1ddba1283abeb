package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.TIME;

import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Stem;
import java.util.Optional;

/** The file has a further time with a status of its own, and nothing said which endpoint is wanted. */
final class SeveralEndpoints extends Doubt {
    SeveralEndpoints(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        int status = evidence.guessed(STATUS);
        if (evidence.guessed(TIME) < 0 || status < 0) {
            return Optional.empty();
        }
        return firstOf(
                columns.spareValues().filter(other -> candidates.saysLifetime(other) && !candidates.namesBound(other)),
                other -> candidates.statusesOf(other, Stem::suits).stream()
                        .filter(its -> !evidence.values(its).repeats(evidence.values(status)))
                        .findFirst()
                        .map(its -> new Problem(
                                "the file has several endpoints, of which {} is read. If that is the one, use {}. For another, use {}, and for the first of several, {}.",
                                evidence.quoted(time),
                                evidence.use(TIME, time).and(evidence.use(STATUS, status)),
                                evidence.use(TIME, other).and(evidence.use(STATUS, its)),
                                Option.ENDPOINT)));
    }
}
