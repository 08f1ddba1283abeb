package dev.npi.competingrisks.internal;

import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;
import static dev.npi.core.spi.Column.time;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.ModeSurvival;
import dev.npi.core.Indication;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The tables and charts of the {@code risks} command. */
final class RisksTables {
    private static final String UNCHANGED = "as it is";
    private static final Column MODE = text("mode");
    private static final Column LOWER = probability("lower");
    private static final Column UPPER = probability("upper");
    private static final List<Column> CAUSES = List.of(MODE, count("failures"), LOWER, UPPER);
    private static final List<Column> INDICATIONS = List.of(MODE, text("over"), text("strength"));
    private static final List<Column> LEAD = List.of(MODE, text("over"), probability("p_value"));
    private static final List<Column> INCIDENCE =
            List.of(MODE, time("time"), LOWER, UPPER, probability("aalen_johansen"));
    private static final List<Column> WHAT_IF = List.of(MODE, time("time"), LOWER, UPPER);

    private final CompetingRisks risks;
    private final Supplier<double[]> times;
    private final OptionalDouble level;
    private final Wording wording;

    RisksTables(CompetingRisks risks, Supplier<double[]> times, OptionalDouble level, Wording wording) {
        this.wording = wording;
        this.level = level;
        this.risks = risks;
        this.times = times;
    }

    static Table causes(CompetingRisks risks) {
        return Table.of(
                "causes",
                "Probability that each mode causes the next failure",
                CAUSES,
                () -> risks.causes().entrySet().stream()
                        .map(cause -> Row.of(
                                cause.getKey(),
                                risks.sample().failures(cause.getKey()),
                                cause.getValue().lower(),
                                cause.getValue().upper())));
    }

    void addTo(Report.Builder report, Table causes, boolean incidenceFirst) {
        if (incidenceFirst) {
            addIncidence(report, Prominence.SUMMARY);
        }
        addCauses(report, causes);
        if (!incidenceFirst) {
            addIncidence(report, Prominence.DETAIL);
        }
        addWhatIfs(report);
    }

    private void addCauses(Report.Builder report, Table causes) {
        report.table(causes)
                .table(Table.of(
                                "indications",
                                "Which mode is more likely than which to end the next unit (this is no test: see lead)",
                                INDICATIONS,
                                this::indications)
                        .withProminence(Prominence.DETAIL))
                .table(Table.of(
                                "lead",
                                "Sign test of the leading mode's failures against each other mode's",
                                LEAD,
                                this::leads)
                        .withProminence(Prominence.DETAIL));
        if (!risks.modes().isEmpty()) {
            report.chart("causes", () -> IntervalChart.ofProbabilities("causes", causes.title(), risks.causes()));
        }
    }

    private Stream<Row> leads() {
        return ranked().stream()
                .limit(1)
                .flatMap(leader -> risks.leads(leader).stream())
                .sorted(Comparator.comparing(lead -> risks.causedBy(lead.over()), ProbabilityBounds.highestFirst()))
                .map(lead -> Row.of(lead.mode(), lead.over(), lead.pValue()));
    }

    private Stream<Row> indications() {
        Set<Map.Entry<String, ProbabilityBounds>> causes = risks.causes().entrySet();
        return causes.stream()
                .flatMap(mode -> causes.stream().<Row>mapMulti((over, rows) -> {
                    Indication strength = Indication.of(mode.getValue(), over.getValue());
                    if (strength != Indication.NONE) {
                        rows.accept(Row.of(mode.getKey(), over.getKey(), Words.constant(strength)));
                    }
                }));
    }

    private void addIncidence(Report.Builder report, Prominence prominence) {
        String title = "Probability that the next unit has failed from each mode by each time";
        report.table(Table.of(
                        "incidence",
                        title,
                        INCIDENCE,
                        () -> risks.incidenceAt(times.get()).stream()
                                .map(at -> Row.of(
                                        at.mode(),
                                        at.time(),
                                        at.bounds().lower(),
                                        at.bounds().upper(),
                                        at.aalenJohansen())))
                .withProminence(prominence));
        if (!risks.modes().isEmpty()) {
            report.chart("incidence", () -> IncidenceChart.of(title, ranked(), mode -> mode, mode -> risks, level));
        }
    }

    private void addWhatIfs(Report.Builder report) {
        String alone = "Survival if one mode alone acted";
        String removed = "Survival with one mode removed";
        report.table(whatIfTable("marginal", alone, () -> risks.marginalsAt(times.get())))
                .table(whatIfTable("removal", removed, () -> risks.removalsAt(times.get())));
        if (risks.modes().isEmpty()) {
            return;
        }
        report.chart("marginal", () -> whatIfChart("marginal", alone, ranked(), List::of))
                .chart(
                        "removal",
                        () -> whatIfChart("removal", removed, designs(), this::modesLeft)
                                .withBaseline());
    }

    private List<String> ranked() {
        return List.copyOf(risks.causes().keySet());
    }

    private List<String> designs() {
        return Stream.concat(Stream.of(UNCHANGED), ranked().stream().map(this::without))
                .toList();
    }

    private SurvivalChart whatIfChart(
            String id, String title, List<String> series, Function<String, List<String>> faced) {
        var outline = new WhatIfOutline(risks.sample(), faced);
        return SurvivalChart.of(id, title, series, name -> SurvivalCurve.ofModes(risks.sample(), faced.apply(name)))
                .withOutlines(name -> outline);
    }

    private static Table whatIfTable(String id, String title, Supplier<List<ModeSurvival>> whatIfs) {
        return Table.of(
                        id,
                        title,
                        WHAT_IF,
                        () -> whatIfs.get().stream()
                                .map(at -> Row.of(
                                        at.mode(),
                                        at.time(),
                                        at.bounds().lower(),
                                        at.bounds().upper())))
                .withProminence(Prominence.DETAIL);
    }

    private List<String> modesLeft(String design) {
        return ranked().stream().filter(mode -> !without(mode).equals(design)).toList();
    }

    private String without(String mode) {
        return "without " + wording.mode(mode);
    }
}
