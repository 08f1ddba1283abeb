package dev.npi.report;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.SurvivalChart;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import dev.npi.report.internal.picture.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Draws a curve or a chart, and holds the choices of how. A {@link Document} takes one for its pictures.
 *
 * <pre>{@code
 * Plotter.create().withXLabel("Hours").write(NextLifetime.of(pumps).survival(), Path.of("pumps.pdf"));
 * }</pre>
 *
 * <p>It is immutable. A choice that cannot hold for a chart, such as a time scale for bars, is refused on writing.
 */
public final class Plotter {
    private static final Plotter STANDARD = new Plotter(new Settings());
    private static final double CONFIDENCE = 0.95;
    private static final int LEAST_WIDTH = 200;
    private static final int MOST_PIXELS = 2400;

    /** How the axes of a chart over time are spaced. */
    public enum Scale {
        /** Evenly. */
        LINEAR,
        /** Time by its logarithm. */
        LOG,
        /** As on Weibull paper, where the failed share of a Weibull distribution is a straight line. */
        WEIBULL
    }

    /** What a chart of curves can show of each. */
    public enum Layer {
        /** The band between the lower and the upper probability. */
        BOUNDS,
        /** The paler band around it, which for a sample holds its confidence limits. */
        CONFIDENCE,
        /** The classical estimate, such as Kaplan and Meier's, and any fitted line. */
        ESTIMATE,
        /** A cross at each time of censoring. */
        MARKS
    }

    final Settings settings;

    private Plotter(Settings settings) {
        this.settings = settings;
    }

    /** Returns a plotter that chooses everything itself. */
    public static Plotter create() {
        return STANDARD;
    }

    /** Returns this plotter with a title in place of the chart's own. An empty one leaves it out. */
    public Plotter withTitle(String title) {
        return with(copy -> copy.title = requireNonNull(title));
    }

    /** Returns this plotter with a name for the horizontal axis. */
    public Plotter withXLabel(String label) {
        return with(copy -> copy.xLabel = requireNonNull(label));
    }

    /** Returns this plotter with a name for the vertical axis. */
    public Plotter withYLabel(String label) {
        return with(copy -> copy.yLabel = requireNonNull(label));
    }

    /** Returns this plotter with the ends of the horizontal axis. On a scale that is not linear, both are above 0. */
    public Plotter withXRange(double from, double to) {
        return with(copy -> copy.xRange = range(from, to));
    }

    /** Returns this plotter with the ends of the vertical axis, as it is shown. */
    public Plotter withYRange(double from, double to) {
        return with(copy -> copy.yRange = range(from, to));
    }

    /**
     * Returns this plotter with a size in pixels, of which there are 96 to the inch. Text keeps its size of 9 points.
     *
     * @param width from 200 to 2400
     * @param height at most 2400, and enough for the chart
     */
    public Plotter withSize(double width, double height) {
        checkArgument(
                LEAST_WIDTH <= width && width <= MOST_PIXELS && 0 < height && height <= MOST_PIXELS,
                "A picture is 200 to 2400 pixels (53 to 635 mm) wide and at most 2400 high, but got %sx%s pixels.",
                Words.number(Math.rint(width)),
                Words.number(Math.rint(height)));
        return with(copy -> copy.size = new Settings.Size(width, height));
    }

    /** Returns this plotter with a scale. */
    public Plotter withScale(Scale scale) {
        return with(copy -> copy.scale = dev.npi.report.internal.picture.Scale.valueOf(scale.name()));
    }

    /** Returns this plotter showing one minus survival. */
    public Plotter withFailedShare() {
        return with(copy -> copy.failedShare = true);
    }

    /**
     * Returns this plotter drawing only some layers of each curve. Without this, a curve alone in its plot gets all,
     * and more get fewer. A curve that has none of those layers keeps its bounds.
     */
    public Plotter withLayers(Set<Layer> layers) {
        return with(copy -> copy.layers = layers.stream()
                .map(layer -> dev.npi.report.internal.picture.Layer.valueOf(layer.name()))
                .collect(toUnmodifiableSet()));
    }

    /**
     * Draws a curve, with 95% confidence limits if it has any, in the format of a file's extension: .svg, .png or .pdf.
     *
     * @return the {@link Format#remarks} on the picture
     */
    public List<String> write(SurvivalCurve curve, Path file) throws IOException {
        return write(Map.of(GroupedLifetimes.ALL, curve), file);
    }

    /** Like {@link #write(SurvivalCurve, Path)}, for several curves by name, in the order of the map. */
    public List<String> write(Map<String, SurvivalCurve> curves, Path file) throws IOException {
        SurvivalChart chart = SurvivalChart.of(
                "curve",
                "Survival of the next unit",
                List.copyOf(curves.keySet()),
                name -> requireNonNull(curves.get(name)));
        return write(chart.withConfidence(CONFIDENCE), file);
    }

    /** Like {@link #write(SurvivalCurve, Path)}, for any chart. */
    public List<String> write(Chart chart, Path file) throws IOException {
        Format format = Format.of(file);
        checkArgument(format.isPicture(), "%s: the extension of a picture must be .svg, .png or .pdf.", file);
        Report report = Report.builder()
                .table(Table.of(chart.id(), chart.title(), List.of(Column.text("series")), Stream::empty))
                .chart(chart)
                .build();
        Document document = Document.builder(chart.id())
                .report(GroupedLifetimes.of(Lifetimes.builder().build()), report)
                .plotter(this)
                .build();
        format.write(document, file);
        return format.remarks(document);
    }

    private Plotter with(Consumer<Settings> change) {
        Settings changed = settings.with(change);
        changed.check();
        return new Plotter(changed);
    }

    private static Settings.Range range(double from, double to) {
        checkArgument(
                to - from > 1e-12 * Math.max(Math.abs(from), 1e-280) && Double.isFinite(to - from),
                "A range needs two finite ends, the lesser first, but got %s and %s.",
                Words.number(from),
                Words.number(to));
        return new Settings.Range(from, to);
    }
}
