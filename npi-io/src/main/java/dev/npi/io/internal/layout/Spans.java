package dev.npi.io.internal.layout;

import dev.npi.core.Histories;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Records with two ages each, which wait for the meaning of their outcomes: late entries, or inspection intervals. */
public final class Spans {
    private static final int FIRST_CHUNK = 8;
    private static final int LARGEST_CHUNK = 1 << 14;

    /**
     * Some records. They lie in chunks, so that growing copies nothing.
     *
     * @param names the provisional name of a late entry's outcome, or null for a failure between the two ages
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Chunk(
            double[] starts,
            double[] ends,
            long[] counts,
            @Nullable String[] names) {
        Chunk(int size) {
            this(new double[size], new double[size], new long[size], new String[size]);
        }
    }

    private Chunk last = new Chunk(FIRST_CHUNK);
    private final List<Chunk> chunks = new ArrayList<>(List.of(last));
    private int filled;

    Spans() {}

    void add(double start, double end, @Nullable String name, long count) {
        if (filled == last.starts.length) {
            last = new Chunk(Math.min(LARGEST_CHUNK, 2 * filled));
            chunks.add(last);
            filled = 0;
        }
        last.starts[filled] = start;
        last.ends[filled] = end;
        last.counts[filled] = count;
        last.names[filled++] = name;
    }

    /** Adds the records to a builder. A provisional name that has no mode means censored. */
    public void addTo(Histories.Builder builder, Map<String, String> modes) {
        for (int place = 0; place < chunks.size(); place++) {
            Chunk chunk = chunks.get(place);
            for (int i = 0; i < (place + 1 < chunks.size() ? chunk.starts.length : filled); i++) {
                String name = chunk.names[i];
                String mode = name == null ? null : modes.get(name);
                if (name == null) {
                    builder.failedBetween(chunk.starts[i], chunk.ends[i], chunk.counts[i]);
                } else if (mode == null) {
                    builder.censoredAfterEntry(chunk.starts[i], chunk.ends[i], chunk.counts[i]);
                } else {
                    builder.failedAfterEntry(chunk.starts[i], chunk.ends[i], mode, chunk.counts[i]);
                }
            }
        }
    }
}
