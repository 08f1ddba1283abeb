package dev.npi.report.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shapes and lines of text on a sheet that is filled from the top down. Every format is painted from this. */
final class Figure {
    /** How much of a line of text lies before its anchor. */
    static final double LEFT = 0;

    static final double CENTRE = 0.5;
    static final double RIGHT = 1;

    private static final double NARROW = 420;

    /** A shape that is outlined or, with no stroke, filled. */
    record Patch(
            Shape shape,
            Color colour,
            @Nullable BasicStroke stroke,
            @Nullable Shape clip) {}

    /** One line of text in its box. A turned one reads upwards. */
    record Lettering(String text, Style.Type type, Rectangle2D box, boolean turned) {}

    final double width;
    /** What it shows, for those who cannot see it. */
    final String description;

    final List<Patch> patches = new ArrayList<>();
    final List<Lettering> letterings = new ArrayList<>();
    /** How far down it has been filled. */
    double height = Style.MARGIN;

    /** The size at which it is printed, as a part of its own. */
    double zoom = 1;

    private @Nullable Shape clip;

    Figure(double width, String description) {
        this.width = width;
        this.description = description;
    }

    /** Says whether it is for a phone or one column of a journal, where the words around a plot must be small. */
    boolean isNarrow() {
        return width < NARROW;
    }

    void fill(Shape shape, Color colour) {
        patches.add(new Patch(shape, colour, null, clip));
    }

    void draw(Shape shape, Color colour, BasicStroke stroke) {
        patches.add(new Patch(shape, colour, stroke, clip));
    }

    void line(double x1, double y1, double x2, double y2, Color colour) {
        draw(new Line2D.Double(x1, y1, x2, y2), colour, Style.THIN);
    }

    /** Cuts off at the edge of an area whatever shapes some drawing adds. */
    void within(Rectangle2D area, Runnable drawing) {
        clip = area;
        drawing.run();
        clip = null;
    }

    /** Writes lines downwards from {@code top}, and returns their height. */
    double write(List<String> lines, Style.Type type, double x, double anchor, double top) {
        for (int i = 0; i < lines.size(); i++) {
            double length = Typeface.width(lines.get(i), type.size());
            var box =
                    new Rectangle2D.Double(x - anchor * length, top + i * type.lineHeight(), length, type.lineHeight());
            letterings.add(new Lettering(lines.get(i), type, box, false));
        }
        return lines.size() * type.lineHeight();
    }

    /** Writes lines with their middle at {@code y}. */
    void writeBeside(List<String> lines, Style.Type type, double x, double anchor, double y) {
        write(lines, type, x, anchor, y - lines.size() * type.lineHeight() / 2);
    }

    /** Writes lines that read upwards at the left edge, with their middle at {@code y}. */
    void writeTurned(List<String> lines, Style.Type type, double y) {
        for (int i = 0; i < lines.size(); i++) {
            double length = Typeface.width(lines.get(i), type.size());
            var box = new Rectangle2D.Double(
                    Style.MARGIN + i * type.lineHeight(), y - length / 2, type.lineHeight(), length);
            letterings.add(new Lettering(lines.get(i), type, box, true));
        }
    }

    /** Adds a paragraph, if it has any text, below all that there is. */
    void paragraph(String text, Style.Type type) {
        List<String> lines = Typeface.wrap(text, type.size(), width - 2 * Style.MARGIN);
        height += write(lines, type, Style.MARGIN, LEFT, height) + (lines.isEmpty() ? 0 : isNarrow() ? 3 : 5);
    }

    /** Adds all of another figure below all that there is. */
    void append(Figure other, double left) {
        var shift = AffineTransform.getTranslateInstance(left, height);
        for (Patch patch : other.patches) {
            Shape moved = patch.clip == null ? null : shift.createTransformedShape(patch.clip);
            patches.add(new Patch(shift.createTransformedShape(patch.shape), patch.colour, patch.stroke, moved));
        }
        for (Lettering text : other.letterings) {
            letterings.add(new Lettering(
                    text.text, text.type, shift.createTransformedShape(text.box).getBounds2D(), text.turned));
        }
        height += other.height;
    }

    /** Paints it on a white ground, in our own fonts or else in those that its viewer will choose. */
    void paint(Graphics2D canvas, boolean fixedFonts) {
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setPaint(Color.WHITE);
        canvas.fill(new Rectangle2D.Double(0, 0, Math.ceil(width), Math.ceil(height)));
        for (Patch patch : patches) {
            canvas.setClip(patch.clip);
            canvas.setPaint(patch.colour);
            if (patch.stroke == null) {
                canvas.fill(patch.shape);
            } else {
                canvas.setStroke(patch.stroke);
                canvas.draw(patch.shape);
            }
        }
        canvas.setClip(null);
        for (Lettering lettering : letterings) {
            var pen = (Graphics2D) canvas.create();
            pen.setPaint(lettering.type.colour());
            Rectangle2D box = lettering.box;
            float size = lettering.type.size();
            double x = lettering.turned ? 0 : box.getX();
            double y = (lettering.turned ? 0 : box.getY()) + 0.97 * size;
            if (lettering.turned) {
                pen.translate(box.getX(), box.getMaxY());
                pen.rotate(-Math.PI / 2);
            }
            for (String run : fixedFonts ? Typeface.runs(lettering.text) : List.of(lettering.text)) {
                pen.setFont((fixedFonts ? Typeface.of(run) : Typeface.SYSTEM).deriveFont(size));
                pen.drawString(run, (float) x, (float) y);
                x += Typeface.width(run, size);
            }
            pen.dispose();
        }
    }
}
