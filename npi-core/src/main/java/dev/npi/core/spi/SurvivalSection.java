package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.npi.core.spi.Column.count;
import static dev.npi.core.spi.Column.number;
import static dev.npi.core.spi.Column.probability;
import static dev.npi.core.spi.Column.text;
import static dev.npi.core.spi.Column.time;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.KaplanMeier;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.Sweep;
import dev.npi.core.TimeBounds;
import dev.npi.core.spi.Table.Prominence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The parameters, findings, tables and chart that every analysis with survival curves shares. */
public final class SurvivalSection {
    private static final int SERIES_IN_WORDS = 6;
    private static final int TIMES_IN_WORDS = 3;
    private static final Parameter<Double> AT =
            Parameter.list("at", "T,...", "Give the bounds for surviving beyond these times.", Parsers::time);
    private static final Parameter<Double> QUANTILES = Parameter.list(
            "quantiles",
            "P,...",
            "Fractions failed to find the times of (default 0.1,0.5).",
            SurvivalSection::fraction);
    private static final Parameter<Double> HORIZON = Parameter.single(
            "horizon", "T", "Where the restricted mean ends (default: the last observation).", Parsers::time);

    private static final Column SERIES = text("series");
    private static final List<Column> AT_COLUMNS =
            List.of(SERIES, time("time"), probability("lower"), probability("upper"));
    private static final List<Column> QUANTILE_COLUMNS =
            List.of(SERIES, number("fraction_failed"), time("lower"), time("upper"));
    private static final List<Column> MEAN_COLUMNS = List.of(SERIES, time("horizon"), number("lower"), number("upper"));
    private static final List<Column> CURVE_COLUMNS = Stream.concat(
                    AT_COLUMNS.stream(),
                    Stream.of(count("at_risk"), count("failures"), count("censored"), probability("kaplan_meier")))
            .toList();

    private final Map<String, SurvivalCurve> curves;
    private final Lifetimes data;
    private final Arguments arguments;

    private SurvivalSection(Map<String, SurvivalCurve> curves, Lifetimes data, Arguments arguments) {
        this.curves = ImmutableMap.copyOf(curves);
        this.data = data;
        this.arguments = arguments;
    }

    /** Returns an analysis's own parameters, followed by {@code at}, {@code quantiles} and {@code horizon}. */
    public static List<Parameter<?>> parametersWith(Parameter<?>... own) {
        return Stream.concat(Stream.of(own), Stream.of(AT, QUANTILES, HORIZON)).toList();
    }

    /**
     * Returns the section for some curves.
     *
     * @param curves by series name, in the order in which to show them
     * @param data all the units, from which default times are chosen
     */
    public static SurvivalSection of(Map<String, SurvivalCurve> curves, Lifetimes data, Arguments arguments) {
        return new SurvivalSection(curves, data, arguments);
    }

    /** Returns the times asked for with {@code at}, or else up to three round times among the failures. They rise. */
    public double[] times() {
        if (arguments.has(AT)) {
            return arguments.all(AT).stream()
                    .mapToDouble(t -> t)
                    .sorted()
                    .distinct()
                    .toArray();
        }
        double[] quartiles = new double[3];
        Arrays.setAll(
                quartiles,
                i -> data.failures() > 0
                        ? data.timeOfFailure((data.failures() * (i + 1) + 3) / 4)
                        : data.lastTime() / 4 * (i + 1));
        double spread = quartiles[2] - quartiles[0];
        var digits =
                new MathContext(spread > 0 ? 2 + (int) Math.log10(quartiles[2] / spread) : 3, RoundingMode.CEILING);
        return Arrays.stream(quartiles)
                .map(t -> Math.min(
                        data.lastTime(), BigDecimal.valueOf(t).round(digits).doubleValue()))
                .distinct()
                .toArray();
    }

    /** Adds the answer in words: survival at the times asked for, or else the median life. */
    public void addFindings(Report.Builder report) {
        if (arguments.has(AT)) {
            addAskedFindings(report);
            return;
        }
        curves.entrySet().stream().limit(SERIES_IN_WORDS).forEach(series -> {
            SurvivalCurve curve = series.getValue();
            TimeBounds median = curve.quantile(0.5);
            report.finding("The median life of " + subject(series.getKey()) + " is " + Words.between(median) + ".");
            if (curves.size() == 1) {
                double[] times = times();
                report.finding(outlives(series.getKey(), curve, times[times.length / 2]));
            }
        });
    }

