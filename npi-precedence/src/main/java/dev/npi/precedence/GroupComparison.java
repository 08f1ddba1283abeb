package dev.npi.precedence;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of two or more groups gives the next unit that fails first, or lasts longest, under any censoring.
 *
 * <pre>{@code
 * ProbabilityBounds best = GroupComparison.of(suppliers).lastsLongest("north");
 * ProbabilityBounds either = GroupComparison.of(suppliers).subset("north", "east").includesLongest();
 * }</pre>
 *
 * <p>The groups are taken to be independent. An instance is immutable. The first question of a kind answers it for
 * every group, at a cost of the distinct times of all groups times the number of groups.
 */
public final class GroupComparison {
    private final GroupedLifetimes groups;
    private final Supplier<Extremes> extremes;
    private final Supplier<Pairs> pairs;
    private final Supplier<Map<String, ProbabilityBounds>> shortlist = Suppliers.memoize(this::rankShortlist);

    private GroupComparison(GroupedLifetimes groups) {
        checkArgument(
                groups.names().size() >= 2, "A comparison needs two or more groups, but got only %s.", groups.names());
        this.groups = groups;
        extremes = Suppliers.memoize(() -> new Extremes(race(groups.names())));
        pairs = Suppliers.memoize(() -> new Pairs(race(groups.names()), 0));
    }

    /** Compares the groups, as far as they were observed. */
    public static GroupComparison of(GroupedLifetimes groups) {
        return new GroupComparison(groups);
    }

    /** Returns the comparison from a test that ended at a time. A failure exactly then is observed. */
    public GroupComparison stoppedAt(double time) {
        return of(groups.stoppedAt(time));
    }

    /** Bounds the probability that a group's next unit fails before that of every other group. */
    public ProbabilityBounds failsFirst(String group) {
        return extremes.get().failsFirst(index(group));
    }

    /** Bounds the probability that a group's next unit outlives that of every other group. */
    public ProbabilityBounds lastsLongest(String group) {
        return extremes.get().lastsLongest(index(group));
    }

    /** Bounds the probability that one group's next unit fails before that of another. For all pairs, use {@link #pairs}. */
    public ProbabilityBounds failsBefore(String first, String second) {
        checkArgument(!first.equals(second), "Name two different groups, not %s twice.", first);
        int count = groups.names().size();
        return count <= Pairs.runLength(count)
                ? pairs.get().failsBefore(index(first), index(second))
                : new Pairs(race(List.of(first, second)), 0).failsBefore(0, 1);
    }

    /**
     * Returns {@link #failsBefore} for every ordered pair, in order of name. They are worked out as the stream is read,
     * so memory does not grow with their number.
     */
    public Stream<GroupPair> pairs() {
        List<String> names = groups.names();
        return IntStream.iterate(0, from -> from < names.size(), from -> from + Pairs.runLength(names.size()))
                .mapToObj(from -> from == 0 ? pairs.get() : new Pairs(race(names), from))
                .flatMap(run -> run.stream(names));
    }

    /**
     * Sets some groups against the rest. There must be at least one on each side. Each call takes a sweep.
     *
     * <p>The two events are those of Coolen-Maturi, Coolen-Schrijner and Coolen, <i>Nonparametric predictive selection
     * with early experiment termination</i>.
     */
    public GroupSubset subset(String... names) {
        Set<String> chosen = ImmutableSet.copyOf(names);
        chosen.forEach(groups::group);
        checkArgument(!chosen.isEmpty(), "A subset needs at least one group.");
        checkArgument(
                chosen.size() < groups.names().size(),
                "The subset holds all %s groups, so there is none to compare it with. Leave at least one out.",
                chosen.size());
        List<String> chosenFirst = groups.names().stream()
                .sorted(Comparator.comparing(name -> !chosen.contains(name)))
                .toList();
        return Selections.subset(race(chosenFirst), chosen.size());
    }

    /**
     * Ranks the groups by {@link #lastsLongest}, and then by name. With each comes the probability that its next unit,
     * or that of a group above it, lasts longest. For the last group this is 1.
     */
    public Map<String, ProbabilityBounds> shortlist() {
        return shortlist.get();
    }

    private Map<String, ProbabilityBounds> rankShortlist() {
        List<String> ranked = groups.names().stream()
                .sorted(Comparator.comparing(this::lastsLongest, ProbabilityBounds.highestFirst()))
                .toList();
        List<ProbabilityBounds> bounds = Selections.shortlists(race(ranked));
        return IntStream.range(0, ranked.size()).boxed().collect(ImmutableMap.toImmutableMap(ranked::get, bounds::get));
    }

    private Race race(List<String> names) {
        return new Race(Lists.transform(names, groups::group));
    }

    private int index(String group) {
        groups.group(group);
        return Collections.binarySearch(groups.names(), group);
    }
}
