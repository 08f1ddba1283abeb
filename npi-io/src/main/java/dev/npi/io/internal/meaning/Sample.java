package dev.npi.io.internal.meaning;

import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The first rows of a table that are to be read. Evidence from values is drawn from these, apart from the main pass. */
public final class Sample {
    private static final int ROWS = 1_000;
    private static final int CELLS = 200_000;

    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, Profile> profiles = new HashMap<>();
    private final boolean complete;

    Sample(Table table, Predicate<Row> wanted) {
        int most = Math.min(ROWS, CELLS / Math.max(1, table.heading().headers().size()));
        complete = take(table, wanted, most);
        if (rows.isEmpty()) {
            // The wanted rows lie further on, and the others are better evidence than none.
            take(table, row -> true, most);
        }
    }

    public int size() {
        return rows.size();
    }

    /** Says whether the table has no further rows. */
    public boolean isComplete() {
        return complete;
    }

    public Row row(int index) {
        return rows.get(index);
    }

    /** Any thread may ask. */
    public synchronized Profile column(int column) {
        return profiles.computeIfAbsent(column, key -> new Profile(rows, column));
    }

    private boolean take(Table table, Predicate<Row> wanted, int most) {
        return table.visitHead(row -> {
            if (row.width() > 0 && wanted.test(row)) {
                rows.add(row.copy());
            }
            return rows.size() < most;
        });
    }
}
