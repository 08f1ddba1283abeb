package dev.npi.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the parts and the links of a network. */
final class Wiring {
    private final List<Block> parts = new ArrayList<>();
    private final Map<Object, Integer> points = new HashMap<>();
    private final Set<Link> links = new LinkedHashSet<>();

    /** Returns the point at which a part stands, which is the same each time that it is named. */
    int point(Block part) {
        Integer known =
                points.putIfAbsent(part.kind == Block.Kind.NAME ? part.name : part, Link.FIRST_PART + parts.size());
        if (known != null) {
            return known;
        }
        parts.add(part);
        Limits.checkComponents(parts.size(), part.place);
        return Link.FIRST_PART + parts.size() - 1;
    }

    void join(int from, int to, boolean bothWays, Place place) {
        if (from == to) {
            throw place.refusal("This link joins a point to itself. One name is one component: number two of a type.");
        }
        if (from < Link.FIRST_PART && to < Link.FIRST_PART) {
            throw place.refusal("This link joins in and out directly. Put a component between them.");
        }
        if (!bothWays && !canCarry(from, to)) {
            throw place.refusal("This arrow leads back to in or away from out, so it carries nothing. Reverse it.");
        }
        if (canCarry(from, to)) {
            links.add(new Link(from, to));
        }
        if (bothWays && canCarry(to, from)) {
            links.add(new Link(to, from));
        }
    }

    Block toBlock(Place place) {
        return Block.network(parts, List.copyOf(links), place);
    }

    private static boolean canCarry(int from, int to) {
        return from != Link.OUT && to != Link.IN;
    }
}
