package dev.npi.report.internal.picture;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart.Mark;
import dev.npi.core.spi.BandChart.Step;
import dev.npi.report.internal.picture.Settings.Range;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Chooses the axes that all the plots of a picture share. */
final class Axes {
    private static final double NEXT_TO_NOTHING = 1e-300;

    private Axes() {}

    /** Returns the horizontal axis. It reaches a little beyond the last time, to show what holds from there on. */
    static Axis across(Collection<Trace> traces, Settings settings) {
        Scale scale = settings.scale == Scale.LINEAR ? Scale.LINEAR : Scale.LOG;
        if (settings.xRange != null) {
            return chosen(scale, settings.xRange);
        }
        var times = new DoubleSummaryStatistics();
        traces.forEach(trace -> times.combine(trace.times()));
        if (times.getMax() < NEXT_TO_NOTHING) {
            return new Axis(scale, scale == Scale.LINEAR ? 0 : 0.1, 1);
        }
        double from = scale == Scale.LINEAR ? 0 : Axis.roundBelow(Math.max(NEXT_TO_NOTHING, times.getMin()));
        double last = scale.forward(times.getMax());
        return new Axis(scale, from, Math.min(Double.MAX_VALUE, scale.back(last + (last - scale.forward(from)) / 20)));
    }

    /** Returns the vertical axis. For probabilities it runs from 0 to 1, unless all happens close to one of them. */
    static Axis up(Collection<Series> series, List<Mark> levels, Axis across, Settings settings) {
        Scale scale = settings.scale == Scale.WEIBULL ? Scale.WEIBULL : Scale.LINEAR;
        if (settings.yRange != null) {
            return chosen(scale, settings.yRange);
        }
        if (scale == Scale.WEIBULL) {
            return weibull(series, across);
        }
        if (series.stream().anyMatch(one -> one.scale() != 1)) {
            double most = DoubleStream.concat(
                            series.stream()
                                    .flatMapToDouble(one -> inSight(one, across)
                                            .mapToDouble(step -> step.bounds().upper() * one.scale())),
                            DoubleStream.concat(
                                    levels.stream().mapToDouble(Mark::position),
                                    series.stream().flatMapToDouble(one -> overlaid(one, across))))
                    .max()
                    .orElse(0);
            return new Axis(scale, 0, most > NEXT_TO_NOTHING ? 1.05 * most : 1);
        }
        UnaryOperator<ProbabilityBounds> shown = bounds -> settings.failedShare ? bounds.complement() : bounds;
        double belowOne = reach(series, across, bounds -> shown.apply(bounds).complement());
        double aboveZero = reach(series, across, shown);
        if (levels.isEmpty() && 0 < belowOne && belowOne < 0.5) {
            return new Axis(scale, 1 - Math.max(1e-12, belowOne), 1);
        }
        return new Axis(scale, 0, levels.isEmpty() && NEXT_TO_NOTHING < aboveZero && aboveZero < 0.5 ? aboveZero : 1);
    }

    /**
     * Returns how far from 0 the axis must reach. The band of a sample always opens wide at its last few units, so
     * there it may run off the plot.
     */
    private static double reach(Collection<Series> series, Axis across, UnaryOperator<ProbabilityBounds> view) {
        return series.stream()
                .flatMapToDouble(one -> inSight(one, across).mapToDouble(step -> {
                    ProbabilityBounds bounds = view.apply(step.bounds());
                    boolean late = !one.atRisk().isEmpty() && step.time() >= one.lastTime() / 2;
                    return late ? 2 * bounds.lower() : 1.25 * bounds.upper();
                }))
                .max()
                .orElse(1);
    }

    /** The scale has no place for 0 and 1, so it covers the other values. */
    private static Axis weibull(Collection<Series> series, Axis across) {
        DoubleSummaryStatistics failed = series.stream()
                .flatMap(one -> one.steps().stream())
                .filter(step -> step.time() <= across.to())
                .flatMapToDouble(step -> DoubleStream.of(
                        1 - step.bounds().lower(), 1 - step.bounds().upper()))
                .filter(share -> 0 < share && share < 1)
                .summaryStatistics();
        double to = DoubleStream.of(0.01, 0.1, 0.5, 0.9)
                .filter(round -> round > failed.getMax())
                .findFirst()
                .orElse(0.999);
        return new Axis(Scale.WEIBULL, Axis.roundBelow(Math.min(to / 10, failed.getMin() / 2)), to);
    }

    private static Stream<Step> inSight(Series series, Axis across) {
        return Stream.of(series.steps(), series.outer(), series.extras().edges())
                .flatMap(List::stream)
                .filter(step -> step.time() <= across.to());
    }

    private static DoubleStream overlaid(Series series, Axis across) {
        return series.extras().overlays().stream()
                .flatMap(overlay -> overlay.pieces().stream())
                .flatMap(List::stream)
                .filter(point -> point.getX() <= across.to())
                .mapToDouble(point -> point.getY() * series.scale());
    }

    private static Axis chosen(Scale scale, Range range) {
        return new Axis(scale, range.from(), range.to());
    }
}
