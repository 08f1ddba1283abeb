package dev.npi.io;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import dev.npi.io.internal.layout.Bucket;
import dev.npi.io.internal.value.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The rows of all sources and threads, until they are sorted and joined by subset and group. */
final class SampleStore {
    private static final double NEAR = 1e-12;
    private static final int MANY_SUBSETS = 1000;

    /** By folded name. */
    private final Map<String, SubsetRows> subsets = new LinkedHashMap<>();

    /** Adds rows of a source, and returns the first spelling of their subset. Sources must come in order. */
    String add(String subset, String group, Bucket rows, SubsetRows.Modes modes) {
        SubsetRows known = subsets.computeIfAbsent(Labels.fold(subset), folded -> new SubsetRows(subset));
        known.add(group, rows, modes);
        return known.name;
    }

    Stream<String> subsetNames() {
        return subsets.values().stream().map(subset -> subset.name);
    }

    /**
     * Returns the groups of each subset, in order. Threads share out the subsets, or else the groups.
     *
     * <p>Of many subsets, a small one is sorted each time that it is asked for. Holding its sample would take several
     * times the memory of its rows, and more time in the garbage collector than the sorting does.
     */
    Map<String, GroupedLifetimes> join(boolean parallel) {
        NavigableMap<String, SubsetRows> byName = new TreeMap<>();
        List<SubsetRows> held = new ArrayList<>();
        for (SubsetRows subset : subsets.values()) {
            byName.put(subset.name, subset);
            if (subsets.size() < MANY_SUBSETS || !subset.isSmall()) {
                held.add(subset);
            }
        }
        (parallel ? held.parallelStream() : held.stream())
                .forEach(subset -> subset.hold(parallel && byName.size() == 1));
        return Maps.unmodifiableNavigableMap(
                Maps.transformValues(ImmutableSortedMap.copyOfSorted(byName), SubsetRows::groups));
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
}
