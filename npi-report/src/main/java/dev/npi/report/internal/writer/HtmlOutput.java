package dev.npi.report.internal.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Column;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Safe;
import dev.npi.report.internal.picture.Pictures;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A document as one page. It has no script, and its policy forbids it to load anything. */
public final class HtmlOutput {
    private static final int SUBSETS = 12;
    private static final int ROWS = 100;
    /** A longer table of details starts folded. */
    private static final int UNFOLDED_ROWS = 25;

    private final Contents document;
    private final Pictures pictures;
    private final StringBuilder page = new StringBuilder();

    public HtmlOutput(Contents document, Pictures pictures) {
        this.document = document;
        this.pictures = pictures;
    }

    public String page() throws IOException {
        head();
        element("h1", document.title());
        element("p class=\"quiet\"", document.read().get(0));
        document.warningLines().forEach(warning -> element("p class=\"warning\"", warning));
        page.append("<div class=\"answer\">\n");
        TextOutput.findings(document, SUBSETS).forEach(finding -> element("p", finding));
        page.append("</div>\n");
        element("p class=\"quiet\"", TextOutput.READING_GUIDE);
        list("Notes", Contents.first(document.notes(), "note"));
        plots();
        element("h2", "Tables");
        document.tables(Prominence.DETAIL).forEach(this::table);
        list("What was read", document.read());
        list("Assumptions", document.sections().first().assumptions());
        if (!document.provenance().isEmpty()) {
            element("h2", "How this page was made");
            page.append("<dl>\n");
            document.provenance().forEach((label, value) -> {
                element("dt", label);
                page.append("<dd><code>").append(Safe.html(value)).append("</code></dd>\n");
            });
            page.append("</dl>\n");
        }
        return page.append("</main>\n</body>\n</html>\n").toString();
    }

    private void head() throws IOException {
        page.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        element("title", document.title());
        try (InputStream style = requireNonNull(HtmlOutput.class.getResourceAsStream("page.css"))) {
            page.append("<style>\n")
                    .append(new String(style.readAllBytes(), UTF_8))
                    .append("</style>\n");
        }
        page.append("</head>\n<body>\n<main>\n");
    }

    private void plots() throws IOException {
        List<String> charts = document.chartsOnPage();
        if (!charts.isEmpty()) {
            element("h2", "Plots");
        }
        for (String id : charts) {
            Pictures.OnPage picture = pictures.onPage(id, false);
            page.append("<figure>\n<div class=\"wide\">")
                    .append(picture.wide())
                    .append("</div>\n<div class=\"narrow\">")
                    .append(picture.narrow())
                    .append("</div>\n</figure>\n");
        }
    }

    private void table(Table table) {
        Excerpt excerpt = Excerpt.of(table, ROWS);
        boolean folded = excerpt.rows().size() > UNFOLDED_ROWS
                && table.prominence() != Prominence.SUMMARY
                && !document.hasChosenTables();
        if (folded) {
            page.append("<details>\n");
            element("summary", table.title());
            rows(table, excerpt);
            // Not every browser can be made to print what is folded away, so paper gets a copy.
            page.append("</details>\n<div class=\"printed\">\n");
        }
        element("h3", table.title());
        rows(table, excerpt);
        page.append(folded ? "</div>\n" : "");
    }

    private void rows(Table table, Excerpt excerpt) {
        page.append("<div class=\"scroll\"><table>\n<thead>");
        row(
                "th",
                excerpt.columns(),
                excerpt.columns().stream()
                        .map(column -> column.name().replace('_', ' '))
                        .toList());
        page.append("</thead>\n<tbody>\n");
        excerpt.rows().forEach(cells -> row("td", excerpt.columns(), cells));
        page.append("</tbody>\n</table></div>\n");
        if (excerpt.shortened()) {
            element("p class=\"quiet\"", excerpt.rest(table));
        }
    }

    private void row(String tag, List<Column> columns, List<String> cells) {
        page.append("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            element(Excerpt.isText(columns.get(i)) ? tag + " class=\"text\"" : tag, cells.get(i));
        }
        page.append("</tr>\n");
    }

    private void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            element("h2", heading);
            page.append("<ul>\n");
            items.forEach(item -> element("li", item));
            page.append("</ul>\n");
        }
    }

    /** Writes an element that holds text. The opening may have attributes after the tag. */
    private void element(String opening, String text) {
        String tag = opening.split(" ", 2)[0];
        page.append('<')
                .append(opening)
                .append('>')
                .append(Safe.html(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }
}
