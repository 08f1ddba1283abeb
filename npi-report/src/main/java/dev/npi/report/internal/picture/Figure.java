package dev.npi.report.internal.picture;

import com.google.common.collect.Lists;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;

/**
 * A rectangle of known size that can paint itself with its corner at the origin.
 *
 * @param description what it shows, for those who cannot see it
 */
public record Figure(double width, double height, String description, Consumer<Graphics2D> painter) {
    /** Places figures in rows of so many. The first one describes the whole. */
    static Figure grid(List<Figure> figures, int columns) {
        List<List<Figure>> rows = Lists.partition(figures, columns);
        double[] tops = new double[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            tops[i + 1] = tops[i]
                    + rows.get(i).stream().mapToDouble(Figure::height).max().orElse(0);
        }
        double width = figures.get(0).width;
        return new Figure(width * columns, tops[rows.size()], figures.get(0).description, canvas -> {
            for (int i = 0; i < figures.size(); i++) {
                var cell = (Graphics2D) canvas.create();
                cell.translate(width * (i % columns), tops[i / columns]);
                figures.get(i).painter.accept(cell);
                cell.dispose();
            }
        });
    }

    /** Paints it on a white ground. */
    void paint(Graphics2D canvas) {
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setPaint(Color.WHITE);
        canvas.fill(new Rectangle2D.Double(0, 0, Math.ceil(width), Math.ceil(height)));
        painter.accept(canvas);
    }
}
