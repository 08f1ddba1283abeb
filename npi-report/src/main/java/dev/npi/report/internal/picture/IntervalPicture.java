package dev.npi.report.internal.picture;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.IntervalChart.Bar;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Words;
import dev.npi.report.internal.content.Names;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ranked bars, each from a lower to an upper value. Those of all subsets stand on one axis. */
final class IntervalPicture implements Picture {
    static final int BARS_IN_BRIEF = 10;

    private static final int MAX_BARS = 40;
    private static final int MAX_BARS_OF_ALL_SUBSETS = 120;

    /** So many more decimal places may be shown, if it takes them to tell the ends of a bar apart. */
    private static final int MAX_FURTHER_PLACES = 4;

    private static final double LEAST_WIDTH_FOR_NUMBERS = 480;
    private static final double SPACING = 11;
    private static final double GAP = 10;
    private static final double THICKNESS = 12;
    private static final Style.Type TYPE = Style.TEXT;
    private static final String BAR_LABEL = "lower to upper bound";

    /** The bars of one subset. */
    private record Block(String heading, List<Bar> bars) {}

    private final Heading heading;
    private final String valueLabel;
    private final String nameLabel;
    private final List<Block> blocks = new ArrayList<>();
    private final Axis axis;
    private final int places;
    private final boolean inPercent;
    private long omitted;

    IntervalPicture(Heading heading, List<Part> parts, Names names, Settings settings) {
        this.heading = heading;
        valueLabel = requireNonNullElse(
                settings.xLabel, ((IntervalChart) parts.get(0).chart()).valueLabel());
        nameLabel = requireNonNullElse(settings.yLabel, "");
        for (Part part : parts) {
            List<Bar> all = ((IntervalChart) part.chart()).bars().toList();
            NameKind kind = names.kind(part.chart().names(), Lists.transform(all, Bar::name));
            List<Bar> bars = all.stream()
                    .limit(Math.min(
                            MAX_BARS, (settings.brief ? BARS_IN_BRIEF : MAX_BARS_OF_ALL_SUBSETS) / parts.size()))
                    .map(bar -> new Bar(names.heading(kind, bar.name()), bar.lower(), bar.upper()))
                    .toList();
            blocks.add(new Block(part.heading(parts, names), bars));
            omitted += all.size() - bars.size();
        }
        axis = settings.xRange == null
                ? roundAxis()
                : new Axis(Scale.LINEAR, settings.xRange.from(), settings.xRange.to());
        inPercent = ((IntervalChart) parts.get(0).chart()).valueLabel().equals("Probability");
        int least = Math.max(0, 2 + Axis.roundStep(axis.to() - axis.from(), 6).scale());
        places = IntStream.range(least, least + MAX_FURTHER_PLACES)
                .filter(tried -> bars().allMatch(bar -> bar.lower() == bar.upper()
                        || !number(bar.lower(), tried).equals(number(bar.upper(), tried))))
                .findFirst()
                .orElse(least + MAX_FURTHER_PLACES);
    }

    @Override
    public double leastStretch(double width) {
        return 0.1;
    }

    @Override
    public Figure layOut(double width, double stretch) {
        Figure figure = heading.start(width);
        new Legend(Style.SMALL).add(BAR_LABEL, IntervalPicture::drawBar).addTo(figure);
        new Rows(figure, stretch * SPACING).draw();
        heading.finish(figure, omitted > 0 ? Words.count(omitted, "more bar") : "");
        return figure;
    }

    @Override
    public ChartData data() {
        List<ChartData> rows = blocks.stream()
                .flatMap(block -> block.bars.stream()
                        .map(bar -> ChartData.row(block.heading, "")
                                .put("name", bar.name())
                                .put("lower", bar.lower())
                                .put("upper", bar.upper())))
                .toList();
        return ChartData.of(heading, "bars")
                .put("x", ChartData.axis(valueLabel, axis))
                .put(
                        "y",
                        new ChartData()
                                .put("label", nameLabel)
                                .put("scale", "names")
                                .put("from", null)
                                .put("to", null))
                .put("legend", null)
                .put("panels", Lists.transform(blocks, Block::heading))
                .put("series", List.of(ChartData.series("", 0)))
                .put(
                        "layers",
                        List.of(ChartData.layer("bounds", BAR_LABEL, "range", 0.45)
                                .put("rows", rows)))
                .put("at_risk", List.of())
                .put("omitted", omitted + heading.omittedSubsets());
    }

    private static void drawBar(Figure figure, Rectangle2D box) {
        figure.fill(box, Style.tint(Style.colour(0), 110));
        figure.draw(box, Style.colour(0), Style.stroke(0));
    }

