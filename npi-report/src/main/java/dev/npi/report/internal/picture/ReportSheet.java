package dev.npi.report.internal.picture;

import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.FirstPage;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** The first page of a report on a sheet of A4. If it does not fit, it is set smaller, so that nothing is cut off. */
record ReportSheet(Contents document, FirstPage first, Optional<Picture> chart) {
    private static final double WIDTH = 210 / 25.4 * 96;
    private static final double HEIGHT = 297 / 25.4 * 96;
    private static final double EDGE = 56;
    private static final double SHRINKING = 1.07;
    private static final Style.Type TITLE = new Style.Type(21, Style.INK);
    private static final Style.Type LEAD = new Style.Type(15, Style.INK);

    Figure layOut() {
        for (double zoom = 1; ; zoom /= SHRINKING) {
            Figure sheet = fill(WIDTH / zoom);
            if (sheet.height + EDGE <= HEIGHT / zoom) {
                sheet.height = HEIGHT / zoom;
                sheet.zoom = zoom;
                return sheet;
            }
        }
    }

    private Figure fill(double width) {
        var sheet = new Figure(width, document.title());
        sheet.height = EDGE;
        paragraph(sheet, document.title(), TITLE, 0);
        paragraph(sheet, document.read().get(0), Style.ASIDE, 0);
        first.warnings().forEach(warning -> boxed(sheet, List.of(warning), Style.TEXT, Style.TEXT, Style.colour(1)));
        if (!first.findings().isEmpty()) {
            boxed(
                    sheet,
                    first.findings(),
                    document.sections().areSubsets() ? Style.HEADING : LEAD,
                    Style.HEADING,
                    Style.colour(0));
        }
        first.unseen("in the full report").ifPresent(sentence -> paragraph(sheet, sentence, Style.ASIDE, 0));
        double room = Math.min(width, WIDTH) - 2 * EDGE + 2 * Style.MARGIN;
        chart.ifPresent(picture -> sheet.append(picture.layOut(room, picture.briefStretch(room)), EDGE - Style.MARGIN));
        first.table().ifPresent(table -> {
            sheet.height += 8;
            paragraph(sheet, table.excerpt().table().title(), Style.TITLE, 0);
            new TableDrawing(table.excerpt(), width - 2 * EDGE).addTo(sheet, EDGE);
            table.which().ifPresent(which -> paragraph(sheet, which, Style.ASIDE, 0));
        });
        sheet.height += 8;
        first.notes().forEach(note -> paragraph(sheet, note, Style.ASIDE, 0));
        paragraph(sheet, String.join(" ", document.closing()), Style.ASIDE, 0);
        return sheet;
    }

    private static void boxed(Figure sheet, List<String> texts, Style.Type lead, Style.Type rest, Color colour) {
        double top = sheet.height + 2;
        sheet.height = top + 7;
        for (int i = 0; i < texts.size(); i++) {
            paragraph(sheet, texts.get(i), i == 0 ? lead : rest, 12);
        }
        sheet.fill(
                new Rectangle2D.Double(EDGE, top, sheet.width - 2 * EDGE, sheet.height - top), Style.tint(colour, 16));
        sheet.fill(new Rectangle2D.Double(EDGE, top, 3, sheet.height - top), colour);
        sheet.height += 6;
    }

    private static void paragraph(Figure sheet, String text, Style.Type type, double indent) {
        List<String> lines = Typeface.wrapWhole(text, type.size(), sheet.width - 2 * (EDGE + indent));
        sheet.height += sheet.write(lines, type, EDGE + indent, Figure.LEFT, sheet.height) + 6;
    }
}
