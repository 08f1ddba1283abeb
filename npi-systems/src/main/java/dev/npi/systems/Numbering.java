package dev.npi.systems;

import java.util.Arrays;

/** Numbers lists of whole numbers from 0 in the order in which they are first met, and holds them compactly. */
final class Numbering {
    private int[] contents = new int[16];
    private int[] starts = new int[8];
    /** One more than the number of each list, or 0 where there is none. */
    private int[] slots = new int[16];

    private int size;

    /** Returns the number of the list that the first {@code length} values make up. */
    int numberOf(int[] values, int length) {
        int slot = hash(values, 0, length) & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int known = slots[slot] - 1;
            if (Arrays.equals(contents, starts[known], starts[known + 1], values, 0, length)) {
                return known;
            }
        }
        int start = starts[size];
        if (start + length > contents.length) {
            contents = Arrays.copyOf(contents, (start + length) * 3 / 2);
        }
        if (size + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        System.arraycopy(values, 0, contents, start, length);
        slots[slot] = ++size;
        starts[size] = start + length;
        if (2 * size > slots.length) {
            spread();
        }
        return size - 1;
    }

    int[] get(int number) {
        return Arrays.copyOfRange(contents, starts[number], starts[number + 1]);
    }

    int size() {
        return size;
    }

    /** Returns the length of all the lists together. */
    int volume() {
        return starts[size];
    }

    private void spread() {
        slots = new int[2 * slots.length];
        for (int known = 0; known < size; known++) {
            int slot = hash(contents, starts[known], starts[known + 1]) & (slots.length - 1);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = known + 1;
        }
    }

    private static int hash(int[] values, int from, int to) {
        long hash = 1;
        for (int i = from; i < to; i++) {
            hash = (hash + values[i]) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> Integer.SIZE);
    }
}
