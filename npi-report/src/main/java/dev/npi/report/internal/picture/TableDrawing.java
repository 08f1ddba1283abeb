package dev.npi.report.internal.picture;

import com.google.common.base.Splitter;
import dev.npi.report.internal.content.Excerpt;
import dev.npi.report.internal.content.Excerpt.Shown;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A short table, drawn within some width. Headings are wrapped first, then text, and numbers last. */
final class TableDrawing {
    private static final Style.Type TYPE = Style.TEXT;
    private static final double PADDING = 7;

    private final Excerpt table;
    private final double[] widths;

    TableDrawing(Excerpt table, double room) {
        this.table = table;
        double free = Math.max(room / 2, room - 2 * PADDING * table.columns().size());
        double[] whole = widths(column -> Math.max(width(column.cells()), width(List.of(column.heading()))));
        double[] cells = widths(column -> Math.max(width(column.cells()), longestWord(List.of(column.heading()))));
        double[] words = widths(column -> Math.max(
                column.isText() ? Math.min(room / 4, longestWord(column.cells())) : width(column.cells()),
                longestWord(List.of(column.heading()))));
        if (sum(cells) <= free) {
            widths = between(cells, whole, free);
        } else {
            widths = sum(words) <= free ? between(words, cells, free) : between(new double[words.length], words, free);
        }
    }

    void addTo(Figure figure, double left) {
        row(figure, left, Shown::heading, Style.INK);
        for (int i = 0; i < table.rows(); i++) {
            int row = i;
            row(figure, left, column -> column.cells().get(row), Style.GRID);
        }
        figure.height += 4;
    }

    private void row(Figure figure, double left, Function<Shown, String> cell, Color rule) {
        double x = left;
        double height = TYPE.lineHeight();
        for (int i = 0; i < widths.length; i++) {
            Shown column = table.columns().get(i);
            List<String> lines = Typeface.wrap(cell.apply(column), TYPE.size(), widths[i] + 0.01);
            double anchor = column.isText() ? Figure.LEFT : Figure.RIGHT;
            height = Math.max(
                    height, figure.write(lines, TYPE, x + PADDING + anchor * widths[i], anchor, figure.height + 2));
            x += widths[i] + 2 * PADDING;
        }
        figure.height += height + 4;
        figure.line(left, figure.height, x, figure.height, rule);
    }

    private double[] widths(Function<Shown, Double> width) {
        return table.columns().stream().mapToDouble(width::apply).toArray();
    }

    /** Returns widths as far from the least towards the most as the room allows. */
    private static double[] between(double[] least, double[] most, double room) {
        double part = sum(most) <= room ? 1 : (room - sum(least)) / (sum(most) - sum(least));
        double[] widths = new double[least.length];
        Arrays.setAll(widths, i -> least[i] + part * (most[i] - least[i]));
        return widths;
    }

    private static double longestWord(List<String> texts) {
        return width(texts.stream().flatMap(Splitter.on(' ')::splitToStream).toList());
    }

    private static double width(List<String> texts) {
        return Typeface.width(texts, TYPE.size());
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}
