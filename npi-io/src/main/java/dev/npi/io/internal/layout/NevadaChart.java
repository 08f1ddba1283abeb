package dev.npi.io.internal.layout;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.GROUP;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.meaning.Chart;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Outcome;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.value.Dates;
import dev.npi.io.internal.value.Labels;
import dev.npi.io.internal.value.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row is one period's shipment, with its returns in each later period or at each age. The first returns are one period
 * after the first shipment, and the units that are not returned are censored at the last.
 */
final class NevadaChart extends Layout {
    private final Evidence evidence;
    private final List<Integer> returns;
    private final Chart chart;
    private final Outcome returned = failure("");
    private final Map<List<Object>, RowsAbove> charts = new HashMap<>();
    private boolean passedTotals;
    private long toCome;

    /** What the rows so far of one group come to. */
    private final class RowsAbove {
        final long[] returned = new long[returns.size()];
        long shipped;
        int nextPeriod;
    }

    NevadaChart(Plan plan) {
        super(plan);
        evidence = plan.evidence();
        returns = columns.returns();
        chart = new Chart(evidence);
    }

    @Override
    boolean read(Row row, long position, Bucket bucket) {
        List<String> pooled = columns.pooled().stream()
                .map(column -> Labels.fold(row.text(column)))
                .toList();
        RowsAbove above = charts.computeIfAbsent(List.of(bucket.folded(), pooled), first -> new RowsAbove());
        int period = chart.periodOf(row, above.nextPeriod);
        if (addsUp(row, above, period)) {
            passedTotals = true;
            return true;
        }
        if (RowCollector.startsWithTotal(row)) {
            throw new Problem(
                    "this looks like a row of totals, but those above do not add up to it. Correct it, or delete it.");
        }
        above.nextPeriod = period + 1;
        int periods = Math.max(0, returns.size() - period);
        int first = chart.isByAge() ? 0 : returns.size() - periods;
        long size = values.count(row, columns.of(COUNT), RowValues.MISSING);
        long[] counts = IntStream.range(0, returns.size())
                .mapToLong(i -> count(row, returns.get(i), i < first || i >= first + periods))
                .toArray();
        if (size == RowValues.MISSING || Arrays.stream(counts).anyMatch(count -> count == RowValues.MISSING)) {
            return false;
        }
        above.shipped += size;
        long left = size;
        for (int i = first; i < first + periods; i++) {
            above.returned[i] += counts[i];
            left -= counts[i];
            if (left < 0) {
                throw new Problem(
                        "more units are returned than the {} that were shipped. Give each period's own returns, and not their running total.",
                        size);
            }
            if (counts[i] > 0) {
                add(bucket, i - first + 1, returned, counts[i]);
            }
        }
        toCome += period > returns.size() ? size : 0;
        addCensored(bucket, periods, period > returns.size() ? 0 : left);
        return true;
    }

    /** A shipment could equal the sums above it by chance, so the row must also be one that no shipment could be. */
    private boolean addsUp(Row row, RowsAbove above, int period) {
        boolean named = RowCollector.startsWithTotal(row);
        boolean impossible = chart.isByAge()
                ? period < above.nextPeriod - 1
                : Arrays.stream(above.returned).limit(period).anyMatch(count -> count > 0) && above.nextPeriod > 1;
        return (named || impossible)
                && values.count(row, columns.of(COUNT), above.shipped) == above.shipped
                && IntStream.range(0, returns.size())
                        .allMatch(i -> row.text(returns.get(i)).isEmpty()
                                ? above.returned[i] == 0
                                : Numbers.roughly(row.text(returns.get(i))) == above.returned[i]);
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
        String end = chart.isByAge() ? "the last age of their row" : evidence.quoted(returns.get(returns.size() - 1));
        return Optional.of(Message.of(
                "Read as a warranty chart by {}. Its ages are in periods, and units that were not returned are censored at {}.{}{}",
                chart.isByAge() ? "age" : "date",
                end,
                passedTotals ? " Its totals add up, and are skipped." : "",
                toCome == 0
                        ? ""
                        : Message.of(
                                " Left out {} to be shipped after the last period, which a forecast takes with {}.",
                                Words.count(toCome, "unit"),
                                Option.SHIPMENTS)));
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
                    "there are returns before the period after this shipment. Each row's returns must start one column later than those of the row above. If the columns are ages, write 0 for no returns, and leave blank only the ages still to come. If the rows are of several charts, name their column with {}.",
                    GROUP);
        }
        return count;
    }
}
