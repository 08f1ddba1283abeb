package dev.npi.systems;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Splits each node of a diagram by the {@link Tallies} with which it can be reached. Each variable of the result is a
 * component with the tally of its own type, and so has a chance of its own.
 */
final class Tallying {
    /** A diagram with, for each variable, how many of its type were seen before it and how many of those failed. */
    @SuppressWarnings("ArrayRecordComponent")
    record Tallied(Diagram diagram, int[] seen, int[] failed) {}

    private static final int MOST_VARIABLES = 600_000;
    private static final long MOST_STEPS = 100_000_000;

    /** The nodes that wait at one variable: a node of the plain diagram and a tally for each, and its place in the draft. */
    private record Waiting(Numbering states, IntList drafted) {}

    private final Diagram plain;
    private final Typing typing;
    private final int[] variableOf;
    private final Tallies tallies;
    /** For each variable, the next in its module that must be asked about even where it cannot change the outcome. */
    private final int[] nextCounted;

    private final Drafting draft;
    private final @Nullable Waiting[] waiting;
    private final IntList components = new IntList();
    private final IntList roots = new IntList();
    private final IntList seen = new IntList();
    private final IntList failed = new IntList();
    private final int[] pair = new int[2];
    private long steps;

    private Tallying(Diagram plain, Typing typing, int[] lastVariables, boolean countingAll, int most) {
        this.plain = plain;
        this.typing = typing;
        variableOf = plain.variableOfEachNode();
        tallies = new Tallies(lastVariables);
        draft = new Drafting(most);
        waiting = new Waiting[plain.variableCount()];
        nextCounted = new int[plain.variableCount()];
        Arrays.fill(nextCounted, Integer.MAX_VALUE);
        for (int module = 0; countingAll && module < nextCounted.length; module++) {
            int[] own = plain.roots[module] == 0 ? new int[0] : plain.variablesOf(module);
            for (int i = own.length - 2; i >= 0; i--) {
                nextCounted[own[i]] = isShared(own[i + 1]) ? own[i + 1] : nextCounted[own[i + 1]];
            }
        }
    }

    /**
     * A way through the diagram passes over components that no longer matter. To leave those out of the tally is best
     * for many small types. For a few large ones it is better to count them, as then only the failures vary.
     */
    static Tallied of(Diagram diagram, Typing typing) {
        if (typing.count() == typing.components()) {
            return new Tallied(diagram, new int[0], new int[0]);
        }
        int[] firsts = new int[typing.count()];
        int[] lasts = new int[typing.count()];
        for (int variable = diagram.variableCount() - 1; variable > 0; variable--) {
            if (diagram.component(variable) >= 0 && diagram.asks(variable)) {
                int type = typing.of(diagram.component(variable));
                firsts[type] = variable;
                lasts[type] = Math.max(lasts[type], variable);
            }
        }
        boolean[] open = new boolean[diagram.variableCount()];
        for (int module = 1; module < open.length; module++) {
            for (int variable = module + 1; variable <= diagram.last(module); variable++) {
                int type = diagram.asks(variable) && diagram.component(variable) >= 0
                        ? typing.of(diagram.component(variable))
                        : -1;
                open[module] |= type >= 0 && (firsts[type] < module || lasts[type] > diagram.last(module));
            }
        }
        Diagram plain = Inlining.of(diagram, module -> open[module]);
        int brief = Math.min(Limits.KEPT_NODES, 10_000 + 20 * plain.size());
        for (int attempt = 0; ; attempt++) {
            try {
                return new Tallying(plain, typing, lasts, attempt == 1, attempt == 0 ? brief : Limits.KEPT_NODES).run();
            } catch (TooComplexException e) {
                if (attempt == (brief < Limits.KEPT_NODES ? 2 : 1)) {
                    throw e;
                }
            }
        }
    }

    private Tallied run() {
        for (int variable = 0; variable < waiting.length; variable++) {
            Waiting here = waiting[variable];
            waiting[variable] = null;
            int root = plain.roots[variable];
            int alone = -1;
            if (root != 0 || (here != null && !isShared(variable))) {
                alone = addVariable(variable, 0, 0);
                roots.set(alone, root == 0 ? 0 : follow(root, new int[0], Integer.MAX_VALUE));
            }
            if (here != null) {
                split(variable, here, alone);
            }
        }
        int[] each = new int[roots.size()];
        Arrays.setAll(each, variable -> variable);
        var variables = new Diagram.Variables(components.toArray(), each);
        return new Tallied(new Diagram(draft, roots.toArray(), variables), seen.toArray(), failed.toArray());
    }

    private void split(int variable, Waiting here, int alone) {
        Map<Integer, Integer> byTally = new HashMap<>();
        for (int state = 0; state < here.drafted.size(); state++) {
            int[] nodeAndTally = here.states.get(state);
            int node = nodeAndTally[0];
            boolean asked = variableOf[node] == variable;
            int[] tally = tallies.get(nodeAndTally[1]);
            int own = alone;
            int index = -1;
            if (alone < 0) {
                int type = typing.of(plain.component(variable));
                tally = Tallies.including(tally, type);
                index = Tallies.indexOf(tally, type);
                int before = tally[index + 1]++;
                int lost = tally[index + 2];
                own = byTally.computeIfAbsent(
                        before << Character.SIZE | lost, key -> addVariable(variable, before, lost));
            }
            int working = follow(asked ? plain.ifWorks[node] : node, tally, nextCounted[variable]);
            if (index >= 0) {
                tally[index + 2]++;
            }
            int failing = follow(asked ? plain.ifFails[node] : node, tally, nextCounted[variable]);
            draft.set(here.drafted.get(state), own, failing, working);
        }
    }

    /** Returns the drafted node for reaching a plain one with a tally, which waits no later than at a variable. */
    private int follow(int node, int[] tally, int latest) {
        if (node <= Nodes.WORKS) {
            return node;
        }
        steps += tally.length;
        if (steps > MOST_STEPS) {
            throw Limits.tooMuchWork();
        }
        int variable = Math.min(variableOf[node], latest);
        Waiting there = waiting[variable];
        if (there == null) {
            there = new Waiting(new Numbering(), new IntList());
            waiting[variable] = there;
        }
        pair[0] = node;
        pair[1] = tallies.numberAt(tally, variable);
        int state = there.states.numberOf(pair, 2);
        if (state == there.drafted.size()) {
            there.drafted.add(draft.add());
        }
        return there.drafted.get(state);
    }

    private boolean isShared(int variable) {
        return plain.component(variable) >= 0 && typing.isShared(plain.component(variable));
    }

    private int addVariable(int plainVariable, int before, int lost) {
        if (roots.size() >= MOST_VARIABLES) {
            throw Limits.tooMuchWork();
        }
        components.add(plain.component(plainVariable));
        seen.add(before);
        failed.add(lost);
        roots.add(0);
        return roots.size() - 1;
    }
}
