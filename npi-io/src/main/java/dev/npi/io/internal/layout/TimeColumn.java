package dev.npi.io.internal.layout;

import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Doubles;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Header;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Numbers;

/** The time stands in one column. No other may hold the start of watching, or the other end of an interval. */
final class TimeColumn extends Clock {
    private final Evidence evidence;
    private final RowValues values;
    private final Numbers numbers;
    private final int column;
    private final int[] otherTimes;

    TimeColumn(Plan plan, RowValues values) {
        this.values = values;
        evidence = plan.evidence();
        numbers = plan.numbers();
        column = plan.columns().of(TIME);
        otherTimes = plan.columns()
                .free()
                .filter(other -> evidence.header(other).namesEntry()
                        || evidence.header(other).namesIntervalEnd())
                .toArray();
    }

    @Override
    double time(Row row, long position) {
        double time = values.time(row, column);
        Outcome.Ending now = values.openEnded ? Outcome.Ending.OPEN : Outcome.Ending.STATED;
        // Storing a reference costs more than comparing it, and it seldom changes.
        if (ending != now) {
            ending = now;
        }
        checkOtherTimes(row, time);
        return time;
    }

    @Override
    String label() {
        Header header = evidence.header(column);
        if (!values.areDurations()) {
            return header.text();
        }
        return header.unit().isEmpty()
                ? header.text() + " (hours)"
                : header.unit().get().startsWith("h") ? header.text() : "Hours";
    }

    void checkOtherTimes(Row row, double time) {
        for (int other : otherTimes) {
            double age = numbers.plain(row, other);
            if (Double.isNaN(age) && row.to(other) > row.from(other)) {
                age = requireNonNullElse(Doubles.tryParse(row.text(other).replace(',', '.')), 0.0);
            }
            boolean entry = evidence.header(other).namesEntry();
            if (time != RowValues.MISSING && age > 0 && (entry || age != time)) {
                throw entry
                        ? suggestsEntry(evidence, row, other)
                        : new Problem(other, "{} suggests left or interval censoring.", Message.quote(row.text(other)))
                                .offer(
                                        evidence.use(LOWER, age < time ? other : column)
                                                .and(evidence.use(UPPER, age < time ? column : other)),
                                        "If failures lie between the two ages")
                                .offer(evidence.ignore(other), "If the column means something else");
            }
        }
    }

    static Problem suggestsEntry(Evidence evidence, Row row, int column) {
        return new Problem(column, "{} suggests delayed entry (left truncation).", Message.quote(row.text(column)))
                .offer(evidence.use(ENTRY, column), "If it is the age at which observation began")
                .offer(evidence.ignore(column), "If the column means something else");
    }
}
