package dev.npi.systems;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The survival signature of Coolen and Coolen-Maturi (2012): the chance that a system works, given only how many
 * components of each type do. It needs no data. An instance is immutable.
 */
public final class Signature {
    private static final int MOST_ROWS = 1_000_000;
    private static final int ROWS_OF_OVERHEAD = 16;
    private static final long MOST_HELD = 5_000_000;
    private static final long MOST_STEPS = 500_000_000;

    private final Typing typing;
    /** How far apart the rows lie that differ by one working component of each type. */
    private final int[] strides;

    private final double[] chances;

    /** Takes a diagram from {@link #flatten}. */
    Signature(Diagram flat, Typing typing) {
        this.typing = typing;
        strides = new int[typing.count()];
        int rows = 1;
        for (int type = strides.length - 1; type >= 0; type--) {
            strides[type] = rows;
            rows *= typing.size(type) + 1;
        }
        chances = sweep(flat, rows);
    }

    /** Returns a diagram with no inner module, unless its signature would pass a limit. That is quick to tell. */
    static Diagram flatten(Diagram diagram, Typing typing) {
        double rows = 1;
        for (int type = 0; type < typing.count(); type++) {
            rows *= typing.size(type) + 1;
        }
        if (rows > MOST_ROWS) {
            throw new TooComplexException("The signature would have more than " + Words.count(MOST_ROWS)
                    + " rows, as the system has so many types and components. The other tables do not need it.");
        }
        Diagram flat = Inlining.of(diagram, module -> true);
        var met = new BitSet();
        long width = 1;
        double steps = 0;
        for (int variable = 0; variable < flat.variableCount(); variable++) {
            steps += flat.component(variable) < 0 ? 0 : width * rows;
            for (int node = flat.start(variable); node < flat.end(variable); node++) {
                width += (met.get(flat.ifFails[node]) ? 0 : 1) + (met.get(flat.ifWorks[node]) ? 0 : 1) - 1;
                met.set(flat.ifFails[node]);
                met.set(flat.ifWorks[node]);
            }
            if (steps > MOST_STEPS || width * (rows + ROWS_OF_OVERHEAD) > MOST_HELD) {
                throw new TooComplexException(
                        "The signature of this system is past the work limit. The other tables do not need it.");
            }
        }
        return flat;
    }

    /** Returns the types, in order of name. */
    public List<String> types() {
        return typing.names;
    }

    /** Returns every list of how many components of each of the {@link #types} may work, in rising order. */
    public Stream<List<Integer>> states() {
        return IntStream.range(0, chances.length)
                .mapToObj(row -> IntStream.range(0, strides.length)
                        .mapToObj(type -> working(row, type))
                        .toList());
    }

    /** Returns the chance that the system works when so many components of each of the {@link #types} do. */
    public double at(List<Integer> working) {
        checkArgument(working.size() == strides.length, "Give one number for each of the types %s.", types());
        int row = 0;
        for (int type = 0; type < strides.length; type++) {
            int count = working.get(type);
            checkArgument(
                    0 <= count && count <= typing.size(type),
                    "From 0 to %s components of the type %s can work, but not %s.",
                    typing.size(type),
                    types().get(type),
                    count);
            row += count * strides[type];
        }
        return chances[row];
    }

    private int working(int row, int type) {
        return row / strides[type] % (typing.size(type) + 1);
    }

    /**
     * Takes the components in turn. For each node and each row, it holds the share that leads to that node, of the ways
     * in which so many of those taken can work. Shares stay in range where the numbers of ways would not.
     */
    private double[] sweep(Diagram diagram, int rows) {
        Map<Integer, double[]> shares = new HashMap<>(Map.of(diagram.roots[0], new double[rows]));
        shares.values().forEach(start -> start[0] = 1);
        int[] taken = new int[strides.length];
        for (int variable = 0; variable < diagram.variableCount(); variable++) {
            if (diagram.component(variable) < 0) {
                continue;
            }
            int type = typing.of(diagram.component(variable));
            Map<Integer, double[]> next = new HashMap<>();
            List<Integer> nodes = new ArrayList<>(shares.keySet());
            nodes.sort(null);
            for (int node : nodes) {
                boolean asked = diagram.start(variable) <= node && node < diagram.end(variable);
                spread(
                        requireNonNull(shares.remove(node)),
                        next.computeIfAbsent(asked ? diagram.ifFails[node] : node, key -> new double[rows]),
                        next.computeIfAbsent(asked ? diagram.ifWorks[node] : node, key -> new double[rows]),
                        type,
                        taken[type]);
            }
            taken[type]++;
            shares = next;
        }
        double[] works = requireNonNull(shares.get(Nodes.WORKS));
        double[] fails = requireNonNull(shares.get(Nodes.FAILS));
        Arrays.setAll(works, row -> works[row] / (works[row] + fails[row]));
        return works;
    }

    private void spread(double[] from, double[] failing, double[] working, int type, int taken) {
        for (int row = 0; row < from.length; row++) {
            if (from[row] > 0) {
                int count = working(row, type);
                failing[row] += from[row] * (taken + 1 - count) / (taken + 1);
                working[row + strides[type]] += from[row] * (count + 1) / (taken + 1);
            }
        }
    }
}
