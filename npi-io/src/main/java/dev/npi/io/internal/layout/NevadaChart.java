package dev.npi.io.internal.layout;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.GROUP;

import dev.npi.io.internal.Message;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.ChartCalendar;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Dates;
import dev.npi.io.internal.value.Labels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row is one period's shipment, with its returns in each later period. The first column of returns is one period after
 * the first shipment, and the units that are not returned are censored at the last.
 */
final class NevadaChart extends Layout {
    private final Evidence evidence;
    private final List<Integer> returns;
    private final ChartCalendar calendar;
    private final Outcome returned = failure("");
    /** The period after each group's last shipment. */
    private final Map<List<Object>, Integer> nextPeriods = new HashMap<>();

    NevadaChart(Plan plan) {
        super(plan);
        evidence = plan.evidence();
        returns = columns.returns();
        calendar = new ChartCalendar(evidence);
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        List<String> pooled = columns.pooled().stream()
                .map(column -> Labels.fold(row.text(column)))
                .toList();
        List<Object> chart = List.of(bucket.folded(), pooled);
        int period = calendar.periodOf(row, nextPeriods.getOrDefault(chart, 0));
        nextPeriods.put(chart, period + 1);
        if (period > returns.size()) {
            throw new Problem(
                    "this shipment is later than the last period of returns. Delete it or, if the rows are of several charts, name their column with {}.",
                    GROUP);
        }
        long size = values.count(row, columns.of(COUNT), RowValues.MISSING);
        long[] counts = IntStream.range(0, returns.size())
                .mapToLong(i -> count(row, returns.get(i), i < period))
                .toArray();
        if (size == RowValues.MISSING || Arrays.stream(counts).anyMatch(count -> count == RowValues.MISSING)) {
            return false;
        }
        long left = size;
        for (int i = period; i < counts.length; i++) {
            left -= counts[i];
            if (left < 0) {
                throw new Problem(
                        "more units are returned than the {} that were shipped. Give each period's own returns, and not their running total.",
                        size);
            }
            if (counts[i] > 0) {
                add(bucket, i - period + 1, returned, counts[i]);
            }
        }
        addCensored(bucket, returns.size() - period, left);
        return true;
    }

    @Override
    boolean needsOrder() {
        return true;
    }

    @Override
    Stream<Outcome> outcomes() {
        return Stream.of(returned).filter(outcome -> outcome.units > 0);
    }

    @Override
    String timeLabel() {
        Optional<String> unit = IntStream.of(columns.period(), returns.get(0))
                .filter(column -> column >= 0)
                .mapToObj(column -> columns.header(column).unit())
                .flatMap(Optional::stream)
                .findFirst();
        boolean months = returns.stream()
                .map(evidence::name)
                .allMatch(header -> Dates.namesMonth(header) || header.matches("\\d{4}[-/]\\d\\d(-01)?"));
        return unit.map(RowValues::asLabel).orElse(months ? "Months" : "Periods");
    }

    @Override
    Optional<Message> note() {
        return Optional.of(Message.of(
                "Read as a warranty chart. Its ages are in periods, and units that were not returned are censored at {}.",
                evidence.quoted(returns.get(returns.size() - 1))));
    }

    /** Before a shipment, a cell may hold any sign for nothing. After it, only a blank or a dash is 0. */
    private long count(Row row, int column, boolean early) {
        String text = row.text(column);
        if (text.equals("-") || (early && Labels.isNotKnown(text) && !Labels.isError(row, column))) {
            return 0;
        }
        long count = values.count(row, column, 0);
        if (early && count > 0) {
            throw new Problem(
                    column,
                    "there are returns before the period after this shipment. Each row's returns must start one column later than those of the row above.");
        }
        return count;
    }
}
