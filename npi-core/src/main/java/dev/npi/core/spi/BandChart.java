package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Bands between a lower and an upper probability that change in steps over time. It is immutable. */
public final class BandChart implements Chart {
    /** The bounds from a time until the next step, and a point estimate if there is one. */
    public record Step(double time, ProbabilityBounds bounds, OptionalDouble estimate) {}

    /** A labelled line across the chart. */
    public record Mark(double position, String label) {}

    /**
     * A paler band around each series, such as its confidence limits.
     *
     * @param label its name in the legend
     * @param bounds gives, for a series and some rising times, the band at each. It is asked only for what is drawn
     */
    public record OuterBand(String label, BiFunction<String, double[], List<ProbabilityBounds>> bounds) {}

    /** The panel in which a series is drawn, and its name there. Series of one name look alike in every panel. */
    public record Place(String panel, String name) {}

    /** How a band gets from one step to the next. */
    public enum Joining {
        /** It holds until the next. */
        STEPS,
        /** By a straight line. */
        LINES,
        /** Each step is a bar for the period up to the next, and the last only ends the last bar. */
        BARS
    }

    /** What the {@code with} methods set. Only a fresh copy is ever changed. */
    private static final class Extras implements Cloneable {
        String estimateLabel = "estimate";
        List<Mark> levels = List.of();
        List<Mark> moments = List.of();
        String valueLabel = "Probability";
        double valueScale = 1;
        boolean endsAtLastStep;
        Joining joining = Joining.STEPS;
        Optional<OuterBand> edges = Optional.empty();
        List<Mark> stepNames = List.of();
        Optional<NameKind> names = Optional.empty();
        Optional<NameKind> panelNames = Optional.empty();
        List<Overlay> overlays = List.of();
        UnaryOperator<String> acrossLabel = UnaryOperator.identity();
        Optional<String> bandLabel = Optional.empty();
        Optional<OuterBand> outerBand = Optional.empty();
        Function<String, Optional<Place>> places = series -> Optional.empty();
        Function<String, Optional<Lifetimes>> samples = series -> Optional.empty();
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
    private final Function<String, Stream<Step>> steps;
    private final Extras extras;

    private BandChart(
            String id, String title, List<String> series, Function<String, Stream<Step>> steps, Extras extras) {
        checkArgument(!series.isEmpty(), "A chart needs at least one series.");
        this.id = Identifiers.check(id);
        this.title = title;
        this.series = List.copyOf(series);
        this.steps = steps;
        this.extras = extras;
    }

    /** Returns a chart of the named series. Each has at least one step, and its steps come in order of time. */
    public static BandChart of(String id, String title, List<String> series, Function<String, Stream<Step>> steps) {
        return new BandChart(id, title, series, steps, new Extras());
    }

    /** Returns this chart with a name for its point estimates. */
    public BandChart withEstimateLabel(String label) {
        return with(copy -> copy.estimateLabel = label);
    }

    /** Returns this chart with a line at a probability. */
    public BandChart withLevel(double probability, String label) {
        return with(copy -> copy.levels = plus(copy.levels, probability, label));
    }

    /** Returns this chart with a line at a time. */
    public BandChart withMoment(double time, String label) {
        return with(copy -> copy.moments = plus(copy.moments, time, label));
    }

    /** Returns this chart with a name for its bands, in place of "lower and upper". */
    public BandChart withBandLabel(String label) {
        return with(copy -> copy.bandLabel = Optional.of(label));
    }

    /** Returns this chart with a paler band around each series. */
    public BandChart withOuterBand(OuterBand band) {
        return with(copy -> copy.outerBand = Optional.of(band));
    }

    /** Returns this chart with its probabilities shown as a quantity: so many times {@code scale}, such as units. */
    public BandChart withValues(String label, double scale) {
        checkArgument(scale > 0 && Double.isFinite(scale), "A scale must be above 0, but got %s.", scale);
        return with(copy -> {
            copy.valueLabel = label;
            copy.valueScale = scale;
        });
    }

    /** Returns this chart with another name for its horizontal axis, made from that of the data's time. */
    public BandChart withAcrossLabel(UnaryOperator<String> label) {
        return with(copy -> copy.acrossLabel = label);
    }

