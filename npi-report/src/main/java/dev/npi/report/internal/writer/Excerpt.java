package dev.npi.report.internal.writer;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import dev.npi.report.internal.content.Safe;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table, spelled for people, without the columns that say nothing.
 *
 * @param shortened whether the table has more rows
 */
record Excerpt(List<Column> columns, List<List<String>> rows, boolean shortened) {
    static Excerpt of(Table table, int maxRows) {
        List<Row> first = table.rows().limit(maxRows + 1L).toList();
        List<Column> all = table.columns();
        List<Integer> kept = IntStream.range(0, all.size())
                .filter(i -> first.isEmpty() || first.stream().anyMatch(row -> saysSomething(all.get(i), row.get(i))))
                .boxed()
                .toList();
        List<List<String>> rows = first.stream()
                .limit(maxRows)
                .map(row -> kept.stream()
                        .map(i -> Safe.text(Cells.shown(table, all.get(i), row.get(i))))
                        .toList())
                .toList();
        return new Excerpt(kept.stream().map(all::get).toList(), rows, first.size() > maxRows);
    }

    static boolean isText(Column column) {
        return column.type() == Column.Type.TEXT || column.type() == Column.Type.BOOLEAN;
    }

    /** Says how to get what was left out. */
    String rest(Table table) {
        return "These are the first " + rows.size() + " rows. For all of them: --table " + table.id() + " --format csv";
    }

    private static boolean saysSomething(Column column, @Nullable Object cell) {
        boolean name = column.name().equals("series") || column.name().equals("group");
        return cell != null && !(name && cell.equals(GroupedLifetimes.ALL));
    }
}
