package dev.npi.io;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of all sources and threads, until they are sorted and joined by subset and group. */
final class Samples {
    private static final double NEAR = 1e-12;

    private final Map<String, Map<String, List<Piece>>> pieces = new HashMap<>();

    /** Units under provisional names, and the modes that those stand for. A name that is absent means censored. */
    private static final class Piece {
        private Lifetimes.@Nullable Builder rows;
        private final Map<String, String> modes;

        Piece(Lifetimes.Builder rows, Map<String, String> modes) {
            this.rows = rows;
            this.modes = modes;
        }

        /** Sorts the rows, and lets go of their buffers. */
        Lifetimes finish() {
            Lifetimes.Builder taken = requireNonNull(rows);
            rows = null;
            return taken.build(provisional -> Optional.ofNullable(modes.get(provisional)));
        }
    }

    void add(String subset, String group, Lifetimes.Builder rows, Map<String, String> modes) {
        pieces.computeIfAbsent(subset, name -> new HashMap<>())
                .computeIfAbsent(group, name -> new ArrayList<>())
                .add(new Piece(rows, modes));
    }

    /** Returns the groups of each subset. The work is shared out among the subsets, or else the groups, or the pieces. */
    Map<String, GroupedLifetimes> join(boolean parallel) {
        return mapValues(pieces, parallel, groups -> {
            boolean byGroup = parallel && pieces.size() == 1;
            return GroupedLifetimes.of(mapValues(
                    groups,
                    byGroup,
                    group -> stream(group, byGroup && groups.size() == 1)
                            .map(Piece::finish)
                            .reduce(Lifetimes::merge)
                            .orElseThrow()));
        });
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
            return Maps.toMap(map.keySet(), key -> function.apply(requireNonNull(map.get(key))));
        }
        return stream(List.copyOf(map.entrySet()), parallel)
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> function.apply(entry.getValue())));
    }

    private static <T> Stream<T> stream(List<T> items, boolean parallel) {
        return parallel ? items.parallelStream() : items.stream();
    }
}
