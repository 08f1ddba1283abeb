package dev.npi.systems;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.npi.systems.Nodes.EMPTY_SET;
import static dev.npi.systems.Nodes.NO_SETS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The minimal cut sets of a structure: the sets of components whose failure stops it, and of which no part would. They
 * are held as a diagram (Rauzy, 1993), so billions can be counted. An instance is immutable.
 */
public final class CutSets {
    private static final int MOST_LISTED = 1_000;

    /** A list that shares its tail with others. */
    private record Chain(int head, @Nullable Chain tail) {}

    /** Some components, and the nodes from each of which a set is still to be added, to make at least {@code size}. */
    private record Start(
            int size,
            long age,
            @Nullable Chain components,
            @Nullable Chain nodes) {}

    private final Logic logic;
    /** A way to the second end is a set: of the variables at which it took the branch for failing. */
    private final Diagram sets;

    private final int[] variableOf;
    private final int[] leastSizes;
    private final double count;

    CutSets(Logic logic, Diagram diagram) {
        this.logic = logic;
        sets = minimal(diagram);
        variableOf = sets.variableOfEachNode();
        leastSizes = new int[sets.size()];
        leastSizes[NO_SETS] = Integer.MAX_VALUE;
        double[] counts = new double[sets.size()];
        counts[EMPTY_SET] = 1;
        for (int node = 2; node < counts.length; node++) {
            int inner = sets.roots[variableOf[node]];
            counts[node] = counts[sets.ifWorks[node]] + (inner == 0 ? 1 : counts[inner]) * counts[sets.ifFails[node]];
            leastSizes[node] = Math.min(leastSizes[sets.ifWorks[node]], leastIfFailed(node));
        }
        count = counts[sets.roots[0]];
    }

    /** Returns how many there are. That is exact up to 2^53, and infinite past 1e308. */
    public double count() {
        return count;
    }

    /** Returns the fewest failures that can stop the system. */
    public int leastSize() {
        return leastSizes[sets.roots[0]];
    }

    /**
     * Returns the smallest, in order of size and then of where their components first stand in the structure.
     *
     * @param most from 0 to 1,000
     */
    public List<List<String>> smallest(int most) {
        checkArgument(0 <= most && most <= MOST_LISTED, "From 0 to 1,000 cut sets can be listed, but not %s.", most);
        // The sizes are exact, so with the youngest first among equals, each set is reached without a detour.
        var starts = new PriorityQueue<>(Comparator.comparingInt(Start::size).thenComparingLong(Start::age));
        long age = 0;
        starts.add(new Start(leastSize(), age, null, new Chain(sets.roots[0], null)));
        List<int[]> found = new ArrayList<>();
        while (found.size() < most && !starts.isEmpty()) {
            Start start = starts.remove();
            if (start.nodes == null) {
                found.add(sorted(start.components, start.size));
                continue;
            }
            int node = start.nodes.head;
            Chain rest = start.nodes.tail;
            int others = start.size - leastSizes[node];
            int without = sets.ifWorks[node];
            if (without != NO_SETS) {
                starts.add(new Start(others + leastSizes[without], --age, start.components, push(without, rest)));
            }
            int component = sets.component(variableOf[node]);
            Chain with = push(sets.ifFails[node], rest);
            starts.add(new Start(
                    others + leastIfFailed(node),
                    --age,
                    component < 0 ? start.components : new Chain(component, start.components),
                    component < 0 ? push(sets.roots[variableOf[node]], with) : with));
        }
        found.sort(Comparator.<int[]>comparingInt(set -> set.length).thenComparing(Arrays::compare));
        return found.stream().map(logic::names).toList();
    }

    private int leastIfFailed(int node) {
        int inner = sets.roots[variableOf[node]];
        return (inner == 0 ? 1 : leastSizes[inner]) + leastSizes[sets.ifFails[node]];
    }

    private static @Nullable Chain push(int node, @Nullable Chain rest) {
        return node == EMPTY_SET ? rest : new Chain(node, rest);
    }

    private static int[] sorted(@Nullable Chain components, int size) {
        int[] set = new int[size];
        int count = 0;
        for (Chain link = components; link != null; link = link.tail) {
            set[count++] = link.head;
        }
        Arrays.sort(set);
        return set;
    }

    /** A minimal set either lacks a node's variable, or needs it: then the rest is not a minimal set without it. */
    private static Diagram minimal(Diagram diagram) {
        var nodes = new Nodes(Limits.STEPS, Limits.KEPT_NODES);
        int[] families = new int[diagram.size()];
        families[Nodes.FAILS] = EMPTY_SET;
        for (int variable = diagram.variableCount() - 1; variable >= 0; variable--) {
            for (int node = diagram.start(variable); node < diagram.end(variable); node++) {
                int without = families[diagram.ifWorks[node]];
                families[node] = nodes.family(variable, nodes.less(families[diagram.ifFails[node]], without), without);
            }
        }
        int[] roots = new int[diagram.variableCount()];
        Arrays.setAll(roots, variable -> diagram.roots[variable] == 0 ? 0 : families[diagram.roots[variable]]);
        return new Diagram(nodes, roots, diagram.variables);
    }
}
