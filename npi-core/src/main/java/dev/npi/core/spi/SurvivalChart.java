package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.SurvivalCurve;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Survival bands. A curve that rests on one sample also gets Kaplan-Meier, censoring marks and numbers at risk. */
public final class SurvivalChart implements Chart {
    /** What the {@code with} methods set. Only a fresh copy is ever changed. */
    private static final class Extras implements Cloneable {
        boolean baseline;
        OptionalDouble confidenceLevel = OptionalDouble.empty();
        Optional<NameKind> names = Optional.empty();
        Optional<NameKind> panelNames = Optional.empty();
        List<Overlay> overlays = List.of();
        Function<String, Optional<BandChart.Place>> places = series -> Optional.empty();
        Function<String, Optional<Outline>> outlines = series -> Optional.empty();

        Extras copy() {
            try {
                return (Extras) super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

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
        return new SurvivalChart(id, title, series, curves, new Extras());
    }

    /** Returns this chart with its first series as the one that every other is to be compared with. */
    public SurvivalChart withBaseline() {
        return with(copy -> copy.baseline = true);
    }

    /** Returns this chart with a confidence band around each curve that rests on one sample. */
    public SurvivalChart withConfidence(double level) {
        checkArgument(0 < level && level < 1, "A confidence level must lie between 0 and 1, but got %s.", level);
        return with(copy -> copy.confidenceLevel = OptionalDouble.of(level));
    }

    /** Returns this chart with its series drawn in panels, several to each. */
    public SurvivalChart withPlaces(Function<String, BandChart.Place> places) {
        return with(copy -> copy.places = places.andThen(Optional::of));
    }

    /** Returns this chart with a quicker way to draw each series, which is taken if its sample is large. */
    public SurvivalChart withOutlines(Function<String, Outline> outlines) {
        return with(copy -> copy.outlines = outlines.andThen(Optional::of));
    }

    /** Returns this chart with the kind of the names of its series, or of their names in their places. */
    public SurvivalChart withNames(NameKind kind) {
        return with(copy -> copy.names = Optional.of(kind));
    }

    /** Returns this chart with the kind of the names of its panels. */
    public SurvivalChart withPanelNames(NameKind kind) {
        return with(copy -> copy.panelNames = Optional.of(kind));
    }

    /** Returns this chart with one more line over its first series. */
    public SurvivalChart withOverlay(Overlay line) {
        return with(copy -> copy.overlays =
                Stream.concat(copy.overlays.stream(), Stream.of(line)).toList());
    }

    @Override
    public Optional<NameKind> names() {
        return extras.names;
    }

    @Override
    public Optional<NameKind> panelNames() {
        return extras.panelNames;
    }

    /** Returns the lines over the first series. */
    public List<Overlay> overlays() {
        return extras.overlays;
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

    private SurvivalChart with(Consumer<Extras> change) {
        Extras changed = extras.copy();
        change.accept(changed);
        return new SurvivalChart(id, title, series, curves, changed);
    }
}
