package dev.npi.core.spi;

import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.number;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;
import static dev.npi.core.spi.Column.time;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import dev.npi.core.Confidence;
import dev.npi.core.ConfidenceLimits;
import dev.npi.core.KaplanMeier;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.RiskSet;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.TimeBounds;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a {@link SurvivalSection}. */
record SurvivalTables(Map<String, SurvivalCurve> curves, Asked asked, Optional<NameKind> names) {
    private static final Column SERIES = text("series");
    private static final List<Column> AT = List.of(SERIES, time("time"), probability("lower"), probability("upper"));
    private static final List<Column> QUANTILES =
            List.of(SERIES, number("fraction_failed"), time("lower"), time("upper"));
    private static final List<Column> MEAN = List.of(SERIES, time("horizon"), number("lower"), number("upper"));
    private static final List<Column> CURVE = Stream.concat(
                    AT.stream(),
                    Stream.of(count("at_risk"), count("failures"), count("censored"), probability("kaplan_meier")))
            .toList();

    private static final List<Column> CURVE_CONFIDENCE = Stream.concat(
                    CURVE.stream(), Stream.of(probability("confidence_lower"), probability("confidence_upper")))
            .toList();

    Table at() {
        return table(
                "at",
                "Probability that the next unit survives beyond each time",
                AT,
                (series, curve) -> asked.arguments().all(Asked.AT).stream()
                        .distinct()
                        .map(time -> {
                            ProbabilityBounds bounds = curve.at(time);
                            return Row.of(series, time, bounds.lower(), bounds.upper());
                        }));
    }

    Table quantiles() {
        return table(
                "quantiles",
                "Time by which the next unit has failed, for each probability",
                QUANTILES,
                (series, curve) -> asked.fractions().map(fraction -> row(series, fraction, curve.quantile(fraction))));
    }

    Table mean() {
        return table(
                "mean",
                "Expected life of the next unit, counted up to the horizon",
                MEAN,
                (series, curve) -> Stream.of(row(series, asked.horizon(), curve.restrictedMean(asked.horizon()))));
    }

    Table curve() {
        return table("curve", "Survival just after each time", CURVE, SurvivalTables::curveRows);
    }

    Table curveConfidence() {
        String title = "Survival just after each time, with " + limitsFor("the share of the population");
        return table("curve_confidence", title, CURVE_CONFIDENCE, (series, curve) -> {
            Optional<Confidence> confidence = asked.confidence(curve);
            return curveRows(series, curve).map(row -> withLimits(row, confidence));
        });
    }

    Table confidence() {
        Supplier<double[]> times = Suppliers.memoize(asked::times);
        return table(
                "confidence",
                limitsFor("the share of the population that survives beyond each time"),
                AT,
                (series, curve) -> asked.confidence(curve).stream()
                        .flatMap(confidence -> Arrays.stream(times.get()).mapToObj(time -> {
                            ConfidenceLimits limits = confidence.at(time);
                            return Row.of(series, time, limits.lower(), limits.upper());
                        })));
    }

    Table quantileConfidence() {
        return table(
                "quantile_confidence",
                limitsFor("the time by which each fraction of the population has failed"),
                QUANTILES,
                (series, curve) -> asked.confidence(curve).stream()
                        .flatMap(confidence -> asked.fractions()
                                .map(fraction -> row(series, fraction, confidence.quantile(fraction)))));
    }

    private String limitsFor(String quantity) {
        return Words.number(100 * asked.level().orElseThrow()) + "% confidence limits for " + quantity;
    }

    private Table table(
            String id, String title, List<Column> columns, BiFunction<String, SurvivalCurve, Stream<Row>> rows) {
        Table table = Table.of(
                id,
                title,
                columns,
                () -> curves.entrySet().stream().flatMap(series -> rows.apply(series.getKey(), series.getValue())));
        return names.map(kind -> table.withNames(kind, SERIES.name())).orElse(table);
    }

    private static Row row(String series, double given, TimeBounds bounds) {
        return Row.of(series, given, bounds.lower(), bounds.upper());
    }

    /** The limits are missing for a curve that does not rest on one sample. */
    private static Row withLimits(Row ofCurve, Optional<Confidence> confidence) {
        double time = (Double) requireNonNull(ofCurve.get(1));
        Optional<ConfidenceLimits> limits = confidence.map(known -> known.at(Math.nextUp(time)));
        @Nullable Object[] cells = new Object[CURVE_CONFIDENCE.size()];
        for (int i = 0; i < ofCurve.size(); i++) {
            cells[i] = ofCurve.get(i);
        }
        cells[CURVE.size()] = limits.map(ConfidenceLimits::lower).orElse(null);
        cells[CURVE.size() + 1] = limits.map(ConfidenceLimits::upper).orElse(null);
        return Row.of(cells);
    }

    private static Stream<Row> curveRows(String series, SurvivalCurve curve) {
        PeekingIterator<RiskSet> sets = curve.rates()
                .map(rates -> Iterators.peekingIterator(rates.riskSets().iterator()))
                .orElse(null);
        KaplanMeier estimate = curve.kaplanMeier().orElse(null);
        return curve.times().mapToObj(time -> {
            ProbabilityBounds bounds = curve.justAfter(time);
            if (sets == null) {
                return Row.of(series, time, bounds.lower(), bounds.upper(), null, null, null, null);
            }
            // Nothing need happen at a step: not at the first, and not where an inspection found all well.
            RiskSet next = sets.hasNext() ? requireNonNull(sets.peek()) : null;
            RiskSet now = next != null && next.time() == time ? sets.next() : null;
            return Row.of(
                    series,
                    time,
                    bounds.lower(),
                    bounds.upper(),
                    next == null ? 0 : next.atRisk(),
                    now == null ? 0 : now.failures(),
                    now == null ? 0 : now.censored(),
                    estimate == null ? null : estimate.at(time));
        });
    }
}
