package dev.npi.io.internal.layout;

import static dev.npi.io.Role.COUNT;
import static java.util.stream.Collectors.joining;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A row is a unit, with a time and a status for each mode. It ends at its least time. There a failure beats a censoring,
 * and the mode that was named first beats the others.
 */
final class EndpointColumns extends Layout {
    private record Mode(int timeColumn, Outcomes statuses, Outcome failure) {}

    private final List<Mode> modes;
    private final int countColumn;

    EndpointColumns(Plan plan) {
        super(plan);
        countColumn = columns.of(COUNT);
        modes = columns.endpoints().stream()
                .map(endpoint -> new Mode(
                        endpoint.time(), new Outcomes(plan, values, endpoint.status(), -1), failure(endpoint.mode())))
                .toList();
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        long count = countColumn < 0 ? 1 : values.count(row, countColumn, RowValues.MISSING);
        double least = Double.POSITIVE_INFINITY;
        Outcome failure = null;
        for (Mode mode : modes) {
            double time = values.time(row, mode.timeColumn);
            if (time == RowValues.MISSING || count == RowValues.MISSING) {
                return false;
            }
            Outcome status = mode.statuses.of(row, position, values.openEnded ? Ending.OPEN : Ending.STATED);
            if (status.incomplete) {
                return false;
            }
            status.rows++;
            if (time < least || (time == least && failure == null)) {
                least = time;
                failure = status.ending == Ending.OPEN || mode.statuses.seemsCensored(status) ? null : mode.failure;
            }
        }
        if (failure == null) {
            addCensored(bucket, least, count);
        } else {
            add(bucket, least, failure, count);
        }
        // A mode that never comes first is still known.
        if (bucket.rowsRead == 0) {
            modes.forEach(mode -> bucket.add(0, mode.failure.provisionalName, 0));
        }
        return true;
    }

    @Override
    Stream<Outcome> outcomes() {
        return modes.stream().flatMap(mode -> Stream.concat(Stream.of(mode.failure), mode.statuses.all()));
    }

    @Override
    String timeLabel() {
        return values.commonUnit().orElse("Time");
    }

    @Override
    Optional<Message> note() {
        String pairs = columns.endpoints().stream()
                .map(endpoint -> endpoint.mode() + " ("
                        + Message.quote(columns.header(endpoint.time()).text()) + ", "
                        + Message.quote(columns.header(endpoint.status()).text()) + ")")
                .collect(joining(", "));
        return Optional.of(
                Message.of("A unit ends at the earliest of its times, and a tie goes to the first of {}.", pairs));
    }
}
