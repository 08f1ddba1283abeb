package dev.npi.io;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sorted pieces of all sources and threads, until they are joined by subset and group. */
final class Samples {
    private static final double NEAR = 1e-12;

    private final Map<String, Map<String, Deque<Piece>>> pieces = new HashMap<>();

    /** Units under provisional names, and the modes that those stand for. A name that is absent means censored. */
    private record Piece(Lifetimes units, Map<String, String> modes) {
        Lifetimes named() {
            return units.relabel(provisional -> Optional.ofNullable(modes.get(provisional)));
        }
    }

    void add(String subset, String group, Lifetimes units, Map<String, String> modes) {
        pieces.computeIfAbsent(subset, name -> new HashMap<>())
                .computeIfAbsent(group, name -> new ArrayDeque<>())
                .add(new Piece(units, modes));
    }

    /** Returns the groups of each subset. Each piece is let go as soon as it is used. */
    Map<String, GroupedLifetimes> join() {
        Stream<Map.Entry<String, Map<String, Deque<Piece>>>> subsets = pieces.entrySet().stream();
        return (pieces.size() > 1 ? subsets.parallel() : subsets)
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        subset -> GroupedLifetimes.of(subset.getValue().entrySet().stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, group -> join(group.getValue()))))));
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

    private static Lifetimes join(Deque<Piece> group) {
        Deque<Lifetimes> named = new ArrayDeque<>();
        while (!group.isEmpty()) {
            named.add(group.remove().named());
        }
        while (named.size() > 1) {
            named.add(named.remove().merge(named.remove()));
        }
        return named.remove();
    }
}
