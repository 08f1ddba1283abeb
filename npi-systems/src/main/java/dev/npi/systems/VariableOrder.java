package dev.npi.systems;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The order in which a diagram asks about the modules and components, on which its size depends most. Each rule walks
 * the structure depth first, so that all that is within a module follows it directly.
 */
final class VariableOrder {
    /** Which part of a gate is taken first. No rule is best for all structures. */
    enum Rule {
        /** That which has the least share of its variables still to be placed. */
        NEARLY_DONE,
        /** That which gets the most weight, when each gate divides its own among its parts. */
        HEAVIEST,
        AS_WRITTEN
    }

    /** The parts of a wider gate are ranked once, and not anew after each. */
    private static final int WIDE = 200;

    private final Rule rule;
    private final Map<Gate, BitSet> below = new HashMap<>();
    private final Map<Gate, Double> weights = new HashMap<>();
    private final BitSet placed = new BitSet();
    private final Set<Gate> seen = new HashSet<>();
    private final List<Gate> order = new ArrayList<>();
    private final List<Integer> lasts = new ArrayList<>();

    VariableOrder(Gate top, Rule rule) {
        this.rule = rule;
        List<Gate> all = Modules.all(top);
        int modules = 0;
        for (Gate gate : all) {
            var variables = new BitSet();
            if (gate.module) {
                variables.set(modules++);
            } else {
                gate.parts.forEach(part -> variables.or(below(part)));
            }
            below.put(gate, variables);
        }
        for (Gate gate : Lists.reverse(all)) {
            double share = (gate.module ? 1 : weights.getOrDefault(gate, 0.0)) / gate.parts.size();
            gate.parts.forEach(part -> weights.merge(part, share, Double::sum));
        }
        place(top);
    }

    /** Returns the modules and components, in order. */
    List<Gate> gates() {
        return order;
    }

    Diagram.Variables variables() {
        return new Diagram.Variables(
                order.stream().mapToInt(gate -> gate.component).toArray(), Ints.toArray(lasts));
    }

    private void place(Gate gate) {
        int variable = order.size();
        if (gate.module) {
            order.add(gate);
            lasts.add(variable);
            placed.or(below(gate));
        }
        List<Gate> parts = new ArrayList<>(gate.parts);
        boolean stale = !gate.isNetwork();
        for (int i = 0; i < parts.size(); i++) {
            if (stale) {
                rank(parts.subList(i, parts.size()));
            }
            Gate part = parts.get(i);
            boolean fresh = seen.add(part);
            if (fresh) {
                place(part);
            }
            stale = fresh && rule == Rule.NEARLY_DONE && !gate.isNetwork() && parts.size() <= WIDE;
        }
        if (gate.module) {
            lasts.set(variable, order.size() - 1);
        }
    }

    private void rank(List<Gate> parts) {
        Map<Gate, Double> keys = new HashMap<>();
        for (Gate part : parts) {
            keys.put(
                    part,
                    switch (rule) {
                        case NEARLY_DONE -> shareToPlace(part);
                        case HEAVIEST -> -weights.getOrDefault(part, 0.0);
                        case AS_WRITTEN -> 0.0;
                    });
        }
        parts.sort(Comparator.comparingDouble(part -> keys.getOrDefault(part, 0.0)));
    }

    private double shareToPlace(Gate gate) {
        var left = (BitSet) below(gate).clone();
        left.andNot(placed);
        return (double) left.cardinality() / below(gate).cardinality();
    }

    private BitSet below(Gate gate) {
        return requireNonNull(below.get(gate));
    }
}
