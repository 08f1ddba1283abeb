package dev.npi.report.internal.picture;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.npi.core.spi.BandChart.Step;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/**
 * Draws one series. JFreeChart's step renderer outlines neither edge of a band, and here the edges are the answer.
 * Each line is one path, which keeps dashes even and files small.
 */
@SuppressWarnings("serial") // Never serialized.
final class BandPainter extends AbstractXYAnnotation {
    private final Bands.Series series;
    private final Color colour;
    private final BasicStroke stroke;
    private final int fillAlpha;
    private final boolean withEstimate;

    BandPainter(Bands.Series series, Color colour, BasicStroke stroke, int fillAlpha, boolean withEstimate) {
        this.series = series;
        this.colour = colour;
        this.stroke = stroke;
        this.fillAlpha = fillAlpha;
        this.withEstimate = withEstimate;
    }

    static Shape cross(double x, double y) {
        var cross = new Path2D.Double();
        cross.moveTo(x - 3.5, y);
        cross.lineTo(x + 3.5, y);
        cross.moveTo(x, y - 3.5);
        cross.lineTo(x, y + 3.5);
        return cross;
    }

    @Override
    public void draw(
            Graphics2D canvas,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis times,
            ValueAxis values,
            int index,
            PlotRenderingInfo info) {
        if (series.steps().isEmpty()) {
            return;
        }
        DoubleUnaryOperator x = time -> times.valueToJava2D(time, area, RectangleEdge.BOTTOM);
        // Far outside a zoomed plot, coordinates would be large enough to stall a renderer.
        DoubleUnaryOperator y = value ->
                Math.max(-50, Math.min(area.getMaxY() + 50, values.valueToJava2D(value, area, RectangleEdge.LEFT)));
        List<double[]> upper = corners(x, step -> y.applyAsDouble(step.bounds().upper()), area.getMaxX());
        List<double[]> lower = corners(x, step -> y.applyAsDouble(step.bounds().lower()), area.getMaxX());
        canvas.setPaint(Style.tint(colour, fillAlpha));
        canvas.fill(path(Iterables.concat(upper, Lists.reverse(lower))));
        canvas.setPaint(colour);
        canvas.setStroke(stroke);
        canvas.draw(path(upper));
        canvas.draw(path(lower));
        if (withEstimate
                && series.steps().stream().allMatch(step -> step.estimate().isPresent())) {
            ToDoubleFunction<Step> estimate =
                    step -> y.applyAsDouble(step.estimate().orElseThrow());
            canvas.setPaint(colour.darker());
            canvas.setStroke(Style.DOTTED);
            // The estimate says nothing beyond the last observation.
            canvas.draw(path(corners(
                    x,
                    estimate,
                    x.applyAsDouble(
                            series.steps().get(series.steps().size() - 1).time()))));
            var marks = new Path2D.Double();
            series.censorings()
                    .forEach(step ->
                            marks.append(cross(x.applyAsDouble(step.time()), estimate.applyAsDouble(step)), false));
            canvas.setStroke(new BasicStroke(1.1f));
            canvas.draw(marks);
        }
    }

    private List<double[]> corners(DoubleUnaryOperator x, ToDoubleFunction<Step> y, double right) {
        List<double[]> corners = new ArrayList<>();
        double level = Double.NaN;
        for (Step step : series.steps()) {
            double next = y.applyAsDouble(step);
            if (next != level) {
                if (!corners.isEmpty()) {
                    corners.add(new double[] {x.applyAsDouble(step.time()), level});
                }
                corners.add(new double[] {x.applyAsDouble(step.time()), next});
                level = next;
            }
        }
        corners.add(new double[] {right, level});
        return corners;
    }

    private static Shape path(Iterable<double[]> corners) {
        var path = new Path2D.Double();
        for (double[] corner : corners) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(corner[0], corner[1]);
            } else {
                path.lineTo(corner[0], corner[1]);
            }
        }
        return path;
    }
}
