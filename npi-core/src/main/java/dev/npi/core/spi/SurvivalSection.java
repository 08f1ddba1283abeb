package dev.npi.core.spi;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.Rates;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.Table.Prominence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The parameters, findings, tables and chart that every analysis with survival curves shares.
 *
 * <p>The parameter {@code confidence} and the tables of confidence limits give way to an analysis's own of the
 * same name.
 */
public final class SurvivalSection {
    private final Map<String, SurvivalCurve> curves;
    private final Asked asked;
    private final Optional<NameKind> names;

    private SurvivalSection(Map<String, SurvivalCurve> curves, Asked asked) {
        this(curves, asked, Optional.empty());
    }

    private SurvivalSection(Map<String, SurvivalCurve> curves, Asked asked, Optional<NameKind> names) {
        this.names = names;
        this.curves = curves;
        this.asked = asked;
    }

    /** Returns an analysis's own parameters, then {@code at}, {@code quantiles}, {@code horizon} and {@code confidence}. */
    public static List<Parameter<?>> parametersWith(Parameter<?>... own) {
        return Parameter.inForce(
                Stream.concat(Stream.of(own), Stream.of(Asked.AT, Asked.QUANTILES, Asked.HORIZON, Asked.CONFIDENCE))
                        .toList());
    }

    /** Returns the ids of an analysis's own tables, and then those that {@link #addTables} may add. */
    public static List<String> tableIdsWith(String... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.of(
                                "at",
                                "confidence",
                                "quantiles",
                                "quantile_confidence",
                                "mean",
                                "curve",
                                "curve_confidence"))
                .distinct()
                .toList();
    }

    /** Like {@link #parametersWith}, for an analysis that adds no tables, and so needs no quantiles and no horizon. */
    public static List<Parameter<?>> timeParametersWith(Parameter<?>... own) {
        return Parameter.inForce(Stream.concat(Stream.of(own), Stream.of(Asked.AT, Asked.CONFIDENCE))
                .toList());
    }

    /**
     * Returns the section for some curves.
     *
     * @param curves by series name, in the order in which to show them
     * @param data all the units, from which default times are chosen
     */
    public static SurvivalSection of(Map<String, SurvivalCurve> curves, Lifetimes data, Arguments arguments) {
        return new SurvivalSection(ImmutableMap.copyOf(curves), new Asked(arguments, GroupedLifetimes.of(data), true));
    }

    /**
     * Returns the section for many curves, which are asked for one at a time and not held. The groups are pooled only
     * if default times are needed.
     */
    public static SurvivalSection of(
            List<String> series, Function<String, SurvivalCurve> curves, GroupedLifetimes data, Arguments arguments) {
        return new SurvivalSection(
                Maps.asMap(ImmutableSet.copyOf(series), curves::apply), new Asked(arguments, data, true));
    }

    /** Returns the section for the one curve of data with delayed entry or inspections, for a new or an older unit. */
    public static SurvivalSection of(SurvivalCurve curve, Histories data, Arguments arguments) {
        // These are only to choose default times from. If no unit is left, the curve's start is all that there is.
        Lifetimes.Builder ends =
                Lifetimes.builder().censored(curve.times().findFirst().orElseThrow());
        curve.rates().stream()
                .flatMap(Rates::riskSets)
                .forEachOrdered(set ->
                        ends.failed(set.time(), set.failures()).censored(set.time(), Long.signum(set.censored())));
        return new SurvivalSection(
                Map.of(GroupedLifetimes.ALL, curve),
                new Asked(arguments, GroupedLifetimes.of(ends.build()), !data.hasInspections()));
    }

    /** Returns this section with the kind of the names of its series, for its sentences, tables and chart. */
    public SurvivalSection withNames(NameKind kind) {
        return new SurvivalSection(curves, asked, Optional.of(kind));
    }

    /** Returns the times asked for with {@code at}, or else up to three round times among the failures. They rise. */
    public double[] times() {
        return asked.times();
    }

    /** Returns the level of the confidence limits, unless they are not wanted. */
    public OptionalDouble confidenceLevel() {
        return asked.level();
    }

    /** Works out the answer in words: survival at the times asked for, or else the median life. */
    public List<String> findings() {
        var sentences = new SurvivalSentences(curves, asked, names.orElse(NameKind.GROUP));
        return isGiven(Asked.AT) ? sentences.atAskedTimes() : sentences.typical();
    }

    /** Adds the {@link #findings}. */
    public void addFindings(Report.Builder report) {
        report.findings(this::findings);
    }

    /** Adds survival in words at the times asked for. If there are none, it adds nothing and costs nothing. */
    public void addAskedFindings(Report.Builder report) {
        report.findings(new SurvivalSentences(curves, asked, names.orElse(NameKind.GROUP))::atAskedTimes);
    }

    /**
     * Adds the tables {@code at}, {@code quantiles}, {@code mean}, {@code curve}, {@code confidence},
     * {@code quantile_confidence} and, on request, {@code curve_confidence}. It adds the chart {@code curve}, and makes {@code at}, or else {@code curve}, the main
     * table.
     *
     * @param unasked the prominence of the quantiles and the mean when no parameter asks for them
     */
    public void addTables(Report.Builder report, Prominence unasked) {
        var tables = new SurvivalTables(curves, asked, names);
        boolean limits = asked.level().isPresent();
        // A summary table with no rows would only puzzle.
        boolean wanted = isGiven(Asked.AT) || isGiven(Asked.QUANTILES) || unasked == Prominence.SUMMARY;
        Prominence ofLimits = (wanted && curves.values().stream().anyMatch(SurvivalCurve::hasConfidence))
                ? Prominence.SUMMARY
                : Prominence.DETAIL;
        if (isGiven(Asked.AT)) {
            report.table(tables.at());
        }
        if (limits) {
            report.tableGivingWay(tables.confidence().withProminence(isGiven(Asked.AT) ? ofLimits : Prominence.DETAIL));
        }
        Prominence ofQuantiles = isGiven(Asked.QUANTILES) ? Prominence.SUMMARY : unasked;
        report.table(tables.quantiles().withProminence(ofQuantiles));
        if (limits) {
            report.tableGivingWay(tables.quantileConfidence().withProminence(Comparators.max(ofQuantiles, ofLimits)));
        }
        report.table(tables.mean().withProminence(isGiven(Asked.HORIZON) ? Prominence.SUMMARY : unasked))
                .table(tables.curve().withProminence(Prominence.DETAIL))
                .mainTable(isGiven(Asked.AT) ? "at" : "curve");
        if (limits) {
            report.tableGivingWay(tables.curveConfidence().withProminence(Prominence.ON_REQUEST));
        }
        report.chart("curve", this::chart);
    }

    private SurvivalChart chart() {
        var plain = SurvivalChart.of(
                "curve",
                "Survival of the next unit",
                List.copyOf(curves.keySet()),
                name -> requireNonNull(curves.get(name)));
        SurvivalChart chart = names.map(plain::withNames).orElse(plain);
        return asked.level().isPresent() ? chart.withConfidence(asked.level().orElseThrow()) : chart;
    }

    private boolean isGiven(Parameter<?> parameter) {
        return asked.arguments().has(parameter);
    }
}
