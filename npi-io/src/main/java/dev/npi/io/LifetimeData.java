package dev.npi.io;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a {@link LifetimeReader} read, and how. It is immutable.
 *
 * <p>After {@link LifetimeReader#withHistories}, the data may be {@link #histories}. Then {@link #lifetimes},
 * {@link #groups} and {@link #subsets} throw {@link IllegalStateException}, as they could only give a wrong answer.
 */
public final class LifetimeData {
    private final Map<String, GroupedLifetimes> subsets;
    private final Map<String, Histories> historySubsets;
    private final Supplier<Optional<Histories>> histories;
    private final List<SourceSummary> sources;
    private final List<String> notes;
    private final List<String> warnings;
    private final Supplier<GroupedLifetimes> groups = Suppliers.memoize(this::mergeSubsets);

    /** One of the two maps is empty. */
    LifetimeData(
            Map<String, GroupedLifetimes> subsets,
            Map<String, Histories> historySubsets,
            Supplier<Optional<Histories>> histories,
            List<SourceSummary> sources,
            Collection<String> notes,
            List<String> warnings) {
        this.subsets = subsets;
        this.historySubsets = ImmutableSortedMap.copyOf(historySubsets);
        this.histories = Suppliers.memoize(histories::get);
        this.sources = List.copyOf(sources);
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
    }

    /** Returns all the units as one sample. */
    public Lifetimes lifetimes() {
        return groups().pooled();
    }

    /** Returns the units by group. Without a group column, each of several sources is a group, named after it. */
    public GroupedLifetimes groups() {
        checkPlain();
        return groups.get();
    }

    /**
     * Returns the groups for each value of the {@link Role#BY} column, in order. Each subset has only its own modes.
     * Without that column there is one subset, {@link GroupedLifetimes#ALL}. Among thousands of subsets, a small one is
     * not held but made each time that it is asked for.
     */
    public Map<String, GroupedLifetimes> subsets() {
        checkPlain();
        return subsets;
    }

    /**
     * Returns all the records as one sample, if any entered late or was found failed at an inspection. Groups and
     * sources are pooled. It is empty if the data are plain {@link #lifetimes}.
     *
     * @throws IllegalArgumentException if the subsets cannot be one sample, as with too many inspection times in all
     */
    public Optional<Histories> histories() {
        return histories.get();
    }

    /** Like {@link #subsets}, for {@link #histories}. It holds every subset, or none if the data are plain. */
    public Map<String, Histories> historySubsets() {
        return historySubsets;
    }

    /** Returns how each source was read. */
    public List<SourceSummary> sources() {
        return sources;
    }

    /** Returns what a user should be told about the reading, in sentences. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Returns the ways in which the reading may be wrong, each with its place and the likeliest cure. An ordinary file has
     * none. Show them with any result, or have them thrown by {@link LifetimeReader#withStrict}.
     */
    public List<String> warnings() {
        return warnings;
    }

    private void checkPlain() {
        checkState(
                historySubsets.isEmpty(),
                "The data have delayed entry or inspections. Use histories() or historySubsets().");
    }

    private GroupedLifetimes mergeSubsets() {
        if (subsets.size() == 1) {
            return subsets.values().iterator().next();
        }
        Map<String, Map<String, Lifetimes>> parts = new HashMap<>();
        subsets.forEach((subset, grouped) -> grouped.asMap()
                .forEach((group, sample) ->
                        parts.computeIfAbsent(group, name -> new HashMap<>()).put(subset, sample)));
        GroupedLifetimes all = GroupedLifetimes.of(Maps.toMap(
                parts.keySet(),
                group -> GroupedLifetimes.of(requireNonNull(parts.get(group))).pooled()));
        return RunningStore.ofAll(subsets.values()).map(all::withRunning).orElse(all);
    }
}
