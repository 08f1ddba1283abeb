package dev.npi.forecast.internal;

import com.google.common.base.Suppliers;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.NameKind;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Turns numbers of failures at some times from now into the bands of a chart, as bars or joined by lines. */
final class Fan {
    /** Two numbers of failures. */
    record Span(double lower, double upper) {
        static final Span NONE = new Span(0, 0);

        Span towards(Span other, double part) {
            return new Span(lower + part * (other.lower - lower), upper + part * (other.upper - upper));
        }
    }

    /** It starts at 0. Each list of spans has one for each of the later times. */
    private final double[] times;

    private final double units;
    private final boolean bars;

    Fan(List<Double> ends, long units, boolean bars) {
        times = IntStream.rangeClosed(0, ends.size())
                .mapToDouble(i -> i == 0 ? 0 : ends.get(i - 1))
                .toArray();
        this.units = (double) Math.max(1, units);
        this.bars = bars;
    }

    BandChart chart(String id, String title, Supplier<List<Span>> expected) {
        Supplier<List<Span>> spans = Suppliers.memoize(expected::get);
        return BandChart.of(
                        id,
                        title,
                        List.of(GroupedLifetimes.ALL),
                        series -> Arrays.stream(times)
                                .mapToObj(time ->
                                        new BandChart.Step(time, at(spans.get(), time), OptionalDouble.empty())))
                .withNames(NameKind.WORDS)
                .withValues("Failures", units)
                .withBandLabel("expected number")
                .withJoining(bars ? BandChart.Joining.BARS : BandChart.Joining.LINES)
                .withEndAtLastStep()
                .withAcrossLabel(time -> time + " from now");
    }

    BandChart.OuterBand band(String label, Supplier<List<Span>> ranges) {
        Supplier<List<Span>> spans = Suppliers.memoize(ranges::get);
        return new BandChart.OuterBand(
                label,
                (series, asked) -> Arrays.stream(asked)
                        .mapToObj(time -> at(spans.get(), time))
                        .toList());
    }

    /** A bar starts at one time, and shows what holds at the next. */
    private ProbabilityBounds at(List<Span> spans, double time) {
        int found = Arrays.binarySearch(times, time);
        int before = Math.max(0, Math.min(spans.size() - 1, found >= 0 ? found : -found - 2));
        double part = Math.min(1, (time - times[before]) / (times[before + 1] - times[before]));
        Span span = bars || part == 1
                ? spans.get(before)
                : (before == 0 ? Span.NONE : spans.get(before - 1)).towards(spans.get(before), part);
        return ProbabilityBounds.clamped(span.lower / units, span.upper / units);
    }
}
