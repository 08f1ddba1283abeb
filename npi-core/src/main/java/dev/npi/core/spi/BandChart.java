package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.ProbabilityBounds;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** Bands between a lower and an upper probability that change in steps over time. */
public final class BandChart implements Chart {
    /** The bounds from a time until the next step, and a point estimate if there is one. */
    public record Step(double time, ProbabilityBounds bounds, OptionalDouble estimate) {}

    /** A labelled line across the chart. */
    public record Mark(double position, String label) {}

    private final String id;
    private final String title;
    private final List<String> series;
    private final Function<String, Stream<Step>> steps;
    private final String estimateLabel;
    private final List<Mark> levels;
    private final List<Mark> moments;

    private BandChart(
            String id,
            String title,
            List<String> series,
            Function<String, Stream<Step>> steps,
            String estimateLabel,
            List<Mark> levels,
            List<Mark> moments) {
        checkArgument(!series.isEmpty(), "A chart needs at least one series.");
        this.id = Identifiers.check(id);
        this.title = title;
        this.series = List.copyOf(series);
        this.steps = steps;
        this.estimateLabel = estimateLabel;
        this.levels = List.copyOf(levels);
        this.moments = List.copyOf(moments);
    }

    /** Returns a chart of the named series. Each has at least one step, and its steps come in order of time. */
    public static BandChart of(String id, String title, List<String> series, Function<String, Stream<Step>> steps) {
        return new BandChart(id, title, series, steps, "estimate", List.of(), List.of());
    }

    /** Returns this chart with a name for its point estimates. */
    public BandChart withEstimateLabel(String label) {
        return new BandChart(id, title, series, steps, label, levels, moments);
    }

    /** Returns this chart with a line at a probability. */
    public BandChart withLevel(double probability, String label) {
        return new BandChart(id, title, series, steps, estimateLabel, plus(levels, probability, label), moments);
    }

    /** Returns this chart with a line at a time. */
    public BandChart withMoment(double time, String label) {
        return new BandChart(id, title, series, steps, estimateLabel, levels, plus(moments, time, label));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    /** Returns the names of the series, the most important first. */
    public List<String> series() {
        return series;
    }

    /** Works out the steps of one series. */
    public Stream<Step> steps(String name) {
        return steps.apply(name);
    }

    /** Returns the name of the point estimates. */
    public String estimateLabel() {
        return estimateLabel;
    }

    /** Returns the lines at fixed probabilities. */
    public List<Mark> levels() {
        return levels;
    }

    /** Returns the lines at fixed times. */
    public List<Mark> moments() {
        return moments;
    }

    private static List<Mark> plus(List<Mark> marks, double position, String label) {
        return Stream.concat(marks.stream(), Stream.of(new Mark(position, label)))
                .toList();
    }
}
