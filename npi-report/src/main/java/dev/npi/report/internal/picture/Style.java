package dev.npi.report.internal.picture;

import dev.npi.report.internal.content.Safe;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.LengthConstraintType;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** The look of all pictures. */
final class Style {
    static final Color INK = new Color(0x222222);
    static final Color QUIET = new Color(0x666666);
    static final Font TEXT = new Font(Font.DIALOG, Font.PLAIN, 12);
    static final BasicStroke THIN = new BasicStroke(0.8f);
    static final BasicStroke DOTTED =
            new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, new float[] {1.2f, 1.8f}, 0);

    /** From the palette of Okabe and Ito, which those with colour blindness can tell apart. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7};
    /** Dashes tell the series apart in grey print. The first has none. */
    private static final float[][] DASHES = {{}, {7, 3}, {9, 3, 2, 3}, {3, 3}};

    private static final Color GRID = new Color(0xE8E8E8);
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private Style() {}

    /** Says whether so many series can be told apart in one plot. Those compared with a baseline lie closer together. */
    static boolean fitOnePlot(int series, boolean baseline) {
        return series <= COLOURS.length - (baseline ? 1 : 0);
    }

    static Color colour(int series) {
        return new Color(COLOURS[series]);
    }

    static Color tint(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    static BasicStroke stroke(int series) {
        return series == 0
                ? new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER)
                : new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, DASHES[series], 0);
    }

    static double textWidth(String text) {
        return TEXT.getStringBounds(text, METRICS).getWidth();
    }

    /** Makes a name fit a width by cutting its middle, as names often differ only at the end. */
    static String fit(String name, double width) {
        String safe = Safe.text(name);
        int[] characters = safe.codePoints().toArray();
        String shown = safe;
        for (int kept = Math.min(200, characters.length - 1); kept > 1 && textWidth(shown) > width; kept--) {
            shown = new String(characters, 0, kept - kept / 2) + "…"
                    + new String(characters, characters.length - kept / 2, kept / 2);
        }
        return shown;
    }

    /** Returns 1, 2 or 5 times a power of ten, so that a span holds at most so many steps. */
    static BigDecimal roundStep(double span, int steps) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(span / steps)));
        return IntStream.of(1, 2, 5, 10, 20)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(step -> step.doubleValue() * steps >= span * (1 - 1e-9))
                .findFirst()
                .orElseThrow()
                .stripTrailingZeros();
    }

    static NumberAxis axis(@Nullable String label, double from, double to, BigDecimal step) {
        var format = new DecimalFormat("0.#####E0", DecimalFormatSymbols.getInstance(Locale.ROOT));
        if (1e-4 < to && to < 1e7) {
            format.applyPattern("0");
            format.setMinimumFractionDigits(Math.max(0, step.scale()));
        }
        var axis = new NumberAxis(label);
        axis.setRange(from, to);
        axis.setTickUnit(new NumberTickUnit(step.doubleValue(), format));
        return dress(axis);
    }

    static <A extends ValueAxis> A dress(A axis) {
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        axis.setLabelPaint(INK);
        axis.setTickLabelPaint(INK);
        axis.setAxisLinePaint(QUIET);
        axis.setTickMarkPaint(QUIET);
        return axis;
    }

    static JFreeChart chart(XYPlot plot) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(THIN);
        plot.setRangeGridlineStroke(THIN);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(8, 6, 2, 22));
        var chart = new JFreeChart(null, TEXT, plot, false);
        chart.setBackgroundPaint(null);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        return chart;
    }

    static Figure heading(String text, double width) {
        return text(text, TEXT.deriveFont(Font.BOLD, 14), INK, width);
    }

    static Figure caption(String text, double width) {
        return text(text, TEXT, QUIET, width);
    }

    /** Lays out a title or a legend, which wraps at the width. */
    static Figure block(Title title, String description, double width) {
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setPadding(new RectangleInsets(6, 10, 2, 10));
        Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        scratch.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        var room = new RectangleConstraint(
                width,
                new Range(0, width),
                LengthConstraintType.RANGE,
                0,
                new Range(0, 10_000),
                LengthConstraintType.RANGE);
        double height = Math.ceil(title.arrange(scratch, room).getHeight());
        scratch.dispose();
        return new Figure(
                width, height, description, canvas -> title.draw(canvas, new Rectangle2D.Double(0, 0, width, height)));
    }

    private static Figure text(String text, Font font, Color colour, double width) {
        String shown = fit(text, 4 * width);
        var title = new TextTitle(shown, font);
        title.setPaint(colour);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        return block(title, shown, width);
    }
}
