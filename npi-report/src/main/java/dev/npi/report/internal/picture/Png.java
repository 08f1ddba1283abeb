package dev.npi.report.internal.picture;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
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
        BufferedImage image = new Strips(figure).image();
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

    /** The dots of a figure, painted a strip at a time as they are read. The largest would otherwise take 144 MB. */
    private static final class Strips extends DataBuffer {
        private static final int DOTS_HELD = 1 << 22;

        private final Figure figure;
        private final BufferedImage strip;
        private final int[] dots;
        private int first;

        Strips(Figure figure) {
            super(TYPE_INT, dots(figure.width) * dots(figure.height));
            this.figure = figure;
            int width = dots(figure.width);
            strip = new BufferedImage(
                    width, Math.min(dots(figure.height), DOTS_HELD / width), BufferedImage.TYPE_INT_RGB);
            dots = ((DataBufferInt) strip.getRaster().getDataBuffer()).getData();
            paintFrom(0);
        }

        BufferedImage image() {
            if (dots.length == size) {
                return strip;
            }
            SampleModel whole =
                    strip.getSampleModel().createCompatibleSampleModel(strip.getWidth(), dots(figure.height));
            return new BufferedImage(
                    strip.getColorModel(), Raster.createWritableRaster(whole, this, null), false, null);
        }

        @Override
        public int getElem(int bank, int index) {
            if (index < first || index - first >= dots.length) {
                paintFrom(index / strip.getWidth());
            }
            return dots[index - first];
        }

        @Override
        public void setElem(int bank, int index, int value) {
            throw new UnsupportedOperationException();
        }

        private void paintFrom(int row) {
            first = row * strip.getWidth();
            Graphics2D canvas = strip.createGraphics();
            canvas.translate(0, -row);
            canvas.scale(SCALE, SCALE);
            figure.paint(canvas, true);
            canvas.dispose();
        }

        private static int dots(double pixels) {
            return (int) (pixels * SCALE);
        }
    }
}
