package dev.npi.systems;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/** A one-way link between two points of a network. Its two ends come first among the points, and then its parts. */
record Link(int from, int to) {
    static final int IN = 0;
    static final int OUT = 1;
    static final int FIRST_PART = 2;
    static final int UNREACHED = Integer.MAX_VALUE;

    /** Returns the fewest links that lead from {@link #IN} to each point. */
    static int[] distances(int parts, List<Link> links) {
        List<List<Link>> touching = byPoint(parts, links);
        int[] distances = new int[FIRST_PART + parts];
        Arrays.fill(distances, UNREACHED);
        distances[IN] = 0;
        Queue<Integer> reached = new ArrayDeque<>(List.of(IN));
        while (!reached.isEmpty()) {
            int point = reached.remove();
            for (Link link : touching.get(point)) {
                if (distances[link.to] == UNREACHED && point != OUT) {
                    distances[link.to] = distances[point] + 1;
                    reached.add(link.to);
                }
            }
        }
        return distances;
    }

    /** Returns the links that start or end at each point. */
    static List<List<Link>> byPoint(int parts, List<Link> links) {
        List<List<Link>> touching = new ArrayList<>();
        for (int point = 0; point < FIRST_PART + parts; point++) {
            touching.add(new ArrayList<>());
        }
        for (Link link : links) {
            touching.get(link.from).add(link);
            touching.get(link.to).add(link);
        }
        return touching;
    }

    int other(int point) {
        return point == from ? to : from;
    }
}
