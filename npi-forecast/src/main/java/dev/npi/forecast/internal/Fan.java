package dev.npi.forecast.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart;
import dev.npi.forecast.FailureCount;
import dev.npi.forecast.Forecast;
import dev.npi.forecast.PredictionInterval;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The chart of the failures from now: the expected number as a band, within the prediction interval.
 *
 * <p>It is worked out at some evenly spaced times, and at the periods of the table. Each step has the lower values of
 * its start and the upper values of its end. Hundreds of ages make each time dear and the curves smooth, so then most
 * steps lie on straight lines between a few times.
 */
final class Fan {
    private static final int STEPS = 100;
    private static final int WORKED_OUT_FOR_MANY_AGES = 10;
    private static final int STEPS_FOR_MANY_AGES = 1000;
    /** A simulation has fewer draws than this by default only if there are hundreds of ages. */
    private static final int DRAWS_FOR_FEW_AGES = 20_000;
    /** A picture needs less precision than a table, and a step gets this part of the table's draws. */
    private static final int FEWER_DRAWS = 20;

    private record Point(double lower, double upper, double fewest, double most) {
        /** Failures only add up, whatever chance made of a short simulation. */
        Point keptBetween(Point before, Point after) {
            return new Point(
                    lower,
                    upper,
                    Math.max(before.fewest, Math.min(after.fewest, fewest)),
                    Math.max(before.most, Math.min(after.most, most)));
        }

        Point towards(Point other, double part) {
            return new Point(
                    lower + part * (other.lower - lower),
                    upper + part * (other.upper - upper),
                    fewest + part * (other.fewest - fewest),
                    most + part * (other.most - most));
        }
    }

    private final Forecast forecast;
    private final List<FailureCount> counts;
    private final double level;
    private final FailureCount last;
    private final double scale;
    private final Supplier<NavigableMap<Double, Point>> points = Suppliers.memoize(this::findPoints);

    private Fan(Forecast forecast, List<FailureCount> counts, double level) {
        this.forecast = forecast;
        this.counts = counts;
        this.level = level;
        last = counts.get(counts.size() - 1);
        scale = (double) Math.max(1, last.units());
    }

    static BandChart of(Forecast forecast, List<FailureCount> counts, double level) {
        var fan = new Fan(forecast, counts, level);
        return BandChart.of("forecast", "Failures from now", List.of(GroupedLifetimes.ALL), series -> fan.steps())
                .withValues("Failures", fan.scale)
                .withBandLabel("expected number")
                .withOuterBand(new BandChart.OuterBand(Tables.intervalName(level), (series, times) -> fan.outer(times)))
                .withEndAtLastStep()
                .withAcrossLabel(time -> time + " from now");
    }

    private Stream<BandChart.Step> steps() {
        return points.get().keySet().stream()
                .map(time -> new BandChart.Step(time, band(time, Point::lower, Point::upper), OptionalDouble.empty()));
    }

    private List<ProbabilityBounds> outer(double[] times) {
        return Arrays.stream(times)
                .mapToObj(time -> band(time, Point::fewest, Point::most))
                .toList();
    }

    private ProbabilityBounds band(double time, ToDoubleFunction<Point> lower, ToDoubleFunction<Point> upper) {
        Point start = requireNonNull(points.get().floorEntry(time)).getValue();
        Map.Entry<Double, Point> end = points.get().higherEntry(time);
        double top = Math.max(upper.applyAsDouble(start), end == null ? 0 : upper.applyAsDouble(end.getValue()));
        return ProbabilityBounds.clamped(lower.applyAsDouble(start) / scale, top / scale);
    }

    private NavigableMap<Double, Point> findPoints() {
        NavigableMap<Double, Point> found = new TreeMap<>(Map.of(0.0, new Point(0, 0, 0, 0)));
        counts.forEach(count -> found.put(count.period(), point(count)));
        int usualDraws = forecast.within(last.period()).draws();
        boolean manyAges = 0 < usualDraws && usualDraws < DRAWS_FOR_FEW_AGES;
        List<Double> times = missingTimes(found, manyAges ? WORKED_OUT_FOR_MANY_AGES : STEPS);
        List<Point> rough = times.parallelStream()
                .map(time -> point(forecast.within(time).withDraws(Math.max(100, last.draws() / FEWER_DRAWS))))
                .toList();
        for (int i = 0; i < times.size(); i++) {
            Point before = requireNonNull(found.lowerEntry(times.get(i))).getValue();
            Point after = requireNonNull(found.higherEntry(times.get(i))).getValue();
            found.put(times.get(i), rough.get(i).keptBetween(before, after));
        }
        for (double time : missingTimes(found, manyAges ? STEPS_FOR_MANY_AGES : STEPS)) {
            Map.Entry<Double, Point> before = requireNonNull(found.lowerEntry(time));
            Map.Entry<Double, Point> after = requireNonNull(found.higherEntry(time));
            double part = (time - before.getKey()) / (after.getKey() - before.getKey());
            found.put(time, before.getValue().towards(after.getValue(), part));
        }
        return found;
    }

    /** Returns the ends of some equal steps, and an early time too, as the upper values can jump at once. */
    private List<Double> missingTimes(Map<Double, Point> found, int steps) {
        return DoubleStream.concat(
                        DoubleStream.of(last.period() / STEPS),
                        IntStream.range(1, steps).mapToDouble(step -> last.period() * step / steps))
                .distinct()
                .filter(time -> time < last.period() && !found.containsKey(time))
                .boxed()
                .toList();
    }

    private Point point(FailureCount count) {
        PredictionInterval interval = count.interval(level);
        return new Point(count.expected().lower(), count.expected().upper(), (double) interval.fewest(), (double)
                interval.most());
    }
}
