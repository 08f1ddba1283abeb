package dev.npi.systems;

import java.util.Arrays;

/** A growing list of whole numbers, for millions that would not fit as objects. */
final class IntList {
    private int[] values = new int[4];
    private int size;

    void add(int value) {
        values = size < values.length ? values : Arrays.copyOf(values, 2 * size);
        values[size++] = value;
    }

    int get(int index) {
        return values[index];
    }

    void set(int index, int value) {
        values[index] = value;
    }

    int size() {
        return size;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
