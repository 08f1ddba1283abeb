package dev.npi.report.internal.picture;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.Sweep;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.BandChart.Step;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.Outline;
import dev.npi.core.spi.SurvivalChart;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The series of a chart that share an {@link Outline}. They are worked out together, when the first is asked for. */
final class Outlined {
    /** Up to here, a pass for each series costs next to nothing, and finds its censorings too. */
    private static final int LARGE = 20_000;

    private final Chart chart;
    private final Outline outline;
    private final boolean withOuter;
    private final List<String> names = new ArrayList<>();
    private List<Series> series = List.of();

    Outlined(Chart chart, Outline outline, boolean withOuter) {
        this.withOuter = withOuter;
        this.chart = chart;
        this.outline = outline;
    }

    /** Returns the outline of a series, if it has one that is worth using. */
    static Optional<Outline> outline(Chart chart, String name) {
        return (chart instanceof SurvivalChart survival ? survival.outline(name) : ((BandChart) chart).outline(name))
                .filter(outline -> outline.sample().distinctTimes() > LARGE);
    }

    /** Adds a series. All must be added before any is worked out, and be drawn on the same axis. */
    Trace add(String name) {
        int index = names.size();
        names.add(name);
        return new Trace() {
            @Override
            public DoubleSummaryStatistics times() {
                Sweep sweep = outline.sample().sweep();
                sweep.nextUpTo(0);
                return DoubleStream.of(sweep.nextTime(), outline.sample().lastTime())
                        .summaryStatistics();
            }

            @Override
            public Series series(Thinning thinning) {
                series = series.isEmpty() ? workOut(thinning) : series;
                return series.get(index);
            }
        };
    }

    private List<Series> workOut(Thinning thinning) {
        double[] times = thinning.grid(0, outline.sample().lastTime());
        // Each takes a sweep, so another core can make two of the three.
        var limits = ForkJoinTask.adapt(
                        () -> withOuter ? outline.outerBands(names, times) : List.<List<ProbabilityBounds>>of())
                .fork();
        var tally = ForkJoinTask.adapt(() -> Tally.of(thinning.axis(), outline.sample()))
                .fork();
        List<List<Step>> steps = outline.steps(names, times);
        Map<Double, Long> atRisk = tally.join().atRisk();
        List<List<ProbabilityBounds>> outer = limits.join();
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Series(
                        thinning.widen(steps.get(i)),
                        outer.isEmpty() ? List.of() : thinning.widen(Series.band(times, outer.get(i))),
                        chart instanceof BandChart ? Optional.of(List.of()) : Optional.empty(),
                        atRisk))
                .toList();
    }
}
