package dev.npi.report.internal.picture;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import dev.npi.report.internal.content.Safe;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * A figure as a PDF of one page, just as large as the figure. Text in our own typeface stays text, with the font
 * embedded. Text that needs a font of the system becomes outlines.
 */
final class Pdf {
    private static final float POINTS_PER_PIXEL = 72f / 96;

    private Pdf() {}

    static void write(Figure figure, OutputStream out) throws IOException {
        float width = (float) figure.width;
        float height = (float) figure.height;
        float scale = POINTS_PER_PIXEL * (float) figure.zoom;
        try (var document = new PDDocument();
                InputStream file = Typeface.file();
                var text = new Text(PDType0Font.load(document, file))) {
            var canvas = new PdfBoxGraphics2D(document, width, height);
            canvas.setFontTextDrawer(text);
            figure.paint(canvas, true);
            canvas.dispose();
            var page = new PDPage(new PDRectangle(width * scale, height * scale));
            document.addPage(page);
            try (var content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(scale, scale));
                content.drawForm(canvas.getXFormObject());
            }
            document.getDocumentInformation().setTitle(Safe.text(figure.description));
            // Otherwise the clock makes the id, and no two runs give the same file.
            document.setDocumentId(0L);
            // Streams are compressed all the same. This keeps to PDF 1.4, which every publisher takes.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private static final class Text extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont own;

        Text(PDFont own) {
            this.own = own;
        }

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv env) {
            return font.getName().equals(Typeface.OWN.getName()) ? own : null;
        }
    }
}
