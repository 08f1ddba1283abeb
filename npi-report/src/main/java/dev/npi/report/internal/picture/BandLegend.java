package dev.npi.report.internal.picture;

import dev.npi.report.internal.picture.BandPainter.Paint;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The legend of a chart over time: one line for whose the bands are, and one for what their layers mean. */
final class BandLegend {
    private BandLegend() {}

    static void addTo(Figure figure, Bands bands, Captions captions) {
        var names = new Legend(figure.isNarrow() ? Style.SMALL : Style.TEXT);
        var layers = new Legend(figure.isNarrow() ? Style.TINY : Style.SMALL);
        List<String> looks = bands.looks();
        bands.subject().ifPresent(subject -> names.add(subject + (looks.isEmpty() ? "" : ":")));
        for (int i = 0; i < looks.size(); i++) {
            Paint own = Paint.of(i, looks.size());
            if (bands.showsBounds()) {
                addBand(names, looks.get(i), own);
            } else {
                addLine(names, looks.get(i), own.colour(), own.stroke());
            }
        }
        Paint paint = looks.isEmpty() ? Paint.of(0, 1) : new Paint(Style.QUIET, Style.stroke(0), 1);
        if (bands.showsBounds()) {
            addBand(layers, captions.band(), paint);
        }
        if (bands.series().anyMatch(series -> !series.outer().isEmpty())) {
            layers.add(captions.outer(), (sheet, box) -> paint.outer(sheet, box, edges(box)));
        }
        if (bands.series().anyMatch(series -> !series.extras().edges().isEmpty())) {
            addLine(layers, captions.edges(), Style.QUIET, Style.DASHED);
        }
        if (bands.series().anyMatch(Series::hasEstimate)) {
            addLine(
                    layers,
                    captions.estimate(),
                    bands.showsBounds() ? Style.INK : paint.colour(),
                    bands.showsBounds() ? Style.DOTTED : paint.stroke());
        }
        List<String> overlays = bands.overlayLabels();
        for (int i = 0; i < overlays.size(); i++) {
            addLine(layers, overlays.get(i), looks.isEmpty() ? Style.overlayColour(i) : Style.INK, Style.stroke(0));
        }
        bands.baselineName().ifPresent(name -> addBand(layers, name, Paint.BASELINE));
        boolean tooMany = bands.series().anyMatch(series -> series.censorings().isEmpty());
        if (bands.series()
                .anyMatch(series -> !series.censorings().orElse(List.of()).isEmpty())) {
            layers.add(
                    tooMany ? "censored (not marked where too many)" : "censored",
                    (sheet, box) ->
                            sheet.draw(BandPainter.cross(box.getMaxX() - 6, box.getCenterY()), Style.INK, Style.THIN));
        } else if (tooMany) {
            layers.add("(too many times to mark censoring)");
        }
        names.addWith(layers, figure);
    }

    private static void addBand(Legend legend, String label, Paint paint) {
        legend.add(label, (sheet, box) -> paint.inner(sheet, box, edges(box)));
    }

    private static void addLine(Legend legend, String label, Color colour, BasicStroke stroke) {
        legend.add(label, (sheet, box) -> sheet.draw(level(box, box.getCenterY()), colour, stroke));
    }

    private static Shape edges(Rectangle2D box) {
        var edges = new Path2D.Double(level(box, box.getY()));
        edges.append(level(box, box.getMaxY()), false);
        return edges;
    }

    private static Shape level(Rectangle2D box, double y) {
        return new Line2D.Double(box.getX(), y, box.getMaxX(), y);
    }
}
