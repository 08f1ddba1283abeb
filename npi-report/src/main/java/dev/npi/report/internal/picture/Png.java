package dev.npi.report.internal.picture;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A figure as a PNG image. It states its resolution, so that a word processor gives it the size of the SVG. */
final class Png {
    private static final double SCALE = 2.5;
    private static final long PIXELS_PER_METRE = Math.round(SCALE * 96 / 0.0254);

    private Png() {}

    static void write(Figure figure, OutputStream out) throws IOException {
        var image = new BufferedImage(
                (int) (figure.width * SCALE), (int) (figure.height * SCALE), BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(SCALE, SCALE);
        figure.paint(canvas, Typeface::of);
        canvas.dispose();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (var stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, resolution(writer, image)));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadata resolution(ImageWriter writer, BufferedImage image) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        var pixels = new IIOMetadataNode("pHYs");
        pixels.setAttribute("pixelsPerUnitXAxis", String.valueOf(PIXELS_PER_METRE));
        pixels.setAttribute("pixelsPerUnitYAxis", String.valueOf(PIXELS_PER_METRE));
        pixels.setAttribute("unitSpecifier", "meter");
        var root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(pixels);
        metadata.mergeTree(root.getNodeName(), root);
        return metadata;
    }
}
