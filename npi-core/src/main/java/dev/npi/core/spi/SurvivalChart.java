package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.SurvivalCurve;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Survival bands. A curve that rests on one sample also gets Kaplan-Meier, censoring marks and numbers at risk. */
public final class SurvivalChart implements Chart {
    /** What the {@code with} methods set. */
    private record Extras(
            boolean baseline,
            OptionalDouble confidenceLevel,
            Function<String, Optional<BandChart.Place>> places,
            Function<String, Optional<Outline>> outlines) {}

    private static final Extras PLAIN =
            new Extras(false, OptionalDouble.empty(), name -> Optional.empty(), name -> Optional.empty());

    private final String id;
    private final String title;
    private final List<String> series;
    private final Function<String, SurvivalCurve> curves;
    private final Extras extras;

    private SurvivalChart(
            String id, String title, List<String> series, Function<String, SurvivalCurve> curves, Extras extras) {
        checkArgument(!series.isEmpty(), "A chart needs at least one series.");
        this.id = Identifiers.check(id);
        this.title = title;
        this.series = List.copyOf(series);
        this.curves = curves;
        this.extras = extras;
    }

    /** Returns a chart of the named series, whose curves are asked for one at a time. */
    public static SurvivalChart of(
            String id, String title, List<String> series, Function<String, SurvivalCurve> curves) {
        return new SurvivalChart(id, title, series, curves, PLAIN);
    }

    /** Returns this chart with its first series as the one that every other is to be compared with. */
    public SurvivalChart withBaseline() {
        return with(new Extras(true, extras.confidenceLevel, extras.places, extras.outlines));
    }

    /** Returns this chart with a confidence band around each curve that rests on one sample. */
    public SurvivalChart withConfidence(double level) {
        checkArgument(0 < level && level < 1, "A confidence level must lie between 0 and 1, but got %s.", level);
        return with(new Extras(extras.baseline, OptionalDouble.of(level), extras.places, extras.outlines));
    }

    /** Returns this chart with its series drawn in panels, several to each. */
    public SurvivalChart withPlaces(Function<String, BandChart.Place> places) {
        return with(new Extras(extras.baseline, extras.confidenceLevel, places.andThen(Optional::of), extras.outlines));
    }

    /** Returns this chart with a quicker way to draw each series, which is taken if its sample is large. */
    public SurvivalChart withOutlines(Function<String, Outline> outlines) {
        return with(new Extras(extras.baseline, extras.confidenceLevel, extras.places, outlines.andThen(Optional::of)));
    }

    /** Returns where a series is drawn, if the chart has panels of its own. */
    public Optional<BandChart.Place> place(String name) {
        return extras.places.apply(name);
    }

    /** Returns the quicker way to draw a series, if there is one. */
    public Optional<Outline> outline(String name) {
        return extras.outlines.apply(name);
    }

    /** Returns the level of the confidence bands, if there are any. */
    public OptionalDouble confidenceLevel() {
        return extras.confidenceLevel;
    }

    /** Says whether the first series is the one that every other is to be compared with. */
    public boolean hasBaseline() {
        return extras.baseline;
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

    /** Returns the curve of one series. */
    public SurvivalCurve curve(String name) {
        return curves.apply(name);
    }

    private SurvivalChart with(Extras changed) {
        return new SurvivalChart(id, title, series, curves, changed);
    }
}
