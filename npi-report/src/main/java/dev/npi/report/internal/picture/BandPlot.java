package dev.npi.report.internal.picture;

import com.google.common.collect.Lists;
import dev.npi.core.spi.BandChart.Mark;
import dev.npi.report.internal.picture.Axis.Tick;
import dev.npi.report.internal.picture.BandPainter.Paint;
import dev.npi.report.internal.picture.Bands.Line;
import dev.npi.report.internal.picture.Bands.Panel;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/** Draws one panel in its frame. The labels of marks stand outside the frame, where no curve can strike them. */
record BandPlot(Figure figure, Bands bands, Panel panel, Frame frame) {
    static final double LEVEL_LABEL_WIDTH = 70;

    /** Keeps a line at either end of the vertical axis clear of the frame. */
    private static final double INSET = 4;

    static List<Tick> upTicks(Axis up, double height) {
        return up.ticks(height - 2 * INSET, tick -> up.scale() == Scale.LINEAR ? 26 : 15);
    }

    /** Returns the labels of the moments on an axis, which take a line or more each. */
    static List<List<String>> momentLabels(Panel panel, Axis across, double width) {
        return inSight(panel.moments(), across).stream()
                .map(moment -> Typeface.wrap(moment.label(), Style.SMALL.size(), width))
                .toList();
    }

    void draw(List<Tick> acrossTicks) {
        Rectangle2D area = frame.area();
        for (Tick tick : upTicks(bands.up(), area.getHeight())) {
            double y = y(tick.value());
            figure.line(area.getX(), y, area.getMaxX(), y, Style.GRID);
            figure.line(area.getX() - Frame.TICK, y, area.getX(), y, Style.QUIET);
            figure.writeBeside(List.of(tick.label()), Style.TEXT, area.getX() - Frame.TICK - 3, Figure.RIGHT, y);
        }
        frame.drawGrid(figure, acrossTicks);
        frame.drawAxis(figure, acrossTicks);
        figure.line(area.getX(), area.getY(), area.getX(), area.getMaxY(), Style.QUIET);
        figure.within(area, () -> {
            eachLine(BandPainter::outer);
            panel.baseline().ifPresent(baseline -> painter(baseline).inner(Paint.BASELINE));
            eachLine((painter, paint) -> painter.edges());
            if (bands.showsBounds()) {
                eachLine(BandPainter::inner);
                eachLine((painter, paint) -> painter.estimate(paint.colour().darker(), Style.DOTTED));
            } else {
                eachLine((painter, paint) -> painter.estimate(paint.colour(), paint.stroke()));
            }
            eachLine(this::drawOverlays);
        });
        drawLevels();
        drawMoments();
        Series first = panel.lines().get(0).series();
        new StepNames(first, bands.across(), area.getWidth())
                .draw(figure, frame, time -> y(bands.shown(first, first.at(time).upper())));
    }

    /** The first series matters most, so it goes on top. */
    private void eachLine(BiConsumer<BandPainter, Paint> layer) {
        for (Line line : Lists.reverse(panel.lines())) {
            layer.accept(
                    painter(line.series()), Paint.of(line.look(), panel.lines().size()));
        }
    }

    private void drawOverlays(BandPainter painter, Paint paint) {
        for (Extras.Drawn overlay : painter.series().extras().overlays()) {
            Color colour = bands.looks().isEmpty()
                    ? Style.overlayColour(bands.overlayLabels().indexOf(overlay.label()))
                    : paint.colour().darker();
            overlay.pieces()
                    .forEach(piece -> painter.line(
                            piece.stream()
                                    .filter(point -> bands.hasPlaceFor(painter.series(), point))
                                    .toList(),
                            colour));
        }
    }

    private BandPainter painter(Series series) {
        return new BandPainter(figure, frame, probability -> y(bands.shown(series, probability)), series);
    }

    private void drawLevels() {
        double right = frame.area().getMaxX();
        double free = Double.NEGATIVE_INFINITY;
        for (Mark level : Lists.reverse(inSight(panel.levels(), bands.up()))) {
            double y = y(level.position());
            figure.line(frame.area().getX(), y, right + 2, y, Style.INK);
            List<String> label = Typeface.wrap(level.label(), Style.SMALL.size(), LEVEL_LABEL_WIDTH);
            double top = Math.max(free, y - Style.SMALL.lineHeight() / 2);
            free = top + figure.write(label, Style.SMALL, right + 5, Figure.LEFT, top);
        }
    }

    private void drawMoments() {
        Rectangle2D area = frame.area();
        List<Mark> moments = inSight(panel.moments(), frame.across());
        List<List<String>> labels = momentLabels(panel, frame.across(), area.getWidth());
        double top =
                area.getY() - new StepNames(panel.lines().get(0).series(), bands.across(), area.getWidth()).height();
        double foot = top;
        for (int i = 0; i < moments.size(); i++) {
            double x = frame.x(moments.get(i).position());
            figure.line(x, foot, x, area.getMaxY(), Style.INK);
            double half = Typeface.width(labels.get(i), Style.SMALL.size()) / 2;
            top -= labels.get(i).size() * Style.SMALL.lineHeight();
            double centre = Math.max(area.getX() + half, Math.min(x, area.getMaxX() - half));
            figure.write(labels.get(i), Style.SMALL, centre, Figure.CENTRE, top - 1);
        }
    }

    private double y(double value) {
        Rectangle2D area = frame.area();
        return area.getMaxY()
                - INSET
                - (area.getHeight() - 2 * INSET) * bands.up().position(value);
    }

    static List<Mark> inSight(List<Mark> marks, Axis axis) {
        return marks.stream()
                .filter(mark -> axis.from() <= mark.position() && mark.position() <= axis.to())
                .sorted(Comparator.comparingDouble(Mark::position))
                .toList();
    }
}
