package dev.npi.report.internal.picture;

import dev.npi.core.spi.BandChart.Mark;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The names of steps, above the frame, each with a line down to its step. A name that would touch a later one stands
 * higher, so that no line has to cross a name.
 */
final class StepNames {
    private static final Style.Type TYPE = Style.SMALL;
    private static final double MOST_HEIGHT = 7 * TYPE.lineHeight();
    private static final double GAP = 3;

    /** The box is measured from the top left corner of the frame. */
    private record Placed(Mark mark, List<String> lines, Rectangle2D box) {}

    private final List<Placed> placed = new ArrayList<>();

    /** Where the names need too much room, the steps with the least rise go without. */
    StepNames(Series series, Axis across, double width) {
        List<Mark> marks = new ArrayList<>(BandPlot.inSight(series.extras().stepNames(), across));
        marks.sort(Comparator.comparingDouble((Mark mark) -> series.jumpAt(mark.position()))
                .reversed());
        for (int count = Math.min(marks.size(), 20); count > 0; count--) {
            place(marks.subList(0, count), across, width);
            if (height() <= MOST_HEIGHT) {
                break;
            }
        }
    }

    double height() {
        return placed.stream().mapToDouble(name -> -name.box.getY()).max().orElse(0);
    }

    /** Takes the height at which the band is drawn at a time. */
    void draw(Figure figure, Frame frame, DoubleUnaryOperator y) {
        double left = frame.area().getX();
        double top = frame.area().getY();
        for (Placed name : placed) {
            double x = frame.x(name.mark.position());
            double end = Math.max(top, Math.min(frame.area().getMaxY(), y.applyAsDouble(name.mark.position())));
            boolean beside = name.box.getX() > x - left;
            double start = top + (beside ? name.box.getY() + 2 : name.box.getMaxY());
            figure.draw(new Line2D.Double(x, start, x, end), Style.QUIET, Style.HAIR);
        }
        for (Placed name : placed) {
            Rectangle2D box = name.box;
            figure.fill(
                    new Rectangle2D.Double(left + box.getX(), top + box.getY(), box.getWidth(), box.getHeight()),
                    Color.WHITE);
            figure.write(name.lines, TYPE, left + box.getX(), Figure.LEFT, top + box.getY());
        }
    }

    private void place(List<Mark> marks, Axis across, double width) {
        placed.clear();
        for (Mark mark : marks.stream()
                .sorted(Comparator.comparingDouble(Mark::position).reversed())
                .toList()) {
            List<String> lines = Typeface.wrap(mark.label(), TYPE.size(), 0.6 * width);
            double length = Typeface.width(lines, TYPE.size());
            double x = Math.min(width * across.position(mark.position()) + GAP, width + Style.MARGIN - length);
            double bottom = placed.stream()
                    .filter(later -> later.box.getX() < x + length + 2 * GAP && x < later.box.getMaxX() + GAP)
                    .mapToDouble(later -> later.box.getY())
                    .min()
                    .orElse(-1);
            double height = lines.size() * TYPE.lineHeight();
            placed.add(new Placed(mark, lines, new Rectangle2D.Double(x, bottom - height, length, height)));
        }
    }
}
