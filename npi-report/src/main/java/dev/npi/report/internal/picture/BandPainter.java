package dev.npi.report.internal.picture;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.npi.core.spi.BandChart.Joining;
import dev.npi.core.spi.BandChart.Step;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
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
    private static final double GAP_BETWEEN_BARS = 0.16;
    private static final double ARM = 3.2;

    /** The colours and the line of a band. The more bands share a plot, the paler each is filled. */
    record Paint(Color colour, BasicStroke stroke, int sharing) {
        static final Paint BASELINE = new Paint(new Color(0x888888), Style.THIN, 1);

        static Paint of(int look, int sharing) {
            return new Paint(Style.colour(look), Style.stroke(look), sharing);
        }

        void inner(Figure figure, Shape area, Shape edges) {
            figure.fill(area, Style.tint(colour, sharing == 1 ? 60 : 90 / sharing));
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

    /** They are lines also among bars, which dashed boxes would hide. */
    void edges() {
        if (!series.extras().edges().isEmpty()) {
            joined(
                    series.corners(series.extras().edges(), frame.across().to()),
                    (area, edges) -> figure.draw(edges, Style.QUIET, Style.DASHED));
        }
    }

    /** Draws the estimate in some line, and the censoring marks. With no estimate, they sit on the upper bound. */
    void estimate(Color colour, BasicStroke stroke) {
        if (series.hasEstimate()) {
            // The estimate says nothing beyond the last observation.
            figure.draw(
                    path(points(series.corners(series.steps(), series.lastTime()), Series::height)), colour, stroke);
        }
        var marks = new Path2D.Double();
        for (Step step : series.censorings().orElse(List.of())) {
            marks.append(cross(frame.x(step.time()), y.applyAsDouble(Series.height(step))), false);
        }
        if (marks.getCurrentPoint() != null) {
            figure.draw(marks, colour, Style.THIN);
        }
    }

    /** Draws one run of an overlay. */
    void line(List<Point2D> piece, Color colour) {
        figure.draw(
                path(Lists.transform(
                        piece, point -> new Point2D.Double(frame.x(point.getX()), y.applyAsDouble(point.getY())))),
                colour,
                Style.stroke(0));
    }

    private void band(List<Step> steps, BiConsumer<Shape, Shape> areaAndEdges) {
        List<Step> corners = series.corners(steps, frame.across().to());
        if (series.extras().joining() == Joining.BARS) {
            var bars = new Path2D.Double();
            Lists.partition(corners, 2)
                    .forEach(ends -> bars.append(bar(ends.get(0), ends.get(1).time()), false));
            areaAndEdges.accept(bars, bars);
        } else {
            joined(corners, areaAndEdges);
        }
    }

    private void joined(List<Step> corners, BiConsumer<Shape, Shape> areaAndEdges) {
        List<Point2D> upper = points(corners, step -> step.bounds().upper());
        List<Point2D> lower = points(corners, step -> step.bounds().lower());
        Path2D edges = path(upper);
        edges.append(path(lower), false);
        areaAndEdges.accept(path(Iterables.concat(upper, Lists.reverse(lower))), edges);
    }

    private Shape bar(Step step, double end) {
        double left = frame.x(step.time());
        double width = frame.x(end) - left;
        double one = y.applyAsDouble(step.bounds().lower());
        double other = y.applyAsDouble(step.bounds().upper());
        return new Rectangle2D.Double(
                left + width * GAP_BETWEEN_BARS / 2,
                Math.min(one, other),
                width * (1 - GAP_BETWEEN_BARS),
                Math.max(0.1, Math.abs(one - other)));
    }

    /** A level stretch needs only its two ends. */
    private List<Point2D> points(List<Step> corners, ToDoubleFunction<Step> value) {
        List<Point2D> points = new ArrayList<>();
        for (Step corner : corners) {
            var point = new Point2D.Double(frame.x(corner.time()), y.applyAsDouble(value.applyAsDouble(corner)));
            int last = points.size() - 1;
            if (last > 0
                    && points.get(last).getY() == point.y
                    && points.get(last - 1).getY() == point.y) {
                points.set(last, point);
            } else {
                points.add(point);
            }
        }
        return points;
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
