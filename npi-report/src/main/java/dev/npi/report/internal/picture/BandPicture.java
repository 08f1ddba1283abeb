package dev.npi.report.internal.picture;

import com.google.common.collect.Iterables;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.spi.BandChart.Mark;
import dev.npi.core.spi.Words;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** Bands over time: a few in one plot, or many in small panels on the same axes. */
final class BandPicture implements Picture {
    private static final Shape SWATCH = new Line2D.Double(-13, 0, 13, 0);
    private static final Color BASELINE = new Color(0x888888);
    private static final int FILL = 56;

    private final String title;
    private final String timeLabel;
    private final Bands bands;
    private final ProbabilityBounds range;

    BandPicture(String title, String timeLabel, Bands bands) {
        this.title = title;
        this.timeLabel = timeLabel;
        this.bands = bands;
        range = bands.visibleRange();
    }

    @Override
    public Figure layOut(int width) {
        List<Figure> parts = new ArrayList<>(List.of(Style.heading(title, width)));
        if (Style.fitOnePlot(bands.series().size(), bands.baseline())) {
            parts.add(legend(bands.series().size(), width));
            parts.add(overlay(width));
        } else {
            parts.add(legend(1, width));
            parts.add(panels(width));
            parts.add(Style.caption(
                    "Across: " + timeLabel + ". Up: " + bands.valueLabel().toLowerCase(Locale.ROOT) + "."
                            + (bands.omitted() > 0 ? " Not shown: " + Words.count(bands.omitted()) + " more." : ""),
                    width));
        }
        parts.add(new Figure(width, 6, "", canvas -> {}));
        return Figure.grid(parts, 1);
    }

    private Figure overlay(int width) {
        List<Bands.Series> series = bands.series();
        XYPlot plot = plot(Style.fit(timeLabel, width - 120), bands.valueLabel(), width);
        // The first series matters most, so it goes on top.
        for (int i = series.size() - 1; i >= 0; i--) {
            int fill = series.size() == 1 ? FILL : FILL * 3 / 2 / (series.size() + 1);
            plot.addAnnotation(new BandPainter(series.get(i), Style.colour(i), Style.stroke(i), fill, true));
        }
        return figure(plot, width, width < Pictures.WIDE ? 280 : 390, new AtRiskRows(bands, series));
    }

    private Figure panels(int width) {
        int columns = width < Pictures.WIDE || bands.series().size() == (bands.baseline() ? 5 : 6) ? 2 : 3;
        double cell = (double) width / columns;
        List<Figure> panels = new ArrayList<>();
        for (Bands.Series series : Iterables.skip(bands.series(), bands.baseline() ? 1 : 0)) {
            XYPlot plot = plot(null, null, cell);

            if (bands.baseline()) {
                plot.addAnnotation(new BandPainter(bands.series().get(0), BASELINE, Style.THIN, FILL, false));
            }
            plot.addAnnotation(new BandPainter(series, Style.colour(0), Style.stroke(0), FILL, true));
            Figure name = Style.caption(Style.fit(series.name(), cell - 26), cell);
            panels.add(Figure.grid(
                    List.of(name, figure(plot, cell, 0.6 * cell, new AtRiskRows(bands, List.of(series)))), 1));
        }
        return Figure.grid(panels, columns);
    }

    /** Returns after how many ticks there is room for a number. */
    private int tickStride(double width) {
        double widest = Style.textWidth(
                Words.number(Math.rint(bands.end())) + (bands.tick().scale() > 0 ? ".000" : ""));
        double pixelsPerTick = (width - 90) * (bands.tick().doubleValue() / bands.end());
        return (int) Math.ceil((Math.min(60, Math.max(30, widest)) + 10) / pixelsPerTick);
    }

