package dev.npi.io.internal.layout;

import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.meaning.Outcome.Ending;
import dev.npi.io.internal.value.Labels;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the rows of units that still run from those of units that are gone. It is for one thread. */
final class RunningRows {
    /** Stands in a setting for the units that had not ended before the date at which the data were taken. */
    static final String OPEN = "(open)";

    /** For each outcome, the number of units that ended on each day. It is empty unless there are dates. */
    final Map<Outcome, Map<Long, Long>> endings = new HashMap<>();

    double firstDay = Double.POSITIVE_INFINITY;
    double lastDay = Double.NEGATIVE_INFINITY;

    private final List<String> listed;
    private final double openFrom;
    private final Map<Outcome, Boolean> runs = new HashMap<>();
    private double endDay = Double.NaN;

    /** With no values listed it only gathers what the dates show. */
    RunningRows(List<String> listed, @Nullable LocalDate asOf) {
        this.listed = listed;
        openFrom = asOf != null && Labels.among(OPEN, listed) ? (double) asOf.toEpochDay() : Double.POSITIVE_INFINITY;
    }

    /** Takes the days on which the next row starts and ends. */
    void dated(double start, double end) {
        firstDay = Math.min(firstDay, start);
        lastDay = Math.max(lastDay, end);
        endDay = end;
    }

    /** Takes a row, whose outcome may yet turn out to be a failure. */
    void add(Bucket bucket, double time, Outcome outcome, long count) {
        if (!listed.isEmpty()) {
            if (endDay >= openFrom || runs.computeIfAbsent(outcome, this::saysRunning)) {
                bucket.running().failed(time, outcome.provisionalName, count);
            }
        } else if (!Double.isNaN(endDay) && outcome.ending == Ending.STATED) {
            endings.computeIfAbsent(outcome, first -> new HashMap<>()).merge((long) endDay, count, Long::sum);
        }
    }

    /** A unit whose end is later than the data were taken was running then, whatever became of it. */
    private boolean saysRunning(Outcome outcome) {
        return outcome.ending == Ending.CUT_OFF
                || (outcome.ending == Ending.OPEN && Labels.isMissing(outcome.label))
                || Labels.among(outcome.label, listed);
    }
}