    /** Returns this chart with nothing drawn beyond a series' last step, whose bounds would otherwise hold on. */
    public BandChart withEndAtLastStep() {
        return with(copy -> copy.endsAtLastStep = true);
    }

    /** Returns this chart with its series drawn in panels, several to each. */
    public BandChart withPlaces(Function<String, Place> places) {
        return with(copy -> copy.places = places.andThen(Optional::of));
    }

    /** Returns this chart with the numbers at risk in each series' sample under its axis. */
    public BandChart withSamples(Function<String, Lifetimes> samples) {
        return with(copy -> copy.samples = samples.andThen(Optional::of));
    }

    /** Returns this chart with a quicker way to draw each series, which is taken if its sample is large. */
    public BandChart withOutlines(Function<String, Outline> outlines) {
        return with(copy -> copy.outlines = outlines.andThen(Optional::of));
    }

    /** Returns this chart with the kind of the names of its series, or of their names in their places. */
    public BandChart withNames(NameKind kind) {
        return with(copy -> copy.names = Optional.of(kind));
    }

    /** Returns this chart with the kind of the names of its panels. */
    public BandChart withPanelNames(NameKind kind) {
        return with(copy -> copy.panelNames = Optional.of(kind));
    }

    /** Returns this chart with one more line over its first series. */
    public BandChart withOverlay(Overlay line) {
        return with(copy -> copy.overlays =
                Stream.concat(copy.overlays.stream(), Stream.of(line)).toList());
    }

    /** Returns this chart with a name at some steps of its first series. Each mark has the time of its step. */
    public BandChart withStepNames(List<Mark> names) {
        return with(copy -> copy.stepNames = List.copyOf(names));
    }

    /** Returns this chart with its steps joined in a given way. Lines and bars end at the last step. */
    public BandChart withJoining(Joining joining) {
        return with(copy -> copy.joining = joining);
    }

    /** Returns this chart with a further band around each series, of which only the edges are drawn. */
    public BandChart withEdges(OuterBand band) {
        return with(copy -> copy.edges = Optional.of(band));
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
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

    /** Returns the names at the steps of the first series. */
    public List<Mark> stepNames() {
        return extras.stepNames;
    }

    /** Returns how a band gets from one step to the next. */
    public Joining joining() {
        return extras.joining;
    }

    /** Returns the band of which only the edges are drawn, if there is one. */
    public Optional<OuterBand> edges() {
        return extras.edges;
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
        return extras.estimateLabel;
    }

    /** Returns the lines at fixed probabilities. */
    public List<Mark> levels() {
        return extras.levels;
    }

    /** Returns the lines at fixed times. */
    public List<Mark> moments() {
        return extras.moments;
    }

    /** Returns the name of the bands, if they have one of their own. */
    public Optional<String> bandLabel() {
        return extras.bandLabel;
    }

    /** Returns the paler band around each series, if there is one. */
    public Optional<OuterBand> outerBand() {
        return extras.outerBand;
    }

    /** Says whether nothing is known beyond a series' last step. */
    public boolean endsAtLastStep() {
        return extras.endsAtLastStep || extras.joining != Joining.STEPS;
    }

    /** Returns the name of the vertical axis. */
    public String valueLabel() {
        return extras.valueLabel;
    }

    /** Returns the value that a probability of 1 is shown as. */
    public double valueScale() {
        return extras.valueScale;
    }

    /** Returns the name of the horizontal axis, given that of the data's time. */
    public String acrossLabel(String timeLabel) {
        return extras.acrossLabel.apply(timeLabel);
    }

    /** Returns where a series is drawn, if the chart has panels of its own. */
    public Optional<Place> place(String name) {
        return extras.places.apply(name);
    }

    /** Returns the sample whose numbers at risk go with a series, if there is one. */
    public Optional<Lifetimes> sample(String name) {
        return extras.samples.apply(name);
    }

    /** Returns the quicker way to draw a series, if there is one. */
    public Optional<Outline> outline(String name) {
        return extras.outlines.apply(name);
    }

    private BandChart with(Consumer<Extras> change) {
        Extras copy = extras.copy();
        change.accept(copy);
        return new BandChart(id, title, series, steps, copy);
    }

    private static List<Mark> plus(List<Mark> marks, double position, String label) {
        return Stream.concat(marks.stream(), Stream.of(new Mark(position, label)))
                .toList();
    }
}
