package dev.npi.systems;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Puts the parts of a network in an order in which few at a time border on those that came before. */
final class NetworkOrder {
    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final int[] distances;
    /** For each point, its neighbours that are neither taken nor on the border. */
    private final int[] unmet;

    private final boolean[] met;
    private final Set<Integer> border = new LinkedHashSet<>();

    private NetworkOrder(int parts, List<Link> links) {
        distances = Link.distances(parts, links);
        unmet = new int[distances.length];
        met = new boolean[distances.length];
        for (List<Link> touching : Link.byPoint(parts, links)) {
            int point = neighbours.size();
            Set<Integer> others = new LinkedHashSet<>();
            touching.forEach(link -> others.add(link.other(point)));
            others.removeAll(List.of(Link.IN, Link.OUT));
            unmet[point] = others.size();
            neighbours.add(others);
        }
    }

    /** Returns the network with its parts in that order. */
    static Gate arranged(List<Gate> parts, List<Link> links) {
        var order = new NetworkOrder(parts.size(), links);
        int[] renumbered = new int[Link.FIRST_PART + parts.size()];
        renumbered[Link.OUT] = Link.OUT;
        List<Gate> arranged = new ArrayList<>();
        while (arranged.size() < parts.size()) {
            int point = order.take();
            renumbered[point] = Link.FIRST_PART + arranged.size();
            arranged.add(parts.get(point - Link.FIRST_PART));
        }
        List<Link> moved = new ArrayList<>();
        links.forEach(link -> moved.add(new Link(renumbered[link.from()], renumbered[link.to()])));
        return new Gate(-1, 0, arranged, moved);
    }

    /** Takes the point on the border that widens it least, and of those the nearest to the way in. */
    private int take() {
        if (border.isEmpty()) {
            int start = -1;
            for (int point = Link.FIRST_PART; point < met.length; point++) {
                if (!met[point] && (start < 0 || rank(distances, unmet, point) < rank(distances, unmet, start))) {
                    start = point;
                }
            }
            meet(start);
        }
        int best = -1;
        for (int point : border) {
            if (best < 0 || rank(unmet, distances, point) < rank(unmet, distances, best)) {
                best = point;
            }
        }
        border.remove(best);
        neighbours.get(best).forEach(this::meet);
        return best;
    }

    private static long rank(int[] first, int[] second, int point) {
        return (long) first[point] << Integer.SIZE | second[point];
    }

    private void meet(int point) {
        if (!met[point]) {
            met[point] = true;
            border.add(point);
            neighbours.get(point).forEach(other -> unmet[other]--);
        }
    }
}
