package dev.npi.io;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import dev.npi.io.internal.layout.Bucket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The rows of all sources and threads, until they are sorted and joined by subset and group. */
final class SampleStore {
    private static final double NEAR = 1e-12;

    private final Map<String, List<Piece>> piecesBySubset = new HashMap<>();

    /** Some units under provisional names, and the modes that those stand for in their source. An absent name means censored. */
    private record Piece(String group, int source, Bucket rows, Map<String, String> modes) {}

    /** Adds rows of the source with a number. Sources must come in order. */
    void add(String subset, String group, int source, Bucket rows, Map<String, String> modes) {
        piecesBySubset.computeIfAbsent(subset, name -> new ArrayList<>(2)).add(new Piece(group, source, rows, modes));
    }

    /** Returns the groups of each subset, in order. Threads share out the subsets, or else the groups. */
    Map<String, GroupedLifetimes> join(boolean parallel) {
        return mapValues(piecesBySubset, parallel, pieces -> {
            Map<String, List<Piece>> byGroup = new HashMap<>();
            pieces.forEach(piece -> byGroup.computeIfAbsent(piece.group, name -> new ArrayList<>())
                    .add(piece));
            return GroupedLifetimes.of(mapValues(byGroup, parallel && piecesBySubset.size() == 1, SampleStore::sort));
        });
    }

    /** Sorts the pieces of one group, a source at a time, and lets go of their buffers. */
    private static Lifetimes sort(List<Piece> pieces) {
        Lifetimes all = null;
        for (int next = 0; next < pieces.size(); ) {
            Piece first = pieces.get(next);
            Lifetimes.Builder units = Lifetimes.builder();
            while (next < pieces.size() && pieces.get(next).source == first.source) {
                pieces.get(next++).rows.moveTo(units);
            }
            Lifetimes own = units.build(provisional -> Optional.ofNullable(first.modes.get(provisional)));
            all = all == null ? own : all.merge(own);
        }
        return requireNonNull(all);
    }

    /** Returns a note on the first two distinct times that agree to 12 digits, if there are any. */
    static Optional<String> nearTie(Lifetimes sample) {
        for (Sweep sweep = sample.sweep(); sweep.next(); ) {
            if (sweep.nextTime() - sweep.time() < NEAR * sweep.time()) {
                return Optional.of("The times " + sweep.time() + " and " + sweep.nextTime()
                        + " agree to 12 digits but are taken as different. If they are one time, round them.");
            }
        }
        return Optional.empty();
    }

    private static <V, R> Map<String, R> mapValues(Map<String, V> map, boolean parallel, Function<V, R> function) {
        if (map.size() == 1) {
            Map.Entry<String, V> only = map.entrySet().iterator().next();
            return ImmutableSortedMap.of(only.getKey(), function.apply(only.getValue()));
        }
        List<Map.Entry<String, V>> entries = List.copyOf(map.entrySet());
        return ImmutableSortedMap.copyOf((parallel ? entries.parallelStream() : entries.stream())
                .map(entry -> Map.entry(entry.getKey(), function.apply(entry.getValue())))
                .toList());
    }
}
