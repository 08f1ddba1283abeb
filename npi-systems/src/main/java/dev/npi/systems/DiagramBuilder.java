package dev.npi.systems;

import com.google.common.primitives.Ints;
import dev.npi.systems.VariableOrder.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a structure into a diagram. It tries a few orders of the variables, at first only briefly. */
final class DiagramBuilder {
    private record Attempt(Rule rule, long steps) {}

    /** Tuned on the Aralia fault trees, of which most need under a tenth of the first allowance. */
    private static final List<Attempt> ATTEMPTS = List.of(
            new Attempt(Rule.NEARLY_DONE, 500_000),
            new Attempt(Rule.HEAVIEST, 1_500_000),
            new Attempt(Rule.AS_WRITTEN, 1_500_000),
            new Attempt(Rule.NEARLY_DONE, Limits.STEPS),
            new Attempt(Rule.HEAVIEST, Limits.STEPS));

    private final Nodes nodes;
    /** The diagram that stands for each gate where it is used. For a module, that is its one variable. */
    private final Map<Gate, Integer> built = new HashMap<>();

    private DiagramBuilder(long steps) {
        nodes = new Nodes(steps, Limits.NODES);
    }

    static Diagram of(Logic logic) {
        Gate top = Modules.of(logic);
        List<Gate> tried = List.of();
        long allowed = 0;
        TooComplexException refusal = Limits.tooMuchWork();
        for (Attempt attempt : ATTEMPTS) {
            var order = new VariableOrder(top, attempt.rule);
            if (attempt.steps > allowed || !order.gates().equals(tried)) {
                tried = order.gates();
                allowed = attempt.steps;
                try {
                    return new DiagramBuilder(allowed).build(order);
                } catch (TooComplexException e) {
                    refusal = e;
                }
            }
        }
        throw refusal;
    }

    private Diagram build(VariableOrder order) {
        List<Gate> gates = order.gates();
        int[] roots = new int[gates.size()];
        for (int variable = gates.size() - 1; variable >= 0; variable--) {
            Gate gate = gates.get(variable);
            roots[variable] = gate.component < 0 ? fromParts(gate) : 0;
            built.put(gate, nodes.node(variable, Nodes.FAILS, Nodes.WORKS));
        }
        return new Diagram(nodes, roots, order.variables());
    }

    private int fromParts(Gate gate) {
        List<Integer> parts = new ArrayList<>();
        for (Gate part : gate.parts) {
            Integer diagram = built.get(part);
            if (diagram == null) {
                diagram = fromParts(part);
                built.put(part, diagram);
            }
            parts.add(diagram);
        }
        if (gate.isNetwork()) {
            return NetworkSweep.diagram(nodes, Ints.toArray(parts), gate.links);
        }
        // From the last variable up, each new part goes on top of what there is, which need not be copied.
        parts.sort(Comparator.comparingInt(part -> -nodes.variable(part)));
        int[] atLeast = new int[gate.needed + 1];
        atLeast[0] = Nodes.WORKS;
        for (int taken = 1; taken <= parts.size(); taken++) {
            int fewest = Math.max(1, gate.needed - (parts.size() - taken));
            for (int count = Math.min(taken, gate.needed); count >= fewest; count--) {
                atLeast[count] = nodes.choose(parts.get(taken - 1), atLeast[count], atLeast[count - 1]);
            }
        }
        return atLeast[gate.needed];
    }
}
