package dev.npi.forecast;

/**
 * The windows of ages that units will run through: each after a start, and up to and at an end. Neither the starts nor
 * the ends ever fall. It is not changed once it is filled.
 */
final class Windows {
    /** Stands for the start of a new unit, whose window includes age 0. */
    static final double NEW = -1;

    final double[] starts;
    final double[] ends;
    final UnitCounts counts;
    int size;
    long units;

    Windows(int capacity) {
        starts = new double[capacity];
        ends = new double[capacity];
        counts = new UnitCounts(capacity);
    }

    void add(double start, double end, long count) {
        if (size == 0 || start != starts[size - 1] || end != ends[size - 1]) {
            starts[size] = start;
            ends[size++] = end;
        }
        counts.set(size - 1, counts.get(size - 1) + count);
        units += count;
    }
}
