package dev.npi.io.internal.layout;

import static dev.npi.io.internal.ColumnRole.CENSORED_TIME;
import static dev.npi.io.internal.ColumnRole.COUNT;
import static dev.npi.io.internal.ColumnRole.MODE;
import static dev.npi.io.internal.ColumnRole.WITHDRAWN;

import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.table.Row;
import java.util.stream.Stream;

/** A row is a unit, or several that are alike, with a time and a status. Further units may be withdrawn at that time. */
final class UnitRows extends Layout {
    private final int countColumn;
    private final int withdrawnColumn;
    private final Outcomes outcomes;
    private final Clock clock;

    UnitRows(Plan plan) {
        super(plan);
        countColumn = columns.of(COUNT);
        withdrawnColumn = columns.of(WITHDRAWN);
        outcomes = new Outcomes(plan, values, columns.deciding(), columns.of(MODE));
        clock = columns.has(CENSORED_TIME) ? new TwoTimeColumns(plan, values, outcomes) : Clock.of(plan, values);
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        double time = clock.time(row, position);
        long count = countColumn < 0 ? 1 : values.count(row, countColumn, RowValues.MISSING);
        long withdrawn = withdrawnColumn < 0 ? 0 : values.count(row, withdrawnColumn, 0);
        if (time == RowValues.MISSING || count == RowValues.MISSING || withdrawn == RowValues.MISSING) {
            return false;
        }
        Outcome outcome = outcomes.of(row, position, clock.ending);
        if (outcome.incomplete) {
            return false;
        }
        add(bucket, time, outcome, count);
        addCensored(bucket, time, withdrawn);
        return true;
    }

    @Override
    Stream<Outcome> outcomes() {
        return outcomes.all();
    }

    @Override
    String timeLabel() {
        return clock.label();
    }
}
