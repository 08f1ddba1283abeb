package dev.npi.report.internal.writer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Table;
import dev.npi.core.spi.Table.Prominence;
import dev.npi.report.internal.content.Contents;
import dev.npi.report.internal.content.Excerpt;
import dev.npi.report.internal.content.FirstPage;
import dev.npi.report.internal.picture.Pictures;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * A document as one page: the answer with one chart and one table, and then the rest, folded. It has no script, its
 * body has no style of its own, and its policy forbids it to load anything.
 */
public final class HtmlOutput {
    private static final int SUBSETS = 50;
    private static final int ROWS = 100;
    private static final String QUIET = "p class=\"quiet\"";

    private final Contents document;
    private final Pictures pictures;
    private final FirstPage first;
    private final Html html = new Html();

    public HtmlOutput(Contents document, Pictures pictures) {
        this.document = document;
        this.pictures = pictures;
        first = FirstPage.of(document);
    }

    public String page() throws IOException {
        if (first.chart().isPresent()) {
            Pictures.checkFonts();
        }
        head();
        html.around(
                "body",
                () -> html.around("main", () -> {
                    html.around("section class=\"first\"", this::firstPage);
                    html.around("section class=\"more\"", () -> {
                        charts();
                        tables();
                        background();
                    });
                }));
        html.markup("</html>\n");
        return html.toString();
    }

    private void head() throws IOException {
        html.markup("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        html.element("title", document.title());
        try (InputStream style = requireNonNull(HtmlOutput.class.getResourceAsStream("page.css"))) {
            html.markup("<style>\n" + new String(style.readAllBytes(), UTF_8) + "</style>\n</head>\n");
        }
    }

    private void firstPage() {
        html.element("h1", document.title());
        html.element(QUIET, document.read().get(0));
        first.warnings().forEach(warning -> html.element("p class=\"warning\"", warning));
        if (!first.findings().isEmpty()) {
            html.around(document.sections().areSubsets() ? "div class=\"answer even\"" : "div class=\"answer\"", () -> {
                first.findings().forEach(finding -> html.element("p", finding));
                first.unseen("under Background").ifPresent(sentence -> html.element(QUIET, sentence));
            });
        }
        html.around("div class=\"evidence\"", () -> {
            first.chart().ifPresent(id -> html.figure(pictures.onPage(id, true)));
            first.table()
                    .ifPresent(table -> html.around("div class=\"headline\"", () -> {
                        html.element("h2", table.excerpt().table().title());
                        html.table(table.excerpt());
                        table.which().ifPresent(which -> html.element(QUIET, which));
                    }));
        });
        first.notes().forEach(note -> html.element(QUIET, note));
        html.element(QUIET, String.join(" ", document.closing()));
    }

    private void charts() {
        List<String> ids = document.chartsOnPage().stream()
                .filter(id -> !first.chart().orElseThrow().equals(id) || pictures.isLong(id))
                .toList();
        if (!ids.isEmpty()) {
            html.element("h2", "More charts");
        }
        for (String id : ids) {
            Pictures.OnPage picture = pictures.onPage(id, false);
            html.fold(picture.title(), false, () -> html.figure(picture));
        }
    }

    private void tables() {
        List<Table> tables = document.tables(Prominence.DETAIL).stream()
                .filter(table -> first.table()
                        .filter(shown -> shown.excerpt().table().id().equals(table.id())
                                && shown.which().isEmpty())
                        .isEmpty())
                .toList();
        List<Excerpt> excerpts = tables.stream()
                .map(table -> Excerpt.forPage(table, ROWS, document))
                .filter(excerpt -> excerpt.rows() > 0 || document.hasChosenTables())
                .toList();
        if (!excerpts.isEmpty()) {
            html.element("h2", "More tables");
        }
        for (Excerpt excerpt : excerpts) {
            html.fold(excerpt.table().title(), document.hasChosenTables(), () -> {
                html.table(excerpt);
                if (excerpt.shortened()) {
                    html.element(QUIET, excerpt.rest());
                }
            });
        }
    }

    private void background() {
        html.element("h2", "Background");
        if (first.abridged()) {
            list("The answer for each subset", document.findings(SUBSETS));
        }
        if (document.notes().size() > first.notes().size()) {
            list("All notes", Contents.first(document.notes(), "note"));
        }
        list("What was read", document.read());
        list("What is assumed", document.sections().first().assumptions());
        if (!document.provenance().isEmpty()) {
            html.fold(
                    "How this page was made",
                    false,
                    () -> html.around(
                            "dl",
                            () -> document.provenance().forEach((label, value) -> {
                                html.element("dt", label);
                                html.around("dd", () -> html.element("code", value));
                            })));
        }
    }

    private void list(String title, List<String> items) {
        html.fold(title, false, () -> html.list(items));
    }
}
