package dev.npi.report.internal.picture;

import com.google.common.collect.Iterables;
import dev.npi.core.spi.Chart;
import dev.npi.core.spi.IntervalChart;
import dev.npi.core.spi.Words;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Sections;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The way from a document to its pictures. Nothing else leads to the chart libraries. */
public final class Pictures {
    public static final int WIDE = 760;
    public static final int NARROW = 380;
    public static final int SUBSETS = 12;

    private static final double PNG_SCALE = 2.5;

    private Pictures() {}

    /** Returns one chart of a document, for the first subsets one above the other. */
    public static Picture of(Contents document, String id) throws IOException {
        checkFonts();
        List<Sections.Section> sections = document.sections().all();
        List<Picture> parts = new ArrayList<>();
        for (Sections.Section section : Iterables.limit(sections, SUBSETS)) {
            for (Chart chart : section.report().charts()) {
                if (chart.id().equals(id)) {
                    String title = document.sections().prefix(section) + chart.title();
                    parts.add(
                            chart instanceof IntervalChart intervals
                                    ? new IntervalPicture(title, intervals)
                                    : new BandPicture(title, document.timeLabel(), Bands.of(chart)));
                }
            }
        }
        if (sections.size() > SUBSETS) {
            parts.add(width -> Style.caption(
                    "These are the first " + SUBSETS + " of " + Words.count(sections.size(), "subset") + ".", width));
        }
        return width ->
                Figure.grid(parts.stream().map(part -> part.layOut(width)).toList(), 1);
    }

    public static String svgFile(Contents document) throws IOException {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + Svg.of(of(document, document.onlyChart()).layOut(WIDE), "") + "\n";
    }

    public static void writePng(Contents document, OutputStream out) throws IOException {
        Figure figure = of(document, document.onlyChart()).layOut(WIDE);
        var image = new BufferedImage(
                (int) (figure.width() * PNG_SCALE), (int) (figure.height() * PNG_SCALE), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(PNG_SCALE, PNG_SCALE);
        figure.paint(canvas);
        canvas.dispose();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    /** A server's Java often comes without fonts, and then fails in ways that name no cure. */
    private static void checkFonts() throws IOException {
        try {
            Style.textWidth("0");
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new IOException(
                    "drawing needs a font, and Java finds none. Install fontconfig and a font such as DejaVu Sans", e);
        }
    }
}
