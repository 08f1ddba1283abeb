package dev.npi.report.internal.picture;

import dev.npi.report.internal.content.Safe;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The numbers at risk under a time axis: one row for each series, or just one if they are all alike. */
final class AtRiskRows {
    private static final int LINE = 17;
    private static final long ABBREVIATED_FROM = 100_000;

    private final Bands bands;
    private final List<Bands.Series> series;
    private final boolean alike;

    AtRiskRows(Bands bands, List<Bands.Series> series) {
        this.bands = bands;
        this.series = series;
        alike = series.stream().map(Bands.Series::atRisk).distinct().count() == 1;
    }

    double height() {
        long rows = series.stream().filter(one -> !one.atRisk().isEmpty()).count();
        return rows == 0 ? 0 : LINE * (alike ? 1 : rows + 1);
    }

    /** Paints below {@code top}, at every {@code stride}-th tick of a plot. */
    void paint(Graphics2D canvas, Rectangle2D plot, double top, int stride) {
        if (height() == 0) {
            return;
        }
        canvas.setFont(Style.TEXT.deriveFont(11f));
        canvas.setPaint(Style.QUIET);
        float baseline = (float) top + 11;
        canvas.drawString("At risk", 2, baseline);
        for (int i = 0; i < (alike ? 1 : series.size()); i++) {
            List<Long> counts = series.get(i).atRisk();
            if (!alike && !counts.isEmpty()) {
                baseline += LINE;
                paintKey(canvas, i, baseline);
            }
            for (int tick = 0; tick < counts.size(); tick += stride) {
                String count = abbreviate(counts.get(tick));
                double x = plot.getMinX() + plot.getWidth() * (bands.tickTime(tick) / bands.end());
                canvas.drawString(count, (float) (x - Style.textWidth(count) * 11 / 12 / 2), baseline);
            }
        }
    }

    /** A short name is written out. For longer ones, the line that the legend explains stands in. */
    private void paintKey(Graphics2D canvas, int index, float baseline) {
        canvas.setPaint(Style.colour(index));
        if (series.stream().allMatch(one -> Style.textWidth(Safe.text(one.name())) < 56)) {
            canvas.setPaint(Style.INK);
            canvas.drawString(Safe.text(series.get(index).name()), 2, baseline);
        } else {
            canvas.setStroke(Style.stroke(index));
            canvas.draw(new Line2D.Double(4, baseline - 4, 40, baseline - 4));
            canvas.setPaint(Style.INK);
        }
    }

    private static String abbreviate(long count) {
        if (count < ABBREVIATED_FROM) {
            return String.valueOf(count);
        }
        BigDecimal rounded = BigDecimal.valueOf(count).round(new MathContext(3));
        int thousands = (rounded.precision() - rounded.scale() - 1) / 3;
        return rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString() + " kMGTP".charAt(thousands);
    }
}
