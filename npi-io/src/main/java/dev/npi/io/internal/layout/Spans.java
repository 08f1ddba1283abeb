package dev.npi.io.internal.layout;

import dev.npi.core.Histories;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Records with two ages each, which wait for the meaning of their outcomes: late entries, or inspection intervals. */
public final class Spans {
    private double[] starts = new double[8];
    private double[] ends = new double[8];
    private long[] counts = new long[8];
    /** The provisional name of a late entry's outcome, or null for a failure between the two ages. */
    private @Nullable String[] names = new String[8];

    private int size;

    Spans() {}

    void add(double start, double end, @Nullable String name, long count) {
        if (size == starts.length) {
            int capacity = size + size / 2;
            starts = Arrays.copyOf(starts, capacity);
            ends = Arrays.copyOf(ends, capacity);
            counts = Arrays.copyOf(counts, capacity);
            names = Arrays.copyOf(names, capacity);
        }
        starts[size] = start;
        ends[size] = end;
        counts[size] = count;
        names[size++] = name;
    }

    /** Adds the records to a builder. A provisional name that has no mode means censored. */
    public void addTo(Histories.Builder builder, Map<String, String> modes) {
        for (int i = 0; i < size; i++) {
            String name = names[i];
            String mode = name == null ? null : modes.get(name);
            if (name == null) {
                builder.failedBetween(starts[i], ends[i], counts[i]);
            } else if (mode == null) {
                builder.censoredAfterEntry(starts[i], ends[i], counts[i]);
            } else {
                builder.failedAfterEntry(starts[i], ends[i], mode, counts[i]);
            }
        }
    }
}
