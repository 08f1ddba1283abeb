package dev.npi.io;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The rows of all sources and threads, until they are sorted and joined by subset and group. */
final class SampleStore {
    private static final double NEAR = 1e-12;

    private final Map<String, Map<String, Map<Integer, Piece>>> pieces = new HashMap<>();

    /** One source's units under provisional names, and the modes that those stand for. An absent name means censored. */
    private record Piece(Lifetimes.Builder rows, Map<String, String> modes) {
        /** Sorts the rows, and lets go of their buffers. */
        Lifetimes finish() {
            return Lifetimes.builder().takeAll(rows).build(provisional -> Optional.ofNullable(modes.get(provisional)));
        }
    }

    /** Adds rows of the source with a number, for all of which the modes are the same. */
    void add(String subset, String group, int source, Lifetimes.Builder rows, Map<String, String> modes) {
        pieces.computeIfAbsent(subset, name -> new HashMap<>())
                .computeIfAbsent(group, name -> new HashMap<>())
                .merge(
                        source,
                        new Piece(rows, modes),
                        (first, more) -> new Piece(first.rows.takeAll(more.rows), modes));
    }

    /** Returns the groups of each subset. Threads share out the subsets, or else the groups. */
    Map<String, GroupedLifetimes> join(boolean parallel) {
        return mapValues(
                pieces,
                parallel,
                groups -> GroupedLifetimes.of(mapValues(
                        groups,
                        parallel && pieces.size() == 1,
                        sources -> sources.values().stream()
                                .map(Piece::finish)
                                .reduce(Lifetimes::merge)
                                .orElseThrow())));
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
        return (parallel ? map.entrySet().parallelStream() : map.entrySet().stream())
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> function.apply(entry.getValue())));
    }
}
