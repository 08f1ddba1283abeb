package dev.npi.report.internal.picture;

import dev.npi.report.internal.picture.Axis.Tick;
import dev.npi.report.internal.picture.Bands.Line;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The numbers at risk under a time axis: one row for each series, or just one if they are all alike. */
final class AtRiskRows {
    private static final Style.Type TYPE = Style.SMALL;
    private static final String HEADING = "At risk";
    private static final long ABBREVIATED_FROM = 100_000;
    private static final double GAP = 8;
    private static final double KEY = 26;

    private final List<Line> lines;
    private final boolean alike;
    private final boolean named;

    /** Names that are wider than {@code room}, or that could be taken for a count, give way to the lines that the legend explains. */
    AtRiskRows(List<Line> all, double room) {
        lines = all.stream().filter(line -> !line.series().atRisk().isEmpty()).toList();
        alike = lines.size() == all.size()
                && lines.stream().map(line -> line.series().atRisk()).distinct().count() == 1;
        named = lines.stream()
                .allMatch(line -> Typeface.wrap(line.name(), TYPE.size(), room).size() == 1
                        && line.name().codePoints().anyMatch(Character::isLetter));
    }

    /** Returns the room needed to the left of the plot. */
    double indent() {
        if (lines.isEmpty()) {
            return 0;
        }
        double key = alike
                ? Typeface.width(HEADING, TYPE.size())
                : named
                        ? Typeface.width(
                                lines.stream()
                                        .flatMap(line -> name(line).stream())
                                        .toList(),
                                TYPE.size())
                        : KEY;
        return key + GAP + widest() / 2;
    }

    /** Returns the width of the widest number. */
    double widest() {
        return Typeface.width(
                lines.stream()
                        .flatMap(line -> line.series().atRisk().values().stream())
                        .map(AtRiskRows::abbreviate)
                        .toList(),
                TYPE.size());
    }

    /** Writes the rows under a plot, with their keys at {@code left}, and returns their height. */
    double write(Figure figure, Frame frame, List<Tick> ticks, double left, double top) {
        if (lines.isEmpty()) {
            return 0;
        }
        figure.write(List.of(HEADING), Style.ASIDE, left, Figure.LEFT, top);
        double y = top + (alike ? 0 : TYPE.lineHeight());
        for (Line line : alike ? lines.subList(0, 1) : lines) {
            if (!alike) {
                writeKey(figure, line, left, y);
            }
            for (Tick tick : ticks) {
                Long count = line.series().atRisk().get(tick.value());
                if (count != null) {
                    frame.writeAt(figure, abbreviate(count), TYPE, tick.value(), y);
                }
            }
            y += TYPE.lineHeight();
        }
        return y - top;
    }

    private void writeKey(Figure figure, Line line, double left, double top) {
        if (named) {
            figure.write(
                    name(line),
                    new Style.Type(TYPE.size(), Style.colour(line.look()).darker()),
                    left,
                    Figure.LEFT,
                    top);
        } else {
            double y = top + TYPE.lineHeight() / 2;
            figure.draw(
                    new Line2D.Double(left, y, left + KEY, y), Style.colour(line.look()), Style.stroke(line.look()));
        }
    }

    private static List<String> name(Line line) {
        return Typeface.wrap(line.name(), TYPE.size(), Double.POSITIVE_INFINITY);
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
