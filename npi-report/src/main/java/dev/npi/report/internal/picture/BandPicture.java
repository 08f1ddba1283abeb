package dev.npi.report.internal.picture;

import com.google.common.collect.Lists;
import dev.npi.core.spi.Words;
import dev.npi.report.internal.picture.Axis.Tick;
import dev.npi.report.internal.picture.Bands.Panel;
import dev.npi.report.internal.picture.Settings.Size;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Lays out bands over time: one plot, or a grid of panels on the same axes.
 *
 * @param cramped whether the numbers at risk are left out for want of room
 * @param leastColumns how many panels stand side by side even where they are narrow, for want of height
 */
record BandPicture(
        Heading heading, Bands bands, Captions captions, boolean mayRescale, boolean cramped, int leastColumns)
        implements Picture {
    private static final double LEAST_PANEL_WIDTH = 175;
    private static final double NARROWEST_PANEL = 130;
    private static final double LEAST_PLOT_HEIGHT = 50;
    /** Of a chosen height, the plots should get this part. */
    private static final double FAIR_SHARE = 0.42;

    /** Panels are rather set side by side than pressed flatter than this. */
    private static final double LEAST_FAIR_STRETCH = 0.6;

    BandPicture(Heading heading, Bands bands, Captions captions, boolean mayRescale) {
        this(heading, bands, captions, mayRescale, false, 1);
    }

    @Override
    public Figure layOut(double width, double stretch) {
        Figure figure = heading.start(width);
        BandLegend.addTo(figure, bands, captions);
        new Grid(figure, stretch * plotHeight(width)).draw();
        heading.finish(figure, bands.omitted() > 0 ? Words.count(bands.omitted(), "more panel") : "");
        return figure;
    }

    @Override
    public double leastStretch(double width) {
        return LEAST_PLOT_HEIGHT / plotHeight(width);
    }

    @Override
    public ChartData data() {
        return new BandData(heading, bands, captions).data();
    }

    @Override
    public Picture fittedTo(Size size) {
        BandPicture fitted = withRoomForPlots(size);
        int more = columns(size.width()) + 1;
        boolean flat = fitted.layOut(size.width(), Math.max(LEAST_FAIR_STRETCH, leastStretch(size.width()))).height
                > size.height();
        return flat && more <= Math.min(bands.panels().size(), size.width() / NARROWEST_PANEL)
                ? new BandPicture(heading, bands, captions, mayRescale, false, more).fittedTo(size)
                : fitted;
    }

    private BandPicture withRoomForPlots(Size size) {
        double plots = rows(size.width()) * plotHeight(size.width());
        double around = layOut(size.width(), 1).height - plots;
        return around > (1 - FAIR_SHARE) * size.height()
                        && bands.series().anyMatch(series -> !series.atRisk().isEmpty())
                ? new BandPicture(heading, bands, captions, mayRescale, true, leastColumns)
                : this;
    }

    @Override
    public List<String> advice() {
        List<String> advice = new ArrayList<>();
        if (mayRescale && bands.isCrushed()) {
            advice.add("Much of the chart \"" + heading.id()
                    + "\" is crowded at the start of its time axis. --scale log spreads it out.");
        }
        if (cramped) {
            advice.add("The numbers at risk are left out, to leave room for the plot. A higher --size has them.");
        }
        return advice;
    }

    private int rows(double width) {
        return (bands.panels().size() + columns(width) - 1) / columns(width);
    }

    private int columns(double width) {
        int panels = bands.panels().size();
        // Panels with several series need more room than those with one, but a third alone in its row would waste more.
        double room = bands.looks().isEmpty() ? 1 : panels == 3 ? 1.15 : 1.7;
        int fitting = (int) (width / (room * LEAST_PANEL_WIDTH));
        int wanted = panels == 4 ? 2 : Math.min(panels, Math.max(3, (int) (width / 250)));
        return Math.max(leastColumns, Math.min(fitting, wanted));
    }

    private double plotHeight(double width) {
        double cell = width / columns(width);
        if (bands.panels().size() == 1) {
            return Math.max(220, 0.45 * cell);
        }
        return Math.max(0.56 * cell, rows(width) == 1 ? Math.min(180, 0.9 * cell) : 0);
    }

    /** The panels at one size. All have the same margins, so that their axes line up. */
    private final class Grid {
        private final Figure figure;
        private final double plotHeight;
        private final int columns;
        private final List<String> upLabel;
        private final double left;
        private final double cell;
        private final double indent;
        private final double plotWidth;
        private final List<Tick> ticks;

        Grid(Figure figure, double plotHeight) {
            this.figure = figure;
            this.plotHeight = plotHeight;
            columns = columns(figure.width);
            upLabel = Typeface.wrap(captions.up(), Style.TEXT.size(), rows(figure.width) * (plotHeight + 40));
            double labelWidth = upLabel.size() * Style.TEXT.lineHeight() + 4;
            // Under a single plot, the keys of the numbers at risk can use the room below the label.
            boolean single = bands.panels().size() == 1;
            left = Style.MARGIN + (single ? 0 : labelWidth);
            cell = (figure.width - left) / columns;
            List<String> numbers = Lists.transform(BandPlot.upTicks(bands.up(), plotHeight), Tick::label);
            indent = Math.max(
                    Typeface.width(numbers, Style.TEXT.size()) + Frame.TICK + 4 + (single ? labelWidth : 0),
                    most(bands.panels(), panel -> atRisk(panel).indent()));
            plotWidth = Math.max(20, cell - indent - Math.max(18, most(bands.panels(), Grid::levelRoom)));
            double count = most(bands.panels(), panel -> atRisk(panel).widest());
            boolean whole = bands.hasBars()
                    && bands.series()
                            .flatMap(series -> series.steps().stream())
                            .allMatch(step -> step.time() == Math.rint(step.time()));
            ticks = bands
                    .across()
                    .ticks(plotWidth, tick -> 10 + Math.max(count, Typeface.width(tick.label(), Style.TEXT.size())))
                    .stream()
                    .filter(tick -> !whole || tick.value() == Math.rint(tick.value()))
                    .toList();
        }

        void draw() {
            List<List<Panel>> rows = Lists.partition(bands.panels(), columns);
            double first = Double.NaN;
            double top = 0;
            for (int i = 0; i < rows.size(); i++) {
                List<Panel> row = rows.get(i);
                top = figure.height + 6 + most(row, this::headroom);
                first = i == 0 ? top : first;
                for (int column = 0; column < row.size(); column++) {
                    draw(row.get(column), left + column * cell, top, i == rows.size() - 1);
                }
            }
            figure.writeTurned(upLabel, Style.TEXT, (first + top + plotHeight) / 2);
        }

        private void draw(Panel panel, double x, double top, boolean lowest) {
            var frame = new Frame(new Rectangle2D.Double(x + indent, top, plotWidth, plotHeight), bands.across());
            figure.write(title(panel), Style.HEADING, x + indent, Figure.LEFT, top - headroom(panel));
            new BandPlot(figure, bands, panel, frame).draw(ticks);
            double y = top + plotHeight + Frame.AXIS_HEIGHT;
            y += lowest ? frame.writeLabel(figure, captions.across(), y) + 2 : 0;
            y += lowest || !sameAtRisk() ? atRisk(panel).write(figure, frame, ticks, x, y) : 0;
            figure.height = Math.max(figure.height, y + 4);
        }

        /** The panels of several modes have the same units at risk, which need not stand under every row. */
        private boolean sameAtRisk() {
            return bands.panels().stream()
                            .map(panel -> panel.lines().stream()
                                    .map(line -> line.series().atRisk())
                                    .toList())
                            .distinct()
                            .count()
                    == 1;
        }

        private List<String> title(Panel panel) {
            return Typeface.wrap(panel.heading(), Style.HEADING.size(), cell - indent - Style.MARGIN);
        }

        private double headroom(Panel panel) {
            int momentLines = BandPlot.momentLabels(panel, bands.across(), plotWidth).stream()
                    .mapToInt(List::size)
                    .sum();
            return title(panel).size() * Style.HEADING.lineHeight()
                    + momentLines * Style.SMALL.lineHeight()
                    + new StepNames(panel.lines().get(0).series(), bands.across(), plotWidth).height()
                    + 2;
        }

        private AtRiskRows atRisk(Panel panel) {
            return new AtRiskRows(cramped ? List.of() : panel.lines(), 0.17 * cell);
        }

        private static double levelRoom(Panel panel) {
            return most(
                    panel.levels(),
                    level -> Style.MARGIN
                            + 5
                            + Math.min(BandPlot.LEVEL_LABEL_WIDTH, Typeface.width(level.label(), Style.SMALL.size())));
        }

        private static <T> double most(List<T> items, ToDoubleFunction<T> size) {
            return items.stream().mapToDouble(size).max().orElse(0);
        }
    }
}
