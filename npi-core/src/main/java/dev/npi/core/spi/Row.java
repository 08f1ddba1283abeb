package dev.npi.core.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cells of one row of a {@link Table}. It is immutable. */
public final class Row {
    private final @Nullable Object[] cells;

    private Row(@Nullable Object[] cells) {
        this.cells = cells;
    }

    /** Returns a row of strings, booleans, longs, doubles and nulls. An {@code Integer} is taken as a {@code Long}. */
    public static Row of(@Nullable Object... cells) {
        @Nullable Object[] copy = Arrays.copyOf(cells, cells.length, Object[].class);
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] instanceof Integer whole) {
                copy[i] = whole.longValue();
            }
        }
        return new Row(copy);
    }

    /** Returns the number of cells. */
    public int size() {
        return cells.length;
    }

    /** Returns a cell, counting from 0, or null if it has no value. */
    public @Nullable Object get(int column) {
        return cells[column];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row that && Arrays.equals(cells, that.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return Arrays.toString(cells);
    }
}
