package dev.npi.io.internal.meaning.doubt;

import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.TIME;

import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Stem;
import java.util.List;
import java.util.Optional;

/** The time and the status seem to be of different endpoints, as one of them has a partner elsewhere. */
final class MismatchedEndpoint extends Doubt {
    MismatchedEndpoint(Evidence evidence) {
        super(evidence);
    }

    @Override
    public Optional<Problem> weigh() {
        int status = columns.of(STATUS);
        if (time < 0 || status < 0 || (settings.has(TIME) && settings.has(STATUS))) {
            return Optional.empty();
        }
        Stem ofTime = evidence.header(time).stem();
        Stem ofStatus = evidence.header(status).stem();
        if (ofTime.suits(ofStatus)) {
            return Optional.empty();
        }
        List<Integer> statuses = candidates.statusesOf(time, Stem::suits);
        List<Integer> times = candidates.timesOf(status, Stem::suits).stream()
                .filter(other -> !evidence.values(other).repeats(evidence.values(time)))
                .toList();
        Cure keep = evidence.use(TIME, time).and(evidence.use(STATUS, status));
        Problem problem;
        if (!statuses.isEmpty() && (!settings.has(STATUS) || times.isEmpty())) {
            problem = new Problem(
                    status,
                    "it is read as the status, but that of {} seems to be {}. If so, use {}. If not, use {}.",
                    evidence.quoted(time),
                    evidence.quoted(statuses.get(0)),
                    evidence.use(STATUS, statuses.get(0)),
                    keep);
        } else if (!times.isEmpty()) {
            problem = new Problem(
                    time,
                    "it is read as the time, but that of {} seems to be {}. {} If not, use {}.",
                    evidence.quoted(status),
                    evidence.quoted(times.get(0)),
                    settings.has(TIME)
                            ? Message.of("If so, name this time's own status with {}.", STATUS)
                            : Message.of("If so, use {}.", evidence.use(TIME, times.get(0))),
                    keep);
        } else if (ofTime.isEndpoint() && ofStatus.isEndpoint()) {
            return warning(
                    status,
                    "it is read as the status of {}, which seems to be another endpoint. Name the right columns with {} and {}, or use {}.",
                    evidence.quoted(time),
                    TIME,
                    STATUS,
                    keep);
        } else {
            return Optional.empty();
        }
        if (!statuses.isEmpty() && !times.isEmpty()) {
            throw problem;
        }
        return Optional.of(problem);
    }
}