    /** Adds survival in words at the times asked for. If there are none, it adds nothing and costs nothing. */
    public void addAskedFindings(Report.Builder report) {
        curves.entrySet().stream()
                .limit(SERIES_IN_WORDS)
                .forEach(series -> arguments.all(AT).stream()
                        .limit(curves.size() == 1 ? TIMES_IN_WORDS : 1)
                        .forEach(time -> report.finding(outlives(series.getKey(), series.getValue(), time))));
    }

    /**
     * Adds the tables {@code at}, {@code quantiles}, {@code mean} and {@code curve} and the chart {@code curve}, and
     * makes {@code at}, or else {@code curve}, the main table.
     *
     * @param unasked the prominence of the quantiles and the mean when no parameter asks for them
     */
    public void addTables(Report.Builder report, Prominence unasked) {
        if (arguments.has(AT)) {
            String title = "Probability that the next unit survives beyond each time";
            report.table(Table.of("at", title, AT_COLUMNS, () -> rows(this::atRows)));
        }
        String quantiles = "Time by which the next unit has failed, for each probability";
        String mean = "Expected life of the next unit, counted up to the horizon";
        report.table(Table.of("quantiles", quantiles, QUANTILE_COLUMNS, () -> rows(this::quantileRows))
                        .withProminence(arguments.has(QUANTILES) ? Prominence.SUMMARY : unasked))
                .table(Table.of("mean", mean, MEAN_COLUMNS, () -> rows(this::meanRows))
                        .withProminence(arguments.has(HORIZON) ? Prominence.SUMMARY : unasked))
                .table(Table.of("curve", "Survival just after each time", CURVE_COLUMNS, () -> rows(this::curveRows))
                        .withProminence(Prominence.DETAIL))
                .mainTable(arguments.has(AT) ? "at" : "curve")
                .chart(SurvivalChart.of(
                        "curve",
                        "Survival of the next unit",
                        List.copyOf(curves.keySet()),
                        name -> requireNonNull(curves.get(name))));
    }

    private static String subject(String series) {
        return series.equals(GroupedLifetimes.ALL) ? "the next unit" : "the next unit (" + series + ")";
    }

    private static String outlives(String series, SurvivalCurve curve, double time) {
        return "The probability that " + subject(series) + " survives beyond " + Words.number(time) + " is "
                + Words.between(curve.at(time)) + ".";
    }

    private Stream<Row> rows(BiFunction<String, SurvivalCurve, Stream<Row>> rowsOfSeries) {
        return curves.entrySet().stream().flatMap(series -> rowsOfSeries.apply(series.getKey(), series.getValue()));
    }

    private Stream<Row> atRows(String series, SurvivalCurve curve) {
        return arguments.all(AT).stream().distinct().map(time -> {
            ProbabilityBounds bounds = curve.at(time);
            return Row.of(series, time, bounds.lower(), bounds.upper());
        });
    }

    private Stream<Row> quantileRows(String series, SurvivalCurve curve) {
        List<Double> fractions = arguments.has(QUANTILES) ? arguments.all(QUANTILES) : List.of(0.1, 0.5);
        return fractions.stream().distinct().map(fraction -> {
            TimeBounds bounds = curve.quantile(fraction);
            return Row.of(series, fraction, bounds.lower(), bounds.upper());
        });
    }

    private Stream<Row> meanRows(String series, SurvivalCurve curve) {
        double horizon = arguments.get(HORIZON).orElse(data.lastTime());
        TimeBounds bounds = curve.restrictedMean(horizon);
        return Stream.of(Row.of(series, horizon, bounds.lower(), bounds.upper()));
    }

    private Stream<Row> curveRows(String series, SurvivalCurve curve) {
        Sweep sweep = curve.sample().map(Lifetimes::sweep).orElse(null);
        KaplanMeier estimate = curve.sample().map(KaplanMeier::of).orElse(null);
        return curve.times().mapToObj(time -> {
            ProbabilityBounds bounds = curve.justAfter(time);
            if (sweep == null || estimate == null) {
                return Row.of(series, time, bounds.lower(), bounds.upper(), null, null, null, null);
            }
            // Only the first step can lack an observation, and then the sweep has not started.
            sweep.nextUpTo(time);
            return Row.of(
                    series,
                    time,
                    bounds.lower(),
                    bounds.upper(),
                    sweep.atRisk(),
                    sweep.failures(),
                    sweep.censored(),
                    estimate.at(time));
        });
    }

    private static double fraction(String text) {
        double fraction = Parsers.number(text);
        checkArgument(0 < fraction && fraction < 1, "%s is not between 0 and 1. Write 0.5 for the median.", text);
        return fraction;
    }
}
