package dev.npi.report.internal.picture;

import dev.npi.report.internal.picture.Axis.Tick;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The area of a plot, with its horizontal axis. */
record Frame(Rectangle2D area, Axis across) {
    /** How far the horizontal axis reaches below the area, with its numbers. */
    static final double AXIS_HEIGHT = 21;

    static final double TICK = 4;

    double x(double value) {
        return area.getX() + area.getWidth() * across.position(value);
    }

    void drawGrid(Figure figure, List<Tick> ticks) {
        ticks.forEach(tick -> figure.line(x(tick.value()), area.getY(), x(tick.value()), area.getMaxY(), Style.GRID));
    }

    /** Draws the axis with its numbers. */
    void drawAxis(Figure figure, List<Tick> ticks) {
        double bottom = area.getMaxY();
        for (Tick tick : ticks) {
            double x = x(tick.value());
            figure.line(x, bottom, x, bottom + TICK, Style.QUIET);
            writeAt(figure, tick.label(), Style.TEXT, tick.value(), bottom + TICK + 1);
        }
        figure.line(area.getX(), bottom, area.getMaxX(), bottom, Style.QUIET);
    }

    /** Writes a line centred on a value, or as nearly as the edges of the figure allow. */
    void writeAt(Figure figure, String text, Style.Type type, double value, double top) {
        double half = Typeface.width(text, type.size()) / 2 + 1;
        figure.write(List.of(text), type, Math.max(half, Math.min(x(value), figure.width - half)), Figure.CENTRE, top);
    }

    /** Writes the name of the axis, and returns the height that it takes. */
    double writeLabel(Figure figure, String label, double top) {
        List<String> lines = Typeface.wrap(label, Style.TEXT.size(), area.getWidth());
        return figure.write(lines, Style.TEXT, area.getCenterX(), Figure.CENTRE, top);
    }
}
