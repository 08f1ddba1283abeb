package dev.npi.systems;

import java.util.function.IntPredicate;

/** Copies a diagram with some of its modules written out in each place where they are asked about. */
final class Inlining {
    private final Diagram diagram;
    private final IntPredicate inlined;
    private final Drafting draft = new Drafting(Limits.KEPT_NODES);
    /** The latest copy of each node. */
    private final int[] copies;

    private Inlining(Diagram diagram, IntPredicate inlined) {
        this.diagram = diagram;
        this.inlined = inlined;
        copies = new int[diagram.size()];
    }

    /** Returns a diagram on the same variables. The whole system stays a module, whatever the test says of it. */
    static Diagram of(Diagram diagram, IntPredicate inlined) {
        var inlining = new Inlining(diagram, inlined);
        int[] roots = new int[diagram.variableCount()];
        for (int module = 0; module < roots.length; module++) {
            if (diagram.roots[module] != 0 && (module == 0 || !inlined.test(module))) {
                roots[module] = inlining.copy(module, Nodes.FAILS, Nodes.WORKS);
            }
        }
        return new Diagram(inlining.draft, roots, diagram.variables);
    }

    /** Copies a module so that its two ends lead to the given nodes, and returns the copy of its root. */
    private int copy(int module, int fails, int works) {
        int[] own = diagram.variablesOf(module);
        for (int i = own.length - 1; i >= 0; i--) {
            int variable = own[i];
            boolean writtenOut = diagram.component(variable) < 0 && inlined.test(variable);
            for (int node = diagram.start(variable); node < diagram.end(variable); node++) {
                int failing = copyOf(diagram.ifFails[node], fails, works);
                int working = copyOf(diagram.ifWorks[node], fails, works);
                copies[node] = writtenOut
                        ? copy(variable, failing, working)
                        : draft.set(draft.add(), variable, failing, working);
            }
        }
        return copies[diagram.roots[module]];
    }

    private int copyOf(int node, int fails, int works) {
        return node == Nodes.FAILS ? fails : node == Nodes.WORKS ? works : copies[node];
    }
}
