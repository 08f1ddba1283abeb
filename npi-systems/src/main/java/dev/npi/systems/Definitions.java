package dev.npi.systems;

import static dev.npi.systems.Place.quoted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The named blocks of a text, in any order. It puts each where its name is used, and finds which is the system. */
final class Definitions {
    private record Definition(String shown, Block block, Place place) {}

    private final String noun;
    private final Map<String, Definition> named = new LinkedHashMap<>();
    private final List<Definition> unnamed = new ArrayList<>();
    private final Map<String, Block> resolved = new HashMap<>();
    private final Set<String> open = new LinkedHashSet<>();
    private final Set<String> used = new HashSet<>();

    /** Starts with none. Refusals call a definition by the noun: "block" or "gate". */
    Definitions(String noun) {
        this.noun = noun;
    }

    void define(String name, Block block, Place place) {
        Definition earlier = named.putIfAbsent(name, new Definition(quoted(name), block, place));
        if (earlier != null) {
            throw place.refusal("The " + noun + " " + quoted(name) + " is defined on line " + earlier.place.line()
                    + " already. Rename one of the two.");
        }
    }

    void addUnnamed(Block block, Place place) {
        unnamed.add(new Definition("the " + noun + " with no name", block, place));
    }

    boolean defines(String name) {
        return named.containsKey(name);
    }

    /** Returns the one block that no other uses, with no name of a block left in it. There must be some block. */
    Block system() {
        List<Definition> tops = new ArrayList<>();
        for (Definition top : unnamed) {
            tops.add(new Definition(top.shown, resolve(top.block, 0), top.place));
        }
        named.forEach((name, definition) -> resolve(name, definition, definition.place, 0));
        named.forEach((name, definition) -> {
            if (!used.contains(name)) {
                tops.add(new Definition(
                        definition.shown, resolve(name, definition, definition.place, 0), definition.place));
            }
        });
        if (tops.size() > 1) {
            throw tops.get(1)
                    .place
                    .refusal("No other " + noun + " uses " + tops.get(1).shown + ", nor " + tops.get(0).shown
                            + " on line " + tops.get(0).place.line()
                            + ", so either could be the system. Join them in one "
                            + noun + ", or remove one, or check how their names are spelt.");
        }
        return tops.get(0).block;
    }

    private Block resolve(String name, Definition definition, Place use, int depth) {
        Block block = resolved.get(name);
        if (block == null) {
            if (!open.add(name)) {
                List<String> circle =
                        open.stream().dropWhile(other -> !other.equals(name)).toList();
                throw use.refusal("The " + noun + " " + quoted(name) + " uses itself"
                        + (circle.size() > 1 ? ", by way of " + quoted(circle.get(circle.size() - 1)) : "")
                        + ". Break the circle, or give the " + noun + " a name that no component has.");
            }
            block = resolve(definition.block, depth);
            open.remove(name);
            resolved.put(name, block);
        }
        return block;
    }

    private Block resolve(Block block, int depth) {
        Limits.checkNesting(depth, block.place);
        if (block.parts.isEmpty()) {
            Definition definition = named.get(block.name);
            if (definition == null) {
                return block;
            }
            if (block.kind == Block.Kind.COPY) {
                throw block.place.refusal(quoted(block.name) + " is a block, and only components can be copied."
                        + " Define each copy with components of its own, and list them: 2 of (a, b, c).");
            }
            used.add(block.name);
            return resolve(block.name, definition, block.place, definition.block.parts.isEmpty() ? depth + 1 : depth);
        }
        List<Block> parts = new ArrayList<>();
        for (Block part : block.parts) {
            parts.add(resolve(part, depth + 1));
        }
        return block.withParts(parts);
    }
}
