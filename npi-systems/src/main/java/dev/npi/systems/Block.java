package dev.npi.systems;

import static dev.npi.systems.Place.quoted;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A part of a structure as it was written. Blocks may be shared, so they are compared by identity. */
final class Block {
    enum Kind {
        /** The one component of its name. Until {@link Definitions} has been through, it may name a block. */
        NAME,
        /** A component of its own, of the type that its name gives. */
        COPY,
        /** Works while enough of its parts do. */
        GATE,
        /** Works while its working parts join the two ends. */
        NETWORK
    }

    final Kind kind;
    final String name;
    final int needed;
    final List<Block> parts;
    final List<Link> links;
    final Place place;
    final int depth;

    private Block(Kind kind, String name, int needed, List<Block> parts, List<Link> links, Place place) {
        this.kind = kind;
        this.name = name;
        this.needed = needed;
        this.parts = List.copyOf(parts);
        this.links = List.copyOf(links);
        this.place = place;
        int deepest = -1;
        for (Block part : parts) {
            deepest = Math.max(deepest, part.depth);
        }
        depth = deepest + 1;
        Limits.checkNesting(depth, place);
    }

    static Block name(String name, Place place) {
        return leaf(Kind.NAME, name, place);
    }

    static List<Block> copies(int count, String name, Place place) {
        Limits.checkComponents(count, place);
        List<Block> copies = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            copies.add(leaf(Kind.COPY, name, place));
        }
        return copies;
    }

    static Block gate(int needed, List<Block> parts, Place place) {
        if (parts.isEmpty() || needed < 1) {
            throw place.refusal("A gate must have a part, and need at least 1, or it would always work.");
        }
        if (needed > parts.size()) {
            throw place.refusal("This needs " + needed + " of only " + parts.size() + ", so it would never work.");
        }
        Set<String> names = new HashSet<>();
        for (Block part : parts) {
            if (part.kind == Kind.NAME && !names.add(part.name)) {
                throw part.place.refusal(quoted(part.name) + " stands twice in one gate, and one name is one"
                        + " component. For two of a type, number them: " + quoted(part.name + "1") + " and "
                        + quoted(part.name + "2") + ".");
            }
        }
        return new Block(Kind.GATE, "", needed, parts, List.of(), place);
    }

    static Block network(List<Block> parts, List<Link> links, Place place) {
        if (Link.distances(parts.size(), links)[Link.OUT] == Link.UNREACHED) {
            throw place.refusal("This network never works, as no path leads from in to out. Add the missing link.");
        }
        return new Block(Kind.NETWORK, "", 0, parts, links, place);
    }

    Block withParts(List<Block> others) {
        return new Block(kind, name, needed, others, links, place);
    }

    private static Block leaf(Kind kind, String name, Place place) {
        if (name.isBlank()) {
            throw place.refusal("A name cannot be blank.");
        }
        return new Block(kind, name, 0, List.of(), List.of(), place);
    }
}
