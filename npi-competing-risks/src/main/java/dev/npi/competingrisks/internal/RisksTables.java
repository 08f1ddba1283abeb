package dev.npi.competingrisks.internal;

import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;
import static dev.npi.core.spi.Column.time;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.competingrisks.Lead;
import dev.npi.competingrisks.ModeSurvival;
import dev.npi.core.Indication;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.Verdict;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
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
    private static final List<Column> LEAD =
            List.of(MODE, text("over"), probability("p_value"), probability("weighted_p_value"));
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

    void addTo(Report.Builder report, Table causes, RisksFindings findings) {
        boolean incidenceFirst = findings.mostlyRunning();
        if (incidenceFirst) {
            addIncidence(report, Prominence.SUMMARY);
        }
        addCauses(report, causes, findings);
        if (!incidenceFirst) {
            addIncidence(report, Prominence.DETAIL);
        }
        addWhatIfs(report);
    }

    private void addCauses(Report.Builder report, Table causes, RisksFindings findings) {
        report.table(causes)
                .table(Table.of(
                                "indications",
                                "How the bounds of each two modes compare, which is not a test",
                                INDICATIONS,
                                this::indications)
                        .withNames(NameKind.MODE, "over")
                        .withHeading("over", "Ranks above")
                        .withCellWords(
                                "strength",
                                strength -> strength
                                        + (strength.equals("strong") ? " (bounds apart)" : " (bounds overlap)"))
                        .withProminence(Prominence.DETAIL))
                .table(Table.of(
                                "lead",
                                "Tests of the first mode against each other mode",
                                LEAD,
                                () -> findings.likelierCause().stream().map(this::lead))
                        .withNames(NameKind.MODE, "over")
                        .withHeading("over", "Compared with")
                        .withHeading("p_value", "p-value of the bare counts")
                        .withHeading("weighted_p_value", "p-value allowing for censoring")
                        .withProminence(Prominence.DETAIL));
        if (!risks.modes().isEmpty()) {
            report.chart(
                    "causes",
                    () -> IntervalChart.ofProbabilities("causes", causes.title(), risks.causes())
                            .withNames(NameKind.MODE));
        }
    }

    private Row lead(Verdict weighted) {
        String mode = weighted.subject().orElseThrow();
        String over = weighted.over().orElseThrow();
        var counts = new Lead(
                mode, over, risks.sample().failures(mode), risks.sample().failures(over));
        return Row.of(mode, over, counts.pValue(), weighted.pValue());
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
            report.chart(
                    "incidence",
                    () -> IncidenceChart.of(title, ranked(), mode -> mode, mode -> risks, level)
                            .withNames(NameKind.MODE));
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
        report.chart(
                        "marginal",
                        () -> whatIfChart("marginal", alone, ranked(), List::of).withNames(NameKind.MODE))
                .chart(
                        "removal",
                        () -> whatIfChart("removal", removed, designs(), this::modesLeft)
                                .withBaseline()
                                .withNames(NameKind.WORDS));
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
