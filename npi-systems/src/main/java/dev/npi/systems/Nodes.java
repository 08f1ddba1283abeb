package dev.npi.systems;

import java.util.Arrays;

/**
 * The store in which binary decision diagrams are built (Bryant, 1986). A node asks whether a variable works, and leads
 * on to nodes of later variables. No two nodes are alike, and a node comes after those that it leads to.
 */
final class Nodes implements Diagram.Draft {
    static final int FAILS = 0;
    static final int WORKS = 1;

    private static final int FIRST_CAPACITY = 1 << 8;
    private static final int MOST_REMEMBERED = 1 << 18;

    /** Four numbers for each node: its variable, where failing and working lead, and the next node in its bucket. */
    private int[] table = new int[4 * FIRST_CAPACITY];

    private int[] buckets = new int[FIRST_CAPACITY];
    /** Three numbers for each result that is remembered: the two operands and the result. */
    private int[] results = new int[3 * FIRST_CAPACITY];

    private final int mostNodes;
    private int resultMask = FIRST_CAPACITY - 1;
    private int size = 2;
    private long stepsLeft;

    /** Starts a store that gives up, with {@link TooComplexException}, after so many steps or nodes. */
    Nodes(long steps, int mostNodes) {
        this.mostNodes = mostNodes;
        stepsLeft = steps;
        table[4 * FAILS] = Integer.MAX_VALUE;
        table[4 * WORKS] = Integer.MAX_VALUE;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int variable(int node) {
        return table[4 * node];
    }

    @Override
    public int ifFails(int node) {
        return table[4 * node + 1];
    }

    @Override
    public int ifWorks(int node) {
        return table[4 * node + 2];
    }

    void spend(long steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw Limits.tooMuchWork();
        }
    }

    /** Returns the one node with these parts. */
    int node(int variable, int ifFails, int ifWorks) {
        int bucket = hash(variable, ifFails, ifWorks) & (buckets.length - 1);
        for (int node = buckets[bucket]; node != 0; node = table[4 * node + 3]) {
            if (table[4 * node + 1] == ifFails && table[4 * node + 2] == ifWorks && table[4 * node] == variable) {
                return node;
            }
        }
        if (size == buckets.length) {
            grow();
            bucket = hash(variable, ifFails, ifWorks) & (buckets.length - 1);
        }
        table[4 * size] = variable;
        table[4 * size + 1] = ifFails;
        table[4 * size + 2] = ifWorks;
        table[4 * size + 3] = buckets[bucket];
        buckets[bucket] = size;
        return size++;
    }

    int and(int one, int other) {
        return join(one, other, FAILS);
    }

    int or(int one, int other) {
        return join(one, other, WORKS);
    }

    /** Returns what works as {@code ifWorks} or as {@code ifFails}, by a condition. The former must be no worse. */
    int choose(int condition, int ifFails, int ifWorks) {
        spend(1);
        if (ifFails == ifWorks) {
            return ifFails;
        }
        int variable = variable(condition);
        boolean simple = ifFails(condition) == FAILS && ifWorks(condition) == WORKS;
        return simple && variable < variable(ifFails) && variable < variable(ifWorks)
                ? node(variable, ifFails, ifWorks)
                : or(ifFails, and(condition, ifWorks));
    }

    /** Returns the result that was last remembered for two numbers, of which the first is not 0, or else -1. */
    int recall(int one, int other) {
        int slot = 3 * (hash(0, one, other) & resultMask);
        return results[slot] == one && results[slot + 1] == other ? results[slot + 2] : -1;
    }

    int remember(int one, int other, int result) {
        int slot = 3 * (hash(0, one, other) & resultMask);
        results[slot] = one;
        results[slot + 1] = other;
        results[slot + 2] = result;
        return result;
    }

    /** Joins two diagrams so that either of them settles the whole by ending in {@code decisive}. */
    private int join(int one, int other, int decisive) {
        int first = Math.min(one, other);
        int second = Math.max(one, other);
        if (first <= WORKS) {
            return first == decisive || second == decisive ? decisive : second;
        }
        if (first == second) {
            return first;
        }
        int key = 2 * first + decisive;
        int result = recall(key, second);
        if (result >= 0) {
            return result;
        }
        spend(1);
        int variable = Math.min(variable(first), variable(second));
        boolean firstAsks = variable(first) == variable;
        boolean secondAsks = variable(second) == variable;
        int failing = join(firstAsks ? ifFails(first) : first, secondAsks ? ifFails(second) : second, decisive);
        int working = join(firstAsks ? ifWorks(first) : first, secondAsks ? ifWorks(second) : second, decisive);
        return remember(key, second, failing == working ? failing : node(variable, failing, working));
    }

    private void grow() {
        if (size >= mostNodes) {
            throw Limits.tooMuchWork();
        }
        table = Arrays.copyOf(table, 8 * size);
        buckets = new int[2 * size];
        for (int node = 2; node < size; node++) {
            int bucket = hash(variable(node), ifFails(node), ifWorks(node)) & (buckets.length - 1);
            table[4 * node + 3] = buckets[bucket];
            buckets[bucket] = node;
        }
        if (size < MOST_REMEMBERED) {
            results = new int[6 * size];
            resultMask = 2 * size - 1;
        }
    }

    private static int hash(int one, int two, int three) {
        return (int) ((one * 0xD6E8FEB86659FD93L + two * 0x9E3779B97F4A7C15L + three * 0xC2B2AE3D27D4EB4FL) >>> 34);
    }
}
