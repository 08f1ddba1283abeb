package com.example.cost;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code cost} command, over {@link ExpectedCost}. */
public final class CostAnalysis implements Analysis {
    private static final Parameter<Map.Entry<String, Double>> COST =
            Parameter.list("cost", "M=C,...", "What a failure by a mode costs.", Parsers.assignment(Parsers::number));
    private static final Parameter<Double> OTHERWISE =
            Parameter.single("otherwise", "C", "What a failure by any other mode costs.", Parsers::number);

    @Override
    public String name() {
        return "cost";
    }

    @Override
    public String summary() {
        return "What will the next failure cost?";
    }

    @Override
    public String example() {
        return "appliances.csv --cost FM9=120,FM6=45 --otherwise 20";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COST, OTHERWISE);
    }

    @Override
    public boolean usesGroups() {
        return false;
    }

    @Override
    public Report run(GroupedLifetimes data, Arguments arguments) {
        Lifetimes sample = data.pooled();
        Map<String, Double> given = new HashMap<>();
        arguments.all(COST).forEach(cost -> given.put(cost.getKey(), cost.getValue()));
        // A mode with a cost and no failure is unobserved: it may still cause the next one.
        sample = sample.withModes(given.keySet());
        double[] costs = sample.modes().stream()
                .mapToDouble(mode -> Optional.ofNullable(given.get(mode))
                        .or(() -> arguments.get(OTHERWISE))
                        .orElseThrow(
                                () -> new IllegalArgumentException(mode + " has no cost. Give --cost or --otherwise.")))
                .toArray();
        ExpectedCost cost = ExpectedCost.of(sample, costs);
        String title = "Expected cost of the next failure";
        List<Column> columns = List.of(Column.number("lower"), Column.number("upper"));
        var bar = new IntervalChart.Bar("next failure", cost.lower(), cost.upper());
        return Report.builder()
                .finding(String.format(
                        Locale.ROOT,
                        "The next failure is expected to cost from %.2f to %.2f.",
                        cost.lower(),
                        cost.upper()))
                .assumption("Failure modes act independently.")
                .table(Table.of("cost", title, columns, () -> Stream.of(Row.of(cost.lower(), cost.upper()))))
                .chart(IntervalChart.of("cost", title, "Cost", () -> Stream.of(bar)))
                .build();
    }
}