    private Stream<Bar> bars() {
        return blocks.stream().flatMap(block -> block.bars.stream());
    }

    private Axis roundAxis() {
        double least = Math.min(0, bars().mapToDouble(Bar::lower).min().orElse(0));
        double greatest = Math.max(0, bars().mapToDouble(Bar::upper).max().orElse(0));
        double unit = Axis.roundStep(greatest > least ? greatest - least : 1, 9).doubleValue();
        double from = Math.floor(least / unit) * unit;
        return new Axis(Scale.LINEAR, from, Math.max(from + unit, Math.ceil(greatest / unit - 1e-9) * unit));
    }

    private String numbers(Bar bar) {
        String lower = inPercent ? percent(bar.lower()) : number(bar.lower(), places);
        String upper = inPercent ? percent(bar.upper()) : number(bar.upper(), places);
        return lower.equals(upper) ? lower : lower + " to " + upper;
    }

    private String percent(double probability) {
        return number(100 * probability, probability == 0 || probability == 1 ? 0 : Math.max(0, places - 2)) + "%";
    }

    private static String number(double value, int places) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
        // This takes an exponent below a millionth, where the zeros are too many to count.
        return rounded.signum() == 0 && places > 6 ? "0" : rounded.toString().replace('E', 'e');
    }

    /** The bars at one size, with their names to the left and, where there is room, their numbers to the right. */
    private final class Rows {
        private final Figure figure;
        private final double spacing;
        private final List<String> turned;
        private final boolean numbered;
        private final double edge;
        private final double left;
        private final double length;
        private final List<Axis.Tick> ticks;

        Rows(Figure figure, double spacing) {
            this.figure = figure;
            this.spacing = spacing;
            turned = Typeface.wrap(nameLabel, TYPE.size(), Math.max(100, 16.0 * bars().count()));
            numbered = figure.width >= LEAST_WIDTH_FOR_NUMBERS;
            edge = Style.MARGIN + turned.size() * TYPE.lineHeight() + (turned.isEmpty() ? 0 : 6);
            left = edge
                    + GAP
                    + Typeface.width(bars().flatMap(bar -> name(bar).stream()).toList(), TYPE.size());
            double numbers =
                    numbered ? Typeface.width(bars().map(bar -> numbers(bar)).toList(), TYPE.size()) : 0;
            length = Math.max(20, figure.width - Style.MARGIN - numbers - GAP - left);
            ticks = axis.ticks(length, tick -> 24 + Typeface.width(tick.label(), TYPE.size()));
        }

        void draw() {
            double top = figure.height;
            for (Block block : blocks) {
                List<String> title =
                        Typeface.wrap(block.heading, Style.HEADING.size(), figure.width - edge - Style.MARGIN);
                figure.height += 5 + figure.write(title, Style.HEADING, edge, Figure.LEFT, figure.height + 5);
                double height = block.bars.stream().mapToDouble(this::height).sum();
                frame(Math.max(spacing, height)).drawGrid(figure, ticks);
                block.bars.forEach(this::draw);
                figure.height += Math.max(0, spacing - height);
            }
            figure.writeTurned(turned, TYPE, (top + figure.height) / 2);
            Frame bottom = frame(0);
            bottom.drawAxis(figure, ticks);
            figure.height += Frame.AXIS_HEIGHT;
            figure.height += bottom.writeLabel(figure, valueLabel, figure.height) + 4;
        }

        private void draw(Bar bar) {
            Frame row = frame(height(bar));
            Rectangle2D area = row.area();
            double y = area.getCenterY();
            figure.writeBeside(name(bar), TYPE, left - GAP, Figure.RIGHT, y);
            if (numbered) {
                figure.writeBeside(List.of(numbers(bar)), TYPE, figure.width - Style.MARGIN, Figure.RIGHT, y);
            }
            double x = row.x(bar.lower());
            var box = new Rectangle2D.Double(x, y - THICKNESS / 2, Math.max(0.1, row.x(bar.upper()) - x), THICKNESS);
            figure.within(
                    new Rectangle2D.Double(left - 1, area.getY(), length + 2, area.getHeight()),
                    () -> drawBar(figure, box));
            figure.height = area.getMaxY();
        }

        private Frame frame(double height) {
            return new Frame(new Rectangle2D.Double(left, figure.height, length, height), axis);
        }

        private List<String> name(Bar bar) {
            return Typeface.wrap(bar.name(), TYPE.size(), 0.36 * figure.width);
        }

        private double height(Bar bar) {
            return Math.max(1, name(bar).size()) * TYPE.lineHeight() + spacing;
        }
    }
}
