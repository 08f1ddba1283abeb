package dev.npi.systems;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A finished decision diagram, laid out for passes over it. It is immutable.
 *
 * <p>A variable is a component or a module. A module has a diagram of its own, on the variables that follow it up to
 * its last. Variable 0 is the module that is the whole system. The nodes of the last variable come first, after the two
 * ends, so a pass in rising order meets each node after all that it needs.
 */
final class Diagram {
    /**
     * What each variable is.
     *
     * @param components its component, or -1 for a module
     * @param lasts the last variable within it, which is itself for a component
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Variables(int[] components, int[] lasts) {}

    /** Nodes in any order, of which the first two are the ends. */
    interface Draft {
        int size();

        int variable(int node);

        int ifFails(int node);

        int ifWorks(int node);
    }

    final Variables variables;
    final int[] ifFails;
    final int[] ifWorks;
    /** The first node of each module that matters, and otherwise 0. */
    final int[] roots;
    /** The nodes of a variable run from the next one's end to its own. */
    private final int[] ends;

    /** Keeps the nodes that can be reached from the root of variable 0. */
    Diagram(Draft draft, int[] draftRoots, Variables variables) {
        this.variables = variables;
        int count = draftRoots.length;
        BitSet kept = reachable(draft, draftRoots);
        if (kept.cardinality() > Limits.KEPT_NODES) {
            throw Limits.tooMuchWork();
        }
        int[] next = new int[count + 1];
        for (int node = kept.nextSetBit(2); node >= 0; node = kept.nextSetBit(node + 1)) {
            next[draft.variable(node)]++;
        }
        ends = new int[count + 1];
        ends[count] = 2;
        for (int variable = count - 1; variable >= 0; variable--) {
            ends[variable] = ends[variable + 1] + next[variable];
            next[variable] = ends[variable + 1];
        }
        int[] moved = new int[draft.size()];
        moved[Nodes.WORKS] = Nodes.WORKS;
        for (int node = kept.nextSetBit(2); node >= 0; node = kept.nextSetBit(node + 1)) {
            moved[node] = next[draft.variable(node)]++;
        }
        ifFails = new int[ends[0]];
        ifWorks = new int[ends[0]];
        for (int node = kept.nextSetBit(2); node >= 0; node = kept.nextSetBit(node + 1)) {
            ifFails[moved[node]] = moved[draft.ifFails(node)];
            ifWorks[moved[node]] = moved[draft.ifWorks(node)];
        }
        roots = new int[count];
        Arrays.setAll(roots, variable -> moved[draftRoots[variable]]);
    }

    private static BitSet reachable(Draft draft, int[] roots) {
        var kept = new BitSet(draft.size());
        int[] waiting = new int[2 * roots.length + 4];
        int count = 0;
        waiting[count++] = roots[0];
        while (count > 0) {
            int node = waiting[--count];
            if (node > Nodes.WORKS && !kept.get(node)) {
                kept.set(node);
                waiting[count++] = draft.ifFails(node);
                waiting[count++] = draft.ifWorks(node);
                waiting[count++] = roots[draft.variable(node)];
            }
        }
        return kept;
    }

    int size() {
        return ifFails.length;
    }

    int variableCount() {
        return roots.length;
    }

    int start(int variable) {
        return ends[variable + 1];
    }

    int end(int variable) {
        return ends[variable];
    }

    /** Returns the component that a variable is, or -1 for a module. */
    int component(int variable) {
        return variables.components[variable];
    }

    int last(int variable) {
        return variables.lasts[variable];
    }

    /** Returns the variables that the nodes of a module ask about, in order. */
    int[] variablesOf(int module) {
        var own = new IntList();
        for (int variable = module + 1;
                variable <= last(module);
                variable = (asks(variable) ? last(variable) : variable) + 1) {
            if (asks(variable)) {
                own.add(variable);
            }
        }
        return own.toArray();
    }

    /** Says whether any node asks about a variable. If none does, it cannot matter. */
    boolean asks(int variable) {
        return start(variable) < end(variable);
    }

    /** Returns the variable of each node. That of the two ends is past all the others. */
    int[] variableOfEachNode() {
        int[] all = new int[size()];
        Arrays.fill(all, 0, 2, variableCount());
        for (int variable = 0; variable < variableCount(); variable++) {
            Arrays.fill(all, start(variable), end(variable), variable);
        }
        return all;
    }
}
