package dev.npi.report.internal.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Labelled swatches, which flow from left to right and wrap. */
final class Legend {
    private static final double SWATCH_WIDTH = 26;
    private static final double SWATCH_HEIGHT = 10;
    private static final double GAP = 14;
    private static final double NARROW_SWATCH_WIDTH = 17;
    private static final double NARROW_GAP = 8;

    private record Item(String label, @Nullable BiConsumer<Figure, Rectangle2D> swatch) {}

    private final Style.Type type;
    private final List<Item> items = new ArrayList<>();

    Legend(Style.Type type) {
        this.type = type;
    }

    /** Adds a label with no swatch. */
    Legend add(String words) {
        items.add(new Item(words, null));
        return this;
    }

    /** Adds a label, with what draws its swatch in a box. */
    Legend add(String label, BiConsumer<Figure, Rectangle2D> swatch) {
        items.add(new Item(label, swatch));
        return this;
    }

    /** Adds it below all that a figure has. */
    void addTo(Figure figure) {
        addAt(figure, Style.MARGIN, figure.height);
    }

    /** Adds it and another: on one line if both fit, and otherwise one below the other. */
    void addWith(Legend other, Figure figure) {
        double second = Style.MARGIN + length(figure) + (items.isEmpty() ? 0 : GAP);
        double top = figure.height;
        addTo(figure);
        if (second + other.length(figure) <= figure.width) {
            other.addAt(
                    figure, second, items.isEmpty() ? top : top + (type.lineHeight() - other.type.lineHeight()) / 2);
        } else {
            other.addTo(figure);
        }
    }

    private double length(Figure figure) {
        var trial = new Figure(figure.width, "");
        double end = addAt(trial, Style.MARGIN, 0);
        return trial.height > Style.MARGIN + 1.5 * type.lineHeight() ? figure.width : end - Style.MARGIN;
    }

    /** Returns where a further item would start. */
    private double addAt(Figure figure, double left, double firstTop) {
        double swatch = figure.isNarrow() ? NARROW_SWATCH_WIDTH : SWATCH_WIDTH;
        double gap = figure.isNarrow() ? NARROW_GAP : GAP;
        double x = left;
        double top = firstTop;
        for (Item item : items) {
            double indent = item.swatch == null ? 0 : swatch + 4;
            List<String> lines = Typeface.wrap(item.label, type.size(), figure.width - 2 * Style.MARGIN - indent);
            double width = indent + Typeface.width(lines, type.size());
            if (x > Style.MARGIN && x + width > figure.width - Style.MARGIN) {
                x = Style.MARGIN;
                top = figure.height;
            }
            if (item.swatch != null) {
                double y = top + (type.lineHeight() - SWATCH_HEIGHT) / 2;
                item.swatch.accept(figure, new Rectangle2D.Double(x, y, swatch, SWATCH_HEIGHT));
            }
            figure.height = Math.max(figure.height, top + figure.write(lines, type, x + indent, Figure.LEFT, top) + 3);
            x += width + (item.swatch == null ? gap / 2 : gap);
        }
        return x;
    }
}
