package dev.npi.core.spi;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.function.Supplier;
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

    private final String id;
    private final String title;
    private final List<Column> columns;
    private final Supplier<Stream<Row>> rows;
    private final Prominence prominence;

    private Table(String id, String title, List<Column> columns, Supplier<Stream<Row>> rows, Prominence prominence) {
        this.id = id;
        this.title = title;
        this.columns = columns;
        this.rows = rows;
        this.prominence = prominence;
    }

    /**
     * Returns a {@link Prominence#SUMMARY} table.
     *
     * @param id its name in {@code --table} and in JSON
     * @param title what it shows, in plain words
     * @param columns the same for any data, so that the tables of several subsets can be stacked
     */
    public static Table of(String id, String title, List<Column> columns, Supplier<Stream<Row>> rows) {
        return new Table(Identifiers.check(id), title, List.copyOf(columns), rows, Prominence.SUMMARY);
    }

    /** Returns this table with another prominence. */
    public Table withProminence(Prominence prominence) {
        return new Table(id, title, columns, rows, prominence);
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
