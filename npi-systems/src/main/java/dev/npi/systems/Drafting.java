package dev.npi.systems;

import java.util.Arrays;

/** Nodes that are known to differ, so that they need only be listed. A node may be filled in after it is added. */
final class Drafting implements Diagram.Draft {
    private final int most;
    private int[] table = new int[3 * 16];
    private int size = 2;

    Drafting(int most) {
        this.most = most;
    }

    int add() {
        if (size >= most) {
            throw Limits.tooMuchWork();
        }
        table = 3 * size < table.length ? table : Arrays.copyOf(table, 2 * table.length);
        return size++;
    }

    int set(int node, int variable, int ifFails, int ifWorks) {
        table[3 * node] = variable;
        table[3 * node + 1] = ifFails;
        table[3 * node + 2] = ifWorks;
        return node;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int variable(int node) {
        return table[3 * node];
    }

    @Override
    public int ifFails(int node) {
        return table[3 * node + 1];
    }

    @Override
    public int ifWorks(int node) {
        return table[3 * node + 2];
    }
}
