package dev.npi.report.internal.picture;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.npi.core.spi.BandChart.Step;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Draws the layers of one series. Each line is one path, which keeps dashes even and files small.
 *
 * @param y gives the height at which a probability is drawn
 */
record BandPainter(Figure figure, Frame frame, DoubleUnaryOperator y, Series series) {
    private static final double ARM = 3.2;

    /** The colours and the line of a band. The more bands share a plot, the paler each is filled. */
    record Paint(Color colour, BasicStroke stroke, int sharing) {
        static final Paint BASELINE = new Paint(new Color(0x888888), Style.THIN, 1);

        static Paint of(int look, int sharing) {
            return new Paint(Style.colour(look), Style.stroke(look), sharing);
        }

        void inner(Figure figure, Shape area, Shape edges) {
            figure.fill(area, Style.tint(colour, sharing == 1 ? 60 : 48));
            figure.draw(edges, colour, stroke);
        }

        /** Where pale bands overlap, only their edges say which is which. */
        void outer(Figure figure, Shape area, Shape edges) {
            figure.fill(area, Style.tint(colour, sharing == 1 ? 26 : 40 / sharing));
            figure.draw(edges, Style.tint(colour, sharing == 1 ? 70 : 120), Style.HAIR);
        }
    }

    static Shape cross(double x, double y) {
        var cross = new Path2D.Double();
        cross.moveTo(x - ARM, y);
        cross.lineTo(x + ARM, y);
        cross.moveTo(x, y - ARM);
        cross.lineTo(x, y + ARM);
        return cross;
    }

    void outer(Paint paint) {
        if (!series.outer().isEmpty()) {
            band(series.outer(), (area, edges) -> paint.outer(figure, area, edges));
        }
    }

    void inner(Paint paint) {
        band(series.steps(), (area, edges) -> paint.inner(figure, area, edges));
    }

    /** Draws the estimate and its censoring marks. With no estimate, they sit on the upper bound. */
    void estimate(Paint paint) {
        ToDoubleFunction<Step> value =
                step -> step.estimate().orElse(step.bounds().upper());
        Color colour = paint.colour.darker();
        if (series.hasEstimate()) {
            // The estimate says nothing beyond the last observation.
            figure.draw(path(corners(series.steps(), value, frame.x(series.lastTime()))), colour, Style.DOTTED);
        }
        var marks = new Path2D.Double();
        for (Step step : series.censorings().orElse(List.of())) {
            marks.append(cross(frame.x(step.time()), y.applyAsDouble(value.applyAsDouble(step))), false);
        }
        if (marks.getCurrentPoint() != null) {
            figure.draw(marks, colour, Style.THIN);
        }
    }

    private void band(List<Step> steps, BiConsumer<Shape, Shape> areaAndEdges) {
        double last = frame.x(series.lastTime());
        double right = series.endsAtLastStep() ? last : Math.max(frame.area().getMaxX(), last);
        List<Step> shown = steps.stream()
                .filter(step -> !series.endsAtLastStep() || step.time() <= series.lastTime())
                .toList();
        List<Point2D> upper = corners(shown, step -> step.bounds().upper(), right);
        List<Point2D> lower = corners(shown, step -> step.bounds().lower(), right);
        Path2D edges = path(upper);
        edges.append(path(lower), false);
        areaAndEdges.accept(path(Iterables.concat(upper, Lists.reverse(lower))), edges);
    }

    private List<Point2D> corners(List<Step> steps, ToDoubleFunction<Step> value, double right) {
        List<Point2D> corners = new ArrayList<>();
        double level = Double.NaN;
        for (Step step : steps) {
            double next = y.applyAsDouble(value.applyAsDouble(step));
            if (next != level) {
                if (!corners.isEmpty()) {
                    corners.add(new Point2D.Double(frame.x(step.time()), level));
                }
                corners.add(new Point2D.Double(frame.x(step.time()), next));
                level = next;
            }
        }
        corners.add(new Point2D.Double(right, level));
        return corners;
    }

    private static Path2D path(Iterable<Point2D> corners) {
        var path = new Path2D.Double();
        for (Point2D corner : corners) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(corner.getX(), corner.getY());
            } else {
                path.lineTo(corner.getX(), corner.getY());
            }
        }
        return path;
    }
}
