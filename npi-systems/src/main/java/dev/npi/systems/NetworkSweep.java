package dev.npi.systems;

import static dev.npi.systems.Link.IN;
import static dev.npi.systems.Link.OUT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Builds the diagram of a network by deciding its parts in turn. A failed part goes with its links, and a working one
 * leaves direct links in its place. Decisions that leave the same links have the same future, and so are one node.
 */
final class NetworkSweep {
    /** So many links may be held for one part's turn. */
    private static final int MOST_LINKS = 4_000_000;

    private static final int POINT_BITS = 16;
    private static final int TO = (1 << POINT_BITS) - 1;
    private static final int CUT = -1;
    private static final int JOINED = -2;

    private final Nodes nodes;
    private final List<List<Link>> touching;
    /** These hold the current stamp for the points that are linked straight from the way in, or to the way out. */
    private final int[] fed;

    private final int[] drained;
    private int stamp;
    private int[] links = new int[64];
    private int size;

    private NetworkSweep(Nodes nodes, int parts, List<Link> all) {
        this.nodes = nodes;
        touching = Link.byPoint(parts, all);
        fed = new int[touching.size()];
        drained = new int[touching.size()];
    }

    /** Returns the diagram of a network, given that of each part. */
    static int diagram(Nodes nodes, int[] parts, List<Link> links) {
        List<int[]> turns = new NetworkSweep(nodes, parts.length, links).turns();
        int[] later = {};
        for (int part = parts.length - 1; part >= 0; part--) {
            int[] outcomes = turns.get(part);
            int[] now = new int[outcomes.length / 2];
            for (int state = 0; state < now.length; state++) {
                now[state] = nodes.choose(
                        parts[part], node(outcomes[2 * state], later), node(outcomes[2 * state + 1], later));
            }
            later = now;
        }
        return later[0];
    }

    private static int node(int outcome, int[] later) {
        return outcome == CUT ? Nodes.FAILS : outcome == JOINED ? Nodes.WORKS : later[outcome];
    }

    /** Returns, for each part and each state before it, the state after it fails and that after it works. */
    private List<int[]> turns() {
        touching.get(IN).forEach(link -> add(link.from(), link.to()));
        touching.get(OUT).forEach(link -> add(link.from(), link.to()));
        var states = new Numbering();
        settle(states);
        List<int[]> turns = new ArrayList<>();
        for (int point = Link.FIRST_PART; point < touching.size(); point++) {
            var next = new Numbering();
            int[] outcomes = new int[2 * states.size()];
            for (int state = 0; state < states.size(); state++) {
                int[] before = states.get(state);
                outcomes[2 * state] = decide(before, point, false, next);
                outcomes[2 * state + 1] = decide(before, point, true, next);
                if (next.volume() > MOST_LINKS) {
                    throw Limits.tooMuchWork();
                }
            }
            turns.add(outcomes);
            states = next;
        }
        return turns;
    }

    private int decide(int[] before, int point, boolean works, Numbering next) {
        List<Link> own = touching.get(point);
        int[] sources = new int[before.length + own.size()];
        int[] targets = new int[sources.length];
        int sourceCount = 0;
        int targetCount = 0;
        size = 0;
        for (int i = 0; i < sources.length; i++) {
            int from = i < before.length
                    ? before[i] >>> POINT_BITS
                    : own.get(i - before.length).from();
            int to = i < before.length
                    ? before[i] & TO
                    : own.get(i - before.length).to();
            if (i >= before.length && Math.min(from, to) < point) {
                continue;
            }
            if (to == point) {
                sources[sourceCount++] = from;
            } else if (from == point) {
                targets[targetCount++] = to;
            } else {
                add(from, to);
            }
        }
        nodes.spend(4 + (sources.length + (long) sourceCount * targetCount) / 4);
        if ((long) sourceCount * targetCount > MOST_LINKS) {
            throw Limits.tooMuchWork();
        }
        for (int i = 0; works && i < sourceCount; i++) {
            for (int j = 0; j < targetCount; j++) {
                add(sources[i], targets[j]);
            }
        }
        return settle(next);
    }

    /** Drops the links that a shorter way makes needless, and returns the number of the state that is left. */
    private int settle(Numbering states) {
        stamp++;
        boolean anyFed = false;
        boolean anyDrained = false;
        for (int i = 0; i < size; i++) {
            if (links[i] >>> POINT_BITS == IN) {
                fed[links[i] & TO] = stamp;
                anyFed = true;
            }
            if ((links[i] & TO) == OUT) {
                drained[links[i] >>> POINT_BITS] = stamp;
                anyDrained = true;
            }
        }
        if (fed[OUT] == stamp || !anyFed || !anyDrained) {
            return fed[OUT] == stamp ? JOINED : CUT;
        }
        Arrays.sort(links, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int from = links[i] >>> POINT_BITS;
            int to = links[i] & TO;
            boolean needless = (from != IN && fed[to] == stamp) || (to != OUT && drained[from] == stamp);
            if (!needless && (kept == 0 || links[kept - 1] != links[i])) {
                links[kept++] = links[i];
            }
        }
        return states.numberOf(links, kept);
    }

    private void add(int from, int to) {
        if (from != to) {
            links = size < links.length ? links : Arrays.copyOf(links, 2 * size);
            links[size++] = from << POINT_BITS | to;
        }
    }
}
