package dev.npi.report.internal.content;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table, spelled for people, without the columns that say nothing.
 *
 * @param shortened whether the table has more rows
 */
public record Excerpt(Table table, List<Shown> columns, int rows, boolean shortened) {
    /** One column. Text stands to the left, and numbers to the right. */
    public record Shown(String heading, boolean isText, List<String> cells) {}

    /** How headings and numbers are spelled for one kind of reader. */
    interface Spelling {
        String heading(Table table, Column column, NameKind kind);

        String number(Table table, Column column, double number);
    }

    /** Returns an excerpt for a terminal, with the columns' own names and with probabilities from 0 to 1. */
    public static Excerpt forText(Table table, int maxRows, Contents document) {
        return of(table, maxRows, rows -> rows, document.names(), new TextSpelling());
    }

    /** Returns an excerpt for the page, in words and percentages. */
    public static Excerpt forPage(Table table, int maxRows, Contents document) {
        return forPage(table, maxRows, rows -> rows, document);
    }

    static Excerpt forPage(Table table, int maxRows, UnaryOperator<Stream<Row>> kept, Contents document) {
        return of(table, maxRows, kept, document.names(), new PageSpelling(document.names(), document.timeLabel()));
    }

    private static Excerpt of(
            Table table, int maxRows, UnaryOperator<Stream<Row>> kept, Names names, Spelling spelling) {
        List<Row> first = kept.apply(table.rows()).limit(maxRows + 1L).toList();
        List<Row> rows = first.subList(0, Math.min(maxRows, first.size()));
        List<Column> all = table.columns();
        List<Shown> columns = IntStream.range(0, all.size())
                .filter(i -> first.isEmpty() || first.stream().anyMatch(row -> saysSomething(all.get(i), row.get(i))))
                .mapToObj(i -> shown(table, i, rows, names, spelling))
                .toList();
        return new Excerpt(table, columns, rows.size(), first.size() > maxRows);
    }

    /** Says how to get what was left out. */
    public String rest() {
        return "These are the first " + rows + " rows. For all of them: --table " + table.id() + " --format csv";
    }

    private static Shown shown(Table table, int index, List<Row> rows, Names names, Spelling spelling) {
        Column column = table.columns().get(index);
        List<String> texts = rows.stream()
                .map(row -> row.get(index) instanceof String text ? text : null)
                .filter(Objects::nonNull)
                .toList();
        NameKind kind = names.kind(table.names(column.name()), texts);
        List<String> cells = rows.stream()
                .map(row -> {
                    Object cell = row.get(index);
                    if (cell instanceof String text) {
                        String words = table.cellWords(column.name(), text);
                        boolean ownWords = kind == NameKind.WORDS || !words.equals(text);
                        return Safe.text(ownWords ? words : names.shown(kind, text));
                    }
                    return cell instanceof Double number && !number.isNaN()
                            ? spelling.number(table, column, number)
                            : plain(cell);
                })
                .toList();
        return new Shown(
                Safe.text(spelling.heading(table, column, kind)),
                column.type() == Column.Type.TEXT || column.type() == Column.Type.BOOLEAN,
                cells);
    }

    private static String plain(@Nullable Object cell) {
        if (cell instanceof Long count) {
            return Words.count(count);
        }
        return cell instanceof Boolean truth ? (truth ? "yes" : "no") : "";
    }

    private static boolean saysSomething(Column column, @Nullable Object cell) {
        boolean name = List.of("series", "group", "of").contains(column.name());
        return cell != null && !(name && cell.equals(GroupedLifetimes.ALL));
    }
}
