package dev.npi.report.internal.picture;

import dev.npi.core.spi.BandChart;
import dev.npi.core.spi.BandChart.Joining;
import dev.npi.core.spi.BandChart.Mark;
import dev.npi.core.spi.BandChart.Step;
import dev.npi.core.spi.Overlay;
import dev.npi.report.internal.picture.Arrangement.Member;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What a chart adds to the bands of one series.
 *
 * @param edges the band of which only the edges are drawn, or no steps
 */
record Extras(Joining joining, List<Step> edges, List<Drawn> overlays, List<Mark> stepNames) {
    static final Extras NONE = new Extras(Joining.STEPS, List.of(), List.of(), List.of());

    private static final int SLICES_OF_A_SMOOTH_LINE = 120;

    /** An overlay as unbroken runs of points, each a time and a probability. */
    record Drawn(String label, List<List<Point2D>> pieces) {}

    static Extras of(Member member, Series series, Thinning thinning, Settings settings) {
        boolean first = member.series().equals(member.part().series().get(0));
        boolean lines = first && (settings.layers == null || settings.layers.contains(Layer.ESTIMATE));
        List<Drawn> overlays = member.part().overlays().stream()
                .filter(overlay -> lines && (settings.scale == Scale.WEIBULL || !overlay.needsWeibullScale()))
                .map(overlay -> draw(overlay, series, thinning))
                .filter(drawn -> !drawn.pieces.isEmpty())
                .toList();
        if (!(member.part().chart() instanceof BandChart chart)) {
            return new Extras(Joining.STEPS, List.of(), overlays, List.of());
        }
        double[] times = series.steps().stream().mapToDouble(Step::time).toArray();
        List<Step> edges = chart.edges()
                .map(band -> Series.band(times, band.bounds().apply(member.series(), times)))
                .orElse(List.of());
        return new Extras(chart.joining(), edges, overlays, first ? chart.stepNames() : List.of());
    }

    private static Drawn draw(Overlay overlay, Series series, Thinning thinning) {
        List<List<Point2D>> pieces = new ArrayList<>();
        List<Point2D> piece = new ArrayList<>();
        for (double time : times(overlay, series, thinning)) {
            double value = overlay.at(time);
            if (Double.isFinite(value) && Double.isFinite(time)) {
                piece.add(new Point2D.Double(time, value));
            } else {
                pieces.add(piece);
                piece = new ArrayList<>();
            }
        }
        pieces.add(piece);
        return new Drawn(
                overlay.label(), pieces.stream().filter(run -> run.size() > 1).toList());
    }

    private static double[] times(Overlay overlay, Series series, Thinning thinning) {
        double[] corners = overlay.corners().map(DoubleStream::toArray).orElse(null);
        if (corners == null) {
            return new Thinning(thinning.axis(), SLICES_OF_A_SMOOTH_LINE)
                    .grid(series.steps().get(0).time(), series.lastTime());
        }
        if (corners.length > Thinning.EXACT_STEPS) {
            return thinning.grid(corners[0], corners[corners.length - 1]);
        }
        // What is straight between two corners is bent on another scale.
        return corners.length == 0 || thinning.axis().scale() == Scale.LINEAR
                ? corners
                : DoubleStream.concat(
                                Arrays.stream(corners),
                                Arrays.stream(thinning.grid(corners[0], corners[corners.length - 1])))
                        .sorted()
                        .toArray();
    }
}