    private XYPlot plot(@Nullable String across, @Nullable String up, double width) {
        double margin = 0.015 * range.imprecision();
        BigDecimal step = Style.roundStep(range.imprecision(), up == null ? 3 : 6);
        var plot = new XYPlot(
                new DefaultXYDataset(),
                Style.axis(
                        across,
                        0,
                        bands.end(),
                        bands.tick()
                                .multiply(BigDecimal.valueOf(tickStride(width)))
                                .stripTrailingZeros()),
                Style.axis(up, range.lower() - margin, range.upper() + margin, step),
                new XYLineAndShapeRenderer());
        var left = new AxisSpace();
        left.setLeft(Math.max(
                up == null ? 54 : 72,
                Style.textWidth("0." + "0".repeat(Math.max(1, step.scale()))) + (up == null ? 12 : 36)));
        plot.setFixedRangeAxisSpace(left);
        for (Mark level : bands.levels()) {
            plot.addRangeMarker(marker(level, RectangleAnchor.TOP_RIGHT, TextAnchor.BOTTOM_RIGHT), Layer.FOREGROUND);
        }
        for (Mark moment : bands.moments()) {
            boolean early = moment.position() < bands.end() / 2;
            plot.addDomainMarker(
                    early
                            ? marker(moment, RectangleAnchor.BOTTOM_RIGHT, TextAnchor.BOTTOM_LEFT)
                            : marker(moment, RectangleAnchor.BOTTOM_LEFT, TextAnchor.BOTTOM_RIGHT),
                    Layer.FOREGROUND);
        }
        return plot;
    }

    private Figure figure(XYPlot plot, double width, double height, AtRiskRows atRisk) {
        var chart = Style.chart(plot);
        if (plot.getRangeAxis().getLabel() == null) {
            plot.setInsets(new RectangleInsets(6, 0, 2, 12));
        }
        return new Figure(width, height + atRisk.height(), title, canvas -> {
            var info = new ChartRenderingInfo(null);
            chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height), info);
            atRisk.paint(canvas, info.getPlotInfo().getDataArea(), height, tickStride(width));
        });
    }

    private Figure legend(int styles, int width) {
        var items = new LegendItemCollection();
        List<Bands.Series> series = bands.series();
        for (int i = 0; i < styles; i++) {
            String name = series.get(i).name();
            boolean unnamed = styles < series.size() || (styles == 1 && name.equals(GroupedLifetimes.ALL));
            String label = unnamed
                    ? "lower and upper"
                    : Style.fit(name, width - 150) + (styles == 1 ? ": lower and upper" : "");
            items.add(item(label, SWATCH, Style.stroke(i), Style.colour(i)));
        }
        if (bands.baseline() && styles < series.size()) {
            items.add(item(
                    Style.fit(series.get(0).name(), width - 70),
                    SWATCH,
                    new BasicStroke(6),
                    Style.tint(BASELINE, 110)));
        }
        if (series.stream()
                .flatMap(one -> one.steps().stream())
                .anyMatch(step -> step.estimate().isPresent())) {
            items.add(item(Style.fit(bands.estimateLabel(), width - 70), SWATCH, Style.DOTTED, Style.INK));
        }
        if (series.stream().anyMatch(one -> !one.censorings().isEmpty())) {
            items.add(item("censored", BandPainter.cross(0, 0), new BasicStroke(1.1f), Style.INK));
        }
        var legend = new LegendTitle(() -> items);
        legend.setItemFont(Style.TEXT);
        legend.setItemPaint(Style.INK);
        legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        return Style.block(legend, title, width);
    }

    private static LegendItem item(String label, Shape line, BasicStroke stroke, Color colour) {
        return new LegendItem(label, null, null, null, line, stroke, colour);
    }

    private static ValueMarker marker(Mark mark, RectangleAnchor anchor, TextAnchor alignment) {
        var marker = new ValueMarker(mark.position(), Style.INK, Style.THIN);
        marker.setAlpha(1);
        marker.setLabel(Style.fit(mark.label(), 180));
        marker.setLabelFont(Style.TEXT);
        marker.setLabelBackgroundColor(Style.tint(Color.WHITE, 0));
        marker.setLabelAnchor(anchor);
        marker.setLabelTextAnchor(alignment);
        marker.setLabelOffset(new RectangleInsets(5, 5, 5, 5));
        return marker;
    }
}
