package dev.npi.report.internal.picture;

import com.google.common.collect.Lists;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.IntervalChart.Bar;
import dev.npi.core.spi.Words;
import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Ranked bars, each from a lower to an upper value. */
final class IntervalPicture implements Picture {
    private static final int MAX_BARS = 40;
    private static final int ROW = 26;
    private static final double HALF_THICKNESS = 0.24;

    private final String title;
    private final String valueLabel;
    /** From the bottom up. */
    private final List<Bar> bars;

    private final int omitted;

    IntervalPicture(String title, IntervalChart chart) {
        this.title = title;
        valueLabel = chart.valueLabel();
        List<Bar> all = chart.bars().toList();
        bars = Lists.reverse(all.subList(0, Math.min(MAX_BARS, all.size())));
        omitted = all.size() - bars.size();
    }

    @Override
    public Figure layOut(int width) {
        double least = Math.min(0, bars.stream().mapToDouble(Bar::lower).min().orElse(0));
        double greatest =
                Math.max(0, bars.stream().mapToDouble(Bar::upper).max().orElse(0));
        BigDecimal step = Style.roundStep(greatest > least ? greatest - least : 1, width < Pictures.WIDE ? 3 : 6);
        double unit = step.doubleValue();
        double from = Math.floor(least / unit) * unit;
        double to = Math.max(from + unit, Math.ceil(greatest / unit - 1e-9) * unit);
        var plot = new XYPlot(
                new DefaultXYDataset(),
                Style.axis(Style.fit(valueLabel, width * 0.5), from - unit / 50, to + unit / 50, step),
                labels(bar -> Style.fit(bar.name(), width * 0.36)),
                new XYLineAndShapeRenderer());
        plot.setRangeGridlinesVisible(false);
        if (width >= Pictures.WIDE) {
            plot.setRangeAxis(1, labels(bar -> shown(bar.lower(), unit) + " to " + shown(bar.upper(), unit)));
        }
        for (int i = 0; i < bars.size(); i++) {
            plot.addAnnotation(new XYBoxAnnotation(
                    bars.get(i).lower(),
                    i - HALF_THICKNESS,
                    bars.get(i).upper(),
                    i + HALF_THICKNESS,
                    new BasicStroke(1.5f),
                    Style.colour(0),
                    Style.tint(Style.colour(0), 110)));
        }
        double height = 58.0 + ROW * Math.max(1, bars.size());
        var chart = Style.chart(plot);
        Figure body = new Figure(
                width, height, title, canvas -> chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height)));
        String caption = "Each bar runs from the lower to the upper bound."
                + (omitted > 0 ? " Not shown: " + Words.count(omitted) + " more." : "");
        return Figure.grid(List.of(Style.heading(title, width), Style.caption(caption, width), body), 1);
    }

    private SymbolAxis labels(Function<Bar, String> label) {
        SymbolAxis axis =
                Style.dress(new SymbolAxis(null, bars.stream().map(label).toArray(String[]::new)));
        axis.setRange(-0.5, Math.max(1, bars.size()) - 0.5);

        axis.setGridBandsVisible(false);
        axis.setTickMarksVisible(false);
        axis.setAxisLineVisible(false);
        return axis;
    }

    /** Returns a value with two more places than the ticks have. */
    private static String shown(double value, double tick) {
        int places = Math.max(0, 2 - (int) Math.floor(Math.log10(tick)));
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
    }
}
