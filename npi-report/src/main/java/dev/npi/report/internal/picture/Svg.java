package dev.npi.report.internal.picture;

import dev.npi.report.internal.content.Safe;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A figure as an {@code svg} element, fit for a file or a page. Its text stays text. */
final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    private Svg() {}

    /** Returns the element. Its ids start with a prefix, so that several can share a page. That of a file has none. */
    static String of(Figure figure, String idPrefix) {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        context.setComment(null);
        context.setPrecision(2);
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return idPrefix + super.generateID(prefix);
            }
        });
        var canvas = new SVGGraphics2D(context, false);
        figure.paint(canvas, false);
        Element root = canvas.getRoot();
        long width = Math.round(figure.width);
        long height = Math.round(figure.height);
        Map<String, String> attributes = Map.of(
                "width",
                String.valueOf(Math.round(figure.zoom * figure.width)),
                "height",
                String.valueOf(Math.round(figure.zoom * figure.height)),
                "viewBox",
                "0 0 " + width + " " + height,
                "role",
                "img",
                "font-family",
                "Helvetica, Arial, 'Liberation Sans', sans-serif");
        attributes.forEach((name, value) -> root.setAttributeNS(null, name, value));
        if (!idPrefix.isEmpty()) {
            fixLengths(root, figure);
        }
        Element title = root.getOwnerDocument().createElementNS(NAMESPACE, "title");
        title.setTextContent(Safe.text(figure.description));
        root.insertBefore(title, root.getFirstChild());
        var xml = new StringWriter();
        try {
            canvas.stream(root, xml, false, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Batik starts with a document type that names a web address, gives every picture one id, and indents a lot.
        return xml.toString()
                .substring(xml.toString().indexOf("<svg"))
                .replaceFirst("<defs\\s+id=\"genericDefs\"", "<defs")
                .replaceAll("\\R\\s*", "\n")
                .strip();
    }

    /** A browser may have only a wider font. A file is left without these, as they would hinder whoever edits it. */
    private static void fixLengths(Element root, Figure figure) {
        NodeList texts = root.getElementsByTagName("text");
        for (int i = 0; i < texts.getLength(); i++) {
            Figure.Lettering lettering = figure.letterings.get(i);
            if (Typeface.of(lettering.text()).equals(Typeface.OWN)) {
                double length = lettering.turned()
                        ? lettering.box().getHeight()
                        : lettering.box().getWidth();
                var text = (Element) texts.item(i);
                text.setAttributeNS(null, "textLength", String.valueOf(Math.round(10 * length) / 10.0));
                text.setAttributeNS(null, "lengthAdjust", "spacingAndGlyphs");
            }
        }
    }
}
