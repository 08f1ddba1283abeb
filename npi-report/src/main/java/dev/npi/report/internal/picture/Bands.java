package dev.npi.report.internal.picture;

import dev.npi.core.KaplanMeier;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.Sweep;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.BandChart.Mark;
import dev.npi.core.spi.BandChart.Step;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.SurvivalChart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * What there is to draw of a survival or band chart: its series, thinned, on one time axis.
 *
 * @param omitted how many further series there was no room for
 * @param baseline whether the first series is what the others are to be compared with
 * @param end the right end of the time axis
 * @param tick the time between its ticks
 */
record Bands(
        List<Series> series,
        int omitted,
        boolean baseline,
        double end,
        BigDecimal tick,
        String valueLabel,
        String estimateLabel,
        List<Mark> levels,
        List<Mark> moments) {
    private static final int MAX_SERIES = 24;
    private static final int SLICES = 360;
    private static final int SLICES_IN_A_PANEL = 120;
    private static final int MARKS_ACROSS = 90;
    private static final int TICKS = 9;

    /** One band. Its censorings are on its estimate, and its numbers at risk are those at the ticks, if it has any. */
    record Series(String name, List<Step> steps, List<Step> censorings, List<Long> atRisk) {}

    static Bands of(Chart chart) {
        if (chart instanceof SurvivalChart survival) {
            List<String> names = first(survival.series());
            double end = end(names, name -> lastTime(survival.curve(name)));
            BigDecimal tick = Style.roundStep(end, TICKS);
            List<Series> series = names.stream()
                    .map(name -> survival(name, survival.curve(name), end, slices(names), tick))
                    .toList();
            int omitted = survival.series().size() - names.size();
            return new Bands(
                    series,
                    omitted,
                    survival.hasBaseline(),
                    end,
                    tick,
                    "Survival probability",
                    "Kaplan-Meier",
                    List.of(),
                    List.of());
        }
        var bands = (BandChart) chart;
        List<String> names = first(bands.series());
        double end = end(
                names, name -> bands.steps(name).mapToDouble(Step::time).max().orElse(0));
        List<Series> series = names.stream()
                .map(name ->
                        new Series(name, Thinning.thin(bands.steps(name), end / slices(names)), List.of(), List.of()))
                .toList();
        int omitted = bands.series().size() - names.size();
        return new Bands(
                series,
                omitted,
                false,
                end,
                Style.roundStep(end, TICKS),
                "Probability",
                bands.estimateLabel(),
                bands.levels(),
                bands.moments());
    }

    double tickTime(int index) {
        return tick.multiply(BigDecimal.valueOf(index)).doubleValue();
    }

    /**
     * Returns the range of probabilities to show: 0 to 1, unless all that happens is close to one of them. The band
     * always opens wide at the last few units, and may then run off the plot.
     */
    ProbabilityBounds visibleRange() {
        double belowOne = 2 * reach(ProbabilityBounds::complement);
        double aboveZero = 2 * reach(bounds -> bounds);
        if (levels.isEmpty() && 0 < belowOne && belowOne < 0.5) {
            return new ProbabilityBounds(1 - Math.max(1e-12, belowOne), 1);
        }
        return new ProbabilityBounds(0, levels.isEmpty() && 0 < aboveZero && aboveZero < 0.5 ? aboveZero : 1);
    }

    private double reach(UnaryOperator<ProbabilityBounds> view) {
        return series.stream()
                .flatMap(one -> one.steps.stream())
                .mapToDouble(step -> step.time() < end / 2
                        ? view.apply(step.bounds()).upper()
                        : view.apply(step.bounds()).lower())
                .max()
                .orElse(1);
    }

    private static List<String> first(List<String> names) {
        return names.subList(0, Math.min(MAX_SERIES, names.size()));
    }

    private static int slices(List<String> names) {
        return Style.fitOnePlot(names.size(), false) ? SLICES : SLICES_IN_A_PANEL;
    }

    private static double end(List<String> names, ToDoubleFunction<String> lastTime) {
        double last = names.stream().mapToDouble(lastTime).max().orElse(0);
        return last > 1e-300 ? Math.min(Double.MAX_VALUE, last * 1.05) : 1;
    }

    private static double lastTime(SurvivalCurve curve) {
        return curve.sample()
                .filter(sample -> sample.units() > 0)
                .map(Lifetimes::lastTime)
                .orElseGet(() -> curve.times().max().orElse(0));
    }

    private static Series survival(String name, SurvivalCurve curve, double end, int slices, BigDecimal tick) {
        Optional<KaplanMeier> estimate =
                curve.sample().filter(sample -> sample.units() > 0).map(KaplanMeier::of);
        DoubleFunction<Step> stepAt = time -> new Step(
                time,
                curve.justAfter(time),
                estimate.isPresent() ? OptionalDouble.of(estimate.get().at(time)) : OptionalDouble.empty());
        List<Step> steps = Thinning.thin(curve.times().mapToObj(stepAt), end / slices);
        List<Step> censorings = new ArrayList<>();
        List<Long> atRisk = new ArrayList<>();
        curve.sample().ifPresent(sample -> {
            double nextMark = 0;
            for (Sweep sweep = sample.sweep(); sweep.next(); ) {
                if (sweep.censored() > 0 && sweep.time() >= nextMark) {
                    censorings.add(stepAt.apply(sweep.time()));
                    nextMark = sweep.time() + end / MARKS_ACROSS * SLICES / slices;
                }
            }
            Sweep sweep = sample.sweep();
            for (BigDecimal time = BigDecimal.ZERO; time.doubleValue() <= end; time = time.add(tick)) {
                while (sweep.nextTime() < time.doubleValue()) {
                    sweep.next();
                }
                atRisk.add(sweep.survivors());
            }
        });
        return new Series(name, steps, censorings, atRisk);
    }
}
