package dev.npi.report.internal.writer;

import dev.npi.report.internal.content.Excerpt;
import dev.npi.report.internal.content.Safe;
import dev.npi.report.internal.picture.Pictures;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Markup, in which all text is escaped. */
final class Html {
    private static final String LEFTWARD = "[\\p{IsArabic}\\p{IsHebrew}\\p{IsSyriac}\\p{IsThaana}]";

    /** Left to itself, such a name would draw the numbers of the sentence around it into its own direction. */
    private static final Pattern LEFTWARD_NAME = Pattern.compile(
            LEFTWARD + "(?:[\\p{M}\\p{Cf}\\d -]*+" + LEFTWARD + ")*+\\p{M}*(?:[ -]?\\d++(?!%|\\.\\d))?");

    /** A longer name may be broken over lines. */
    private static final int SHORT_NAME = 16;

    private final StringBuilder page = new StringBuilder();

    /** Adds markup of our own. */
    void markup(String markup) {
        page.append(markup);
    }

    /** Adds an element that holds text. The opening may have attributes after the tag. */
    void element(String opening, String text) {
        String safe = Safe.html(text);
        boolean sentence = opening.startsWith("p") || opening.equals("li");
        page.append('<')
                .append(opening)
                .append('>')
                .append(sentence ? LEFTWARD_NAME.matcher(safe).replaceAll("<bdi>$0</bdi>") : safe);
        close(opening);
    }

    /** Adds an element that holds others. */
    void around(String opening, Runnable inside) {
        page.append('<').append(opening).append(">\n");
        inside.run();
        close(opening);
    }

    /** Adds what is hidden until its title is clicked, unless it starts open. */
    void fold(String title, boolean open, Runnable inside) {
        around(open ? "details open" : "details", () -> {
            element("summary", title);
            inside.run();
        });
    }

    void list(List<String> items) {
        around("ul", () -> items.forEach(item -> element("li", item)));
    }

    void figure(Pictures.OnPage picture) {
        around("figure", () -> {
            around("div class=\"wide\"", () -> markup(picture.wide()));
            around("div class=\"narrow\"", () -> markup(picture.narrow()));
        });
    }

    void table(Excerpt excerpt) {
        around(
                "div class=\"scroll\"",
                () -> around("table", () -> {
                    around("thead", () -> row("th", excerpt, Excerpt.Shown::heading));
                    around("tbody", () -> {
                        for (int i = 0; i < excerpt.rows(); i++) {
                            int row = i;
                            row("td", excerpt, column -> column.cells().get(row));
                        }
                    });
                }));
    }

    @Override
    public String toString() {
        return page.toString();
    }

    private void row(String tag, Excerpt excerpt, Function<Excerpt.Shown, String> cell) {
        around("tr", () -> excerpt.columns().forEach(column -> element(tag + look(column), cell.apply(column))));
    }

    private static String look(Excerpt.Shown column) {
        if (!column.isText()) {
            return "";
        }
        return column.cells().stream().allMatch(cell -> cell.length() <= SHORT_NAME)
                ? " class=\"text\""
                : " class=\"text long\"";
    }

    private void close(String opening) {
        page.append("</").append(opening.split(" ", 2)[0]).append(">\n");
    }
}
