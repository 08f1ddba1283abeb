package dev.npi.io;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import dev.npi.io.internal.layout.Spans;
import java.util.List;
import java.util.Map;

/** The late entries and inspection intervals of all sources and threads, until they join the plain units. */
final class HistoryStore {
    private final ListMultimap<String, Piece> pieces = ArrayListMultimap.create();

    /** Records under provisional names, and the modes that those stand for. */
    private record Piece(Spans rows, Map<String, String> modes) {}

    void add(String subset, Spans rows, Map<String, String> modes) {
        pieces.put(subset, new Piece(rows, modes));
    }

    boolean isEmpty() {
        return pieces.isEmpty();
    }

    /**
     * Returns some subsets as one sample, given their plain units.
     *
     * @throws IllegalArgumentException if they are of two kinds, or past a limit of {@link Histories}
     */
    Histories join(Map<String, GroupedLifetimes> plain) {
        Histories.Builder builder = Histories.builder();
        plain.forEach((subset, groups) -> {
            pieces.get(subset).forEach(piece -> piece.rows.addTo(builder, piece.modes));
            addPlain(builder, groups.pooled());
        });
        Histories all = builder.build();
        return RunningStore.ofAll(plain.values()).map(all::withRunning).orElse(all);
    }

    private static void addPlain(Histories.Builder builder, Lifetimes units) {
        List<String> modes = units.modes();
        modes.forEach(mode -> builder.failedAfterEntry(0, 0, mode, 0));
        for (Sweep sweep = units.sweep(); sweep.next(); ) {
            for (int i = 0; i < sweep.failingModeCount(); i++) {
                builder.failedAfterEntry(0, sweep.time(), modes.get(sweep.modeIndex(i)), sweep.modeFailures(i));
            }
            if (sweep.censored() > 0) {
                builder.censored(sweep.time(), sweep.censored());
            }
        }
    }
}
