package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One or more named samples, in order of name. It is immutable. */
public final class GroupedLifetimes {
    /** The name of the only group of data that have no groups. */
    public static final String ALL = "all";

    private final ImmutableSortedMap<String, Lifetimes> groups;
    private final Supplier<Lifetimes> pooled;
    private final @Nullable Lifetimes running;

    private GroupedLifetimes(Map<String, Lifetimes> groups, @Nullable Lifetimes running) {
        this.running = running;
        checkArgument(!groups.isEmpty(), "There must be at least one group.");
        groups.keySet().forEach(name -> Checks.name("group", name));
        this.groups = ImmutableSortedMap.copyOf(groups);
        pooled = Suppliers.memoize(() -> merge(this.groups.values().asList()));
    }

    /** Returns the given samples as groups. */
    public static GroupedLifetimes of(Map<String, Lifetimes> groups) {
        return new GroupedLifetimes(groups, null);
    }

    /** Returns one sample as the one group {@link #ALL}. */
    public static GroupedLifetimes of(Lifetimes sample) {
        return of(Map.of(ALL, sample));
    }

    /** Returns the names of the groups, in order. */
    public List<String> names() {
        return groups.keySet().asList();
    }

    /**
     * Returns one group's sample.
     *
     * @throws IllegalArgumentException listing the known groups, if this is not one of them
     */
    public Lifetimes group(String name) {
        Lifetimes group = groups.get(name);
        if (group == null) {
            throw Checks.unknown("group", name, names());
        }
        return group;
    }

    /** Returns the samples by name, in order. */
    public Map<String, Lifetimes> asMap() {
        return groups;
    }

    /** Returns the units of all groups as one sample. */
    public Lifetimes pooled() {
        return pooled.get();
    }

    /** Returns these groups with the censored units that still run, of all groups together. The others are gone. */
    public GroupedLifetimes withRunning(Lifetimes units) {
        return new GroupedLifetimes(groups, Checks.running(units));
    }

    /** Returns the censored units that still run, if it was said which do. Only a forecast needs to know. */
    public Optional<Lifetimes> running() {
        return Optional.ofNullable(running);
    }

    /** Returns what tests that all ended at one time would have seen. */
    public GroupedLifetimes stoppedAt(double time) {
        return of(Maps.transformValues(groups, group -> group.stoppedAt(time)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupedLifetimes that
                && groups.equals(that.groups)
                && running().equals(that.running());
    }

    @Override
    public int hashCode() {
        return groups.hashCode();
    }

    @Override
    public String toString() {
        return "GroupedLifetimes" + groups;
    }

    /** Merges by halves, so that each unit is copied a logarithmic number of times. */
    private static Lifetimes merge(List<Lifetimes> samples) {
        int half = samples.size() / 2;
        return half == 0
                ? samples.get(0)
                : merge(samples.subList(0, half)).merge(merge(samples.subList(half, samples.size())));
    }
}
