package dev.npi.io.internal.table;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers a value for each content of some columns. Looking up a row that is like an earlier one allocates nothing. */
public final class CellMap<T> {
    private final int[] columns;
    private final Function<Row, T> firstSight;
    private final List<T> values = new ArrayList<>();
    /** The values for no column at all, or for one of a single ASCII character, as a status most often is. */
    @SuppressWarnings("unchecked") // It never leaves this class.
    private final @Nullable T[] byShortcut = (T[]) new Object[128];

    /** The cells of all keys, end to end. Lying close, many keys fit the cache and give the collector no work. */
    private byte[] cells = new byte[64];
    /** Where each of the {@link #cells} starts, and where the last ends. */
    private int[] starts = new int[16];

    /** For each slot, the hash in the high half and the place in {@link #values} plus one in the low half, or 0. */
    private long[] slots = new long[128];

    private int capacity = Integer.MAX_VALUE;

    /** Keys on the given columns, leaving out any that is -1. */
    public CellMap(Function<Row, T> firstSight, int... columns) {
        this.columns = Arrays.stream(columns).filter(column -> column >= 0).toArray();
        this.firstSight = firstSight;
    }

    /** Makes it remember only so many contents, and work out the value of any other each time. */
    public CellMap<T> holdingAtMost(int contents) {
        capacity = contents;
        return this;
    }

    public T get(Row row) {
        int shortcut = shortcut(row);
        T value = shortcut < 0 ? null : byShortcut[shortcut];
        if (value == null) {
            value = lookUp(row);
            if (shortcut >= 0) {
                byShortcut[shortcut] = value;
            }
        }
        return value;
    }

    /** Returns a place in {@link #byShortcut}, or -1. */
    private int shortcut(Row row) {
        if (columns.length != 1) {
            return columns.length == 0 ? 0 : -1;
        }
        int from = row.from(columns[0]);
        return row.to(columns[0]) - from == 1 ? row.bytes()[from] : -1;
    }

    private T lookUp(Row row) {
        int hash = hash(row);
        for (int slot = hash & (slots.length - 1); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int index = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash && matches(index, row)) {
                return values.get(index);
            }
        }
        return add(row, hash);
    }

    /** Returns the values in order of first sight. */
    public List<T> values() {
        return values;
    }

    private T add(Row row, int hash) {
        T value = firstSight.apply(row);
        if (values.size() >= capacity) {
            return value;
        }
        keep(row);
        values.add(value);
        if (values.size() > slots.length / 2) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    place(entry);
                }
            }
        }
        place((long) hash << 32 | values.size());
        return value;
    }

    private void keep(Row row) {
        int cell = values.size() * columns.length;
        starts = Ints.ensureCapacity(starts, cell + columns.length + 1, cell);
        for (int column : columns) {
            int start = starts[cell];
            int length = row.to(column) - row.from(column);
            if (length > cells.length - start) {
                cells = Arrays.copyOf(cells, Ints.saturatedCast(2L * start + length));
            }
            System.arraycopy(row.bytes(), row.from(column), cells, start, length);
            starts[++cell] = start + length;
        }
    }

    private void place(long entry) {
        int slot = (int) (entry >>> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
    }

    private int hash(Row row) {
        byte[] bytes = row.bytes();
        long hash = 0;
        for (int column : columns) {
            for (int i = row.from(column), end = row.to(column); i < end; i++) {
                hash = hash * 257 + bytes[i];
            }
            hash = (hash + 1) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }

    private boolean matches(int index, Row row) {
        int cell = index * columns.length;
        for (int column : columns) {
            int start = starts[cell];
            int length = starts[++cell] - start;
            int from = row.from(column);
            int difference = length ^ (row.to(column) - from);
            // Labels are short, and Arrays.equals takes longer to start than this to finish.
            for (int i = 0; difference == 0 && i < length; i++) {
                difference = cells[start + i] ^ row.bytes()[from + i];
            }
            if (difference != 0) {
                return false;
            }
        }
        return true;
    }
}
