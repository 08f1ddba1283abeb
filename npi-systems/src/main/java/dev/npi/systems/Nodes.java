package dev.npi.systems;

import java.util.Arrays;

/**
 * The store in which binary decision diagrams are built (Bryant, 1986). A node asks whether a variable works, and leads
 * on to nodes of later variables. No two nodes are alike, and a node comes after those that it leads to.
 */
final class Nodes implements Diagram.Draft {
    static final int FAILS = 0;
    static final int WORKS = 1;
    /** The two ends of a diagram that stands for a family of sets (Minato, 1993). */
    static final int NO_SETS = 0;

    static final int EMPTY_SET = 1;

    private static final int AND = 0;
    private static final int OR = 1;
    private static final int LESS = 2;
    private static final int FIRST_CAPACITY = 1 << 8;
    private static final int MOST_REMEMBERED = 1 << 18;

    /** Four numbers for each node: its variable, where failing and working lead, and the next node in its bucket. */
    private int[] table = new int[4 * FIRST_CAPACITY];

    private int[] buckets = new int[FIRST_CAPACITY];
    /** Three numbers for each result that is remembered: an operand with the operation, the other, and the result. */
    private int[] results = new int[3 * FIRST_CAPACITY];

    /** Four numbers for each step under way: its operands, its variable, and its result for failing once it has one. */
    private int[] stack = new int[4 * 16];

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
        return apply(AND, one, other);
    }

    int or(int one, int other) {
        return apply(OR, one, other);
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

    /** Returns the family of sets that have a variable, with the rest from one family, or are in another. */
    int family(int variable, int with, int without) {
        return with == NO_SETS ? without : node(variable, with, without);
    }

    /** Returns the sets of one family that another does not have. */
    int less(int kept, int dropped) {
        return apply(LESS, kept, dropped);
    }

    /** Combines two diagrams branch by branch. It has a stack of its own, as a thread's is too short for the longest. */
    private int apply(int operation, int first, int second) {
        int one = first;
        int other = second;
        int top = 0;
        while (true) {
            if (operation != LESS && one > other) {
                int lesser = other;
                other = one;
                one = lesser;
            }
            int result = known(operation, one, other);
            if (result < 0) {
                spend(1);
                stack = top < stack.length ? stack : Arrays.copyOf(stack, 2 * top);
                int variable = Math.min(variable(one), variable(other));
                stack[top++] = one;
                stack[top++] = other;
                stack[top++] = variable;
                stack[top++] = -1;
                one = variable(one) == variable ? ifFails(one) : operation == LESS ? NO_SETS : one;
                other = variable(other) == variable ? ifFails(other) : operation == LESS ? NO_SETS : other;
                continue;
            }
            for (; top > 0 && stack[top - 1] >= 0; top -= 4) {
                int variable = stack[top - 2];
                int failing = stack[top - 1];
                if (operation == LESS) {
                    result = family(variable, failing, result);
                } else if (failing != result) {
                    result = node(variable, failing, result);
                }
                remember(4 * stack[top - 4] + operation, stack[top - 3], result);
            }
            if (top == 0) {
                return result;
            }
            stack[top - 1] = result;
            one = variable(stack[top - 4]) == stack[top - 2] ? ifWorks(stack[top - 4]) : stack[top - 4];
            other = variable(stack[top - 3]) == stack[top - 2] ? ifWorks(stack[top - 3]) : stack[top - 3];
        }
    }

    /** Returns a result that is plain or remembered, or else -1. For "and" and "or", the lesser node comes first. */
    private int known(int operation, int one, int other) {
        if (one == other) {
            return operation == LESS ? NO_SETS : one;
        }
        if (operation == LESS && (one == NO_SETS || other == NO_SETS)) {
            return one;
        }
        if (operation != LESS && one <= WORKS) {
            return one == (operation == AND ? FAILS : WORKS) ? one : other;
        }
        int slot = 3 * (hash(0, 4 * one + operation, other) & resultMask);
        return results[slot] == 4 * one + operation && results[slot + 1] == other ? results[slot + 2] : -1;
    }

    private void remember(int key, int other, int result) {
        int slot = 3 * (hash(0, key, other) & resultMask);
        results[slot] = key;
        results[slot + 1] = other;
        results[slot + 2] = result;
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
