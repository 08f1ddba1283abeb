package dev.npi.io.internal.layout;

import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.END;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.SURVIVORS;

import dev.npi.io.internal.Option;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.value.Dates;
import dev.npi.io.internal.value.Numbers;
import java.util.stream.IntStream;

/** Everything that the head of a source settles about reading its rows. The threads that read them share it. */
public record Plan(Evidence evidence, Numbers numbers, Dates dates) {
    /** Works out how numbers and dates are written, once the columns have their roles. */
    public static Plan of(Evidence evidence) {
        Columns columns = evidence.columns();
        int[] numeric = IntStream.concat(columns.times(), columns.counts()).toArray();
        int[] dated = columns.of(START, END, CENSORED_TIME)
                .filter(column -> columns.has(END))
                .toArray();
        return new Plan(
                evidence,
                Numbers.of(evidence.table(), columns.times().findFirst().orElse(-1), numeric, evidence.settings()),
                new Dates(evidence.table(), dated, evidence.settings()));
    }

    Settings settings() {
        return evidence.settings();
    }

    Columns columns() {
        return evidence.columns();
    }

    /** Returns the layout that the columns call for. Each thread needs its own. */
    Layout newLayout() {
        if (!columns().returns().isEmpty()) {
            return new NevadaChart(this);
        }
        if (!columns().endpoints().isEmpty()) {
            return new EndpointColumns(this);
        }
        if (columns().has(LOWER)) {
            return new IntervalRows(this);
        }
        if (columns().has(SURVIVORS)) {
            return new SurvivorCounts(this);
        }
        if (columns().has(Option.ID)) {
            return new UnitLog(this);
        }
        return columns().has(FAILURES) ? new SideBySideCounts(this) : new UnitRows(this);
    }
}
