package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A named table whose rows are worked out each time that they are asked for, and never otherwise. */
public final class Table {
    /** Where a table appears when the user has not asked for tables by name. */
    public enum Prominence {
        /** In every format. */
        SUMMARY,
        /** In JSON and on the page, but not in the text. */
        DETAIL,
        /** Nowhere. */
        ON_REQUEST
    }

    private static final Map<String, NameKind> BY_CONVENTION = Map.of("mode", NameKind.MODE, "group", NameKind.GROUP);

    private final String id;
    private final String title;
    private final List<Column> columns;
    private final Supplier<Stream<Row>> rows;
    private final Prominence prominence;
    private final Display display;

    /** How people are shown some columns, by their names. */
    private record Display(
            Map<String, NameKind> names, Map<String, String> headings, Map<String, UnaryOperator<String>> words) {
        static final Display PLAIN = new Display(Map.of(), Map.of(), Map.of());
    }

    private Table(
            String id,
            String title,
            List<Column> columns,
            Supplier<Stream<Row>> rows,
            Prominence prominence,
            Display display) {
        this.id = id;
        this.title = title;
        this.columns = columns;
        this.rows = rows;
        this.prominence = prominence;
        this.display = display;
    }

    /**
     * Returns a {@link Prominence#SUMMARY} table.
     *
     * @param id its name in {@code --table} and in JSON
     * @param title what it shows, in plain words
     * @param columns the same for any data, so that the tables of several subsets can be stacked
     */
    public static Table of(String id, String title, List<Column> columns, Supplier<Stream<Row>> rows) {
        return new Table(Identifiers.check(id), title, List.copyOf(columns), rows, Prominence.SUMMARY, Display.PLAIN);
    }

    /** Returns this table with another prominence. */
    public Table withProminence(Prominence prominence) {
        return new Table(id, title, columns, rows, prominence, display);
    }

    /** Returns this table with the kind of the names in some columns, so that people are shown their labels. */
    public Table withNames(NameKind kind, String... columnNames) {
        Map<String, NameKind> names = display.names;
        for (String column : columnNames) {
            names = plus(names, column, kind);
        }
        return with(new Display(names, display.headings, display.words));
    }

    /** Returns this table with the words that head a column on the page, where those of its name would not do. */
    public Table withHeading(String column, String heading) {
        return with(new Display(display.names, plus(display.headings, column, heading), display.words));
    }

    /** Returns this table with the words that people are shown for the codes in a column of text. */
    public Table withCellWords(String column, UnaryOperator<String> words) {
        return with(new Display(display.names, display.headings, plus(display.words, column, words)));
    }

    /** Returns the kind of the names in a column. Those called {@code mode} and {@code group} need not say. */
    public Optional<NameKind> names(String column) {
        return Optional.ofNullable(display.names.getOrDefault(column, BY_CONVENTION.get(column)));
    }

    /** Returns the words that head a column, if it has any of its own. */
    public Optional<String> heading(String column) {
        return Optional.ofNullable(display.headings.get(column));
    }

    /** Returns the words that people are shown for a code in a column. */
    public String cellWords(String column, String cell) {
        return display.words.getOrDefault(column, UnaryOperator.identity()).apply(cell);
    }

    /** Returns the name by which users ask for it. */
    public String id() {
        return id;
    }

    /** Returns what it shows, in plain words. */
    public String title() {
        return title;
    }

    /** Returns the columns. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns where it appears unasked. */
    public Prominence prominence() {
        return prominence;
    }

    /** Works out the rows. A row that does not fit the columns throws {@link IllegalStateException}. */
    public Stream<Row> rows() {
        return rows.get().map(this::checked);
    }

    private Table with(Display changed) {
        return new Table(id, title, columns, rows, prominence, changed);
    }

    private <T> Map<String, T> plus(Map<String, T> byColumn, String name, T value) {
        checkArgument(
                Iterables.any(columns, column -> column.name().equals(name)), "Table %s has no column %s.", id, name);
        Map<String, T> more = new HashMap<>(byColumn);
        more.put(name, value);
        return more;
    }

    private Row checked(Row row) {
        checkState(row.size() == columns.size(), "Row %s does not fit the columns of table %s.", row, id);
        for (int i = 0; i < row.size(); i++) {
            Class<?> type = switch (columns.get(i).type()) {
                case TEXT -> String.class;
                case BOOLEAN -> Boolean.class;
                case COUNT -> Long.class;
                case TIME, PROBABILITY, NUMBER -> Double.class;
            };
            Object cell = row.get(i);
            checkState(
                    cell == null || type.isInstance(cell), "%s of table %s cannot hold %s.", columns.get(i), id, cell);
        }
        return row;
    }
}
