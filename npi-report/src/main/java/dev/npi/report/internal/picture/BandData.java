package dev.npi.report.internal.picture;

import static dev.npi.report.internal.picture.ChartData.layer;

import dev.npi.core.spi.BandChart.Step;
import dev.npi.report.internal.picture.BandPainter.Paint;
import dev.npi.report.internal.picture.Bands.Line;
import dev.npi.report.internal.picture.Bands.Panel;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chart over time as layers of plain shapes, which any plotting library can draw. */
record BandData(Heading heading, Bands bands, Captions captions) {
    /** A series in its panel. */
    private record Placed(String panel, String name, Series series) implements Supplier<ChartData> {
        @Override
        public ChartData get() {
            return ChartData.row(panel, name);
        }
    }

    ChartData data() {
        List<String> looks = bands.looks().isEmpty() ? List.of("") : bands.looks();
        return ChartData.of(heading, "curves")
                .put("x", ChartData.axis(captions.across(), bands.across()))
                .put("y", ChartData.axis(captions.up(), bands.up()))
                .put("legend", bands.subject().orElse(null))
                .put("panels", bands.panels().stream().map(Panel::heading).toList())
                .put(
                        "series",
                        IntStream.range(0, looks.size())
                                .mapToObj(i -> ChartData.series(looks.get(i), i))
                                .toList())
                .put("layers", layers())
                .put("at_risk", lines().flatMap(BandData::atRisk).toList())
                .put("omitted", bands.omitted() + heading.omittedSubsets());
    }

    private List<ChartData> layers() {
        List<ChartData> layers = new ArrayList<>();
        String area = bands.hasBars() ? "rect" : "ribbon";
        add(layers, layer("confidence", captions.outer(), area, 0.1), line -> band(line, line.series.outer()));
        add(
                layers,
                layer("baseline", bands.baselineName().orElse(""), area, 0.25)
                        .put("colour", ChartData.hex(Paint.BASELINE.colour())),
                bands.panels().stream()
                        .flatMap(panel ->
                                panel.baseline().stream().map(series -> new Placed(panel.heading(), "", series)))
                        .flatMap(line -> band(line, line.series.steps())));
        if (bands.showsBounds()) {
            add(layers, layer("bounds", captions.band(), area, 0.25), line -> band(line, line.series.steps()));
        }
        add(layers, layer("edges", captions.edges(), "line", 1).put("dashed", true), this::edges);
        add(
                layers,
                layer("estimate", captions.estimate(), "line", 1).put("dashed", bands.showsBounds()),
                this::estimate);
        for (String label : bands.overlayLabels()) {
            add(layers, layer("overlay", label, "line", 1), line -> overlay(line, label));
        }
        add(layers, layer("marks", "censored", "point", 1), this::marks);
        String ink = ChartData.hex(Style.INK);
        add(layers, layer("names", "", "text", 1).put("colour", ink), this::names);
        add(
                layers,
                layer("levels", "", "hline", 1).put("colour", ink),
                bands.panels().stream()
                        .flatMap(panel -> BandPlot.inSight(panel.levels(), bands.up()).stream()
                                .map(mark -> ChartData.row(panel.heading(), "")
                                        .put("y", mark.position())
                                        .put("text", mark.label()))));
        add(
                layers,
                layer("moments", "", "vline", 1).put("colour", ink),
                bands.panels().stream()
                        .flatMap(panel -> BandPlot.inSight(panel.moments(), bands.across()).stream()
                                .map(mark -> ChartData.row(panel.heading(), "")
                                        .put("x", mark.position())
                                        .put("text", mark.label()))));
        return layers;
    }

    private void add(List<ChartData> layers, ChartData layer, Function<Placed, Stream<ChartData>> rows) {
        add(layers, layer, lines().flatMap(rows));
    }

    private static void add(List<ChartData> layers, ChartData layer, Stream<ChartData> rows) {
        List<ChartData> all = rows.toList();
        if (!all.isEmpty()) {
            layers.add(layer.put("rows", all));
        }
    }

    private Stream<Placed> lines() {
        return bands.panels().stream()
                .flatMap(panel -> panel.lines().stream()
                        .map((Line line) -> new Placed(panel.heading(), line.name(), line.series())));
    }

    private Stream<ChartData> band(Placed line, List<Step> steps) {
        List<Step> corners = line.series.corners(steps, bands.across().to());
        boolean bars = bands.hasBars();
        return IntStream.range(0, corners.size())
                .filter(i -> !bars || i % 2 == 0)
                .mapToObj(i -> {
                    Step corner = corners.get(i);
                    double one = y(line, corner.bounds().lower());
                    double other = y(line, corner.bounds().upper());
                    ChartData row = line.get().put("x", x(corner.time()));
                    return (bars ? row.put("x_end", x(corners.get(i + 1).time())) : row)
                            .put("lower", Math.min(one, other))
                            .put("upper", Math.max(one, other));
                });
    }

    private Stream<ChartData> edges(Placed line) {
        List<Step> corners =
                line.series.corners(line.series.extras().edges(), bands.across().to());
        return Stream.concat(
                path(line, corners, step -> step.bounds().lower(), 0),
                path(line, corners, step -> step.bounds().upper(), 1));
    }

    private Stream<ChartData> estimate(Placed line) {
        Series series = line.series;
        return series.hasEstimate()
                ? path(line, series.corners(series.steps(), series.lastTime()), Series::height, 0)
                : Stream.empty();
    }

    private Stream<ChartData> overlay(Placed line, String label) {
        List<List<Point2D>> pieces = line.series.extras().overlays().stream()
                .filter(overlay -> overlay.label().equals(label))
                .flatMap(overlay -> overlay.pieces().stream())
                .toList();
        return IntStream.range(0, pieces.size())
                .boxed()
                .flatMap(i -> pieces.get(i).stream()
                        .filter(point -> bands.hasPlaceFor(line.series, point))
                        .map(point -> point(line, point.getX(), point.getY()).put("piece", i)));
    }

    private Stream<ChartData> marks(Placed line) {
        return line.series.censorings().orElse(List.of()).stream()
                .map(step -> point(line, step.time(), Series.height(step)));
    }

    private Stream<ChartData> names(Placed line) {
        return BandPlot.inSight(line.series.extras().stepNames(), bands.across()).stream()
                .map(mark -> point(
                                line,
                                mark.position(),
                                line.series.at(mark.position()).upper())
                        .put("text", mark.label()));
    }

    private Stream<ChartData> path(Placed line, List<Step> corners, ToDoubleFunction<Step> value, int piece) {
        return corners.stream()
                .map(step -> point(line, step.time(), value.applyAsDouble(step)).put("piece", piece));
    }

    private ChartData point(Placed line, double time, double probability) {
        return line.get().put("x", x(time)).put("y", y(line, probability));
    }

    private double x(double time) {
        return bands.across().placeable(time);
    }

    private double y(Placed line, double probability) {
        return bands.up().placeable(bands.shown(line.series, probability));
    }

    private static Stream<ChartData> atRisk(Placed line) {
        return new TreeMap<>(line.series.atRisk())
                .entrySet().stream().map(at -> line.get().put("x", at.getKey()).put("count", at.getValue()));
    }
}
