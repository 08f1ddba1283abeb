package dev.npi.report.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;

/** The look of all pictures. */
final class Style {
    /** Text of some size and colour. */
    record Type(float size, Color colour) {
        double lineHeight() {
            return size * Typeface.LINE_HEIGHT;
        }
    }

    static final Color INK = new Color(0x222222);
    static final Color QUIET = new Color(0x666666);
    static final Color GRID = new Color(0xE8E8E8);

    static final Type TITLE = new Type(15, INK);
    static final Type HEADING = new Type(13, INK);
    static final Type TEXT = new Type(12, INK);
    static final Type SMALL = new Type(11, INK);
    static final Type TINY = new Type(10, INK);
    static final Type ASIDE = new Type(11, QUIET);

    static final BasicStroke HAIR = line(0.6f);
    static final BasicStroke THIN = line(0.9f);
    static final BasicStroke DOTTED = line(1.1f, 1.2f, 1.8f);

    static final BasicStroke DASHED = line(1, 5, 3);

    /** The white edge around a picture. */
    static final double MARGIN = 8;

    /** From the palette of Okabe and Ito, which those with colour blindness can tell apart. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7};
    /** Dashes tell the series apart in grey print. The first has none. */
    private static final BasicStroke[] STROKES = {line(1.5f), line(1.5f, 7, 3), line(1.5f, 9, 3, 2, 3), line(1.5f, 3, 3)
    };

    private Style() {}

    /** Says whether so many series can be told apart in one plot. Those compared with a baseline lie closer together. */
    static boolean fitOnePlot(long series, boolean baseline) {
        return series <= COLOURS.length - (baseline ? 1 : 0);
    }

    static Color colour(int look) {
        return new Color(COLOURS[look]);
    }

    static BasicStroke stroke(int look) {
        return STROKES[look];
    }

    /** Returns the colour of an overlay on a lone band. */
    static Color overlayColour(int index) {
        return colour(1 + index % (COLOURS.length - 1));
    }

    static Color tint(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    private static BasicStroke line(float width, float... dashes) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, dashes.length == 0 ? null : dashes, 0);
    }
}
