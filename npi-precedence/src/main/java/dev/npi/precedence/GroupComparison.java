package dev.npi.precedence;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of two or more groups gives the next unit that fails first, or lasts longest, under any censoring.
 *
 * <pre>{@code
 * ProbabilityBounds best = GroupComparison.of(suppliers).lastsLongest("north");
 * }</pre>
 *
 * <p>The groups are taken to be independent. An instance is immutable. The first question of a kind answers it for
 * every group, at a cost of the distinct times of all groups times the number of groups.
 */
public final class GroupComparison {
    private final GroupedLifetimes groups;
    private final Supplier<Extremes> extremes;
    private final Supplier<Pairs> pairs;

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

    private Race race(List<String> names) {
        return new Race(Lists.transform(names, groups::group));
    }

    private int index(String group) {
        groups.group(group);
        return Collections.binarySearch(groups.names(), group);
    }
}
