package dev.npi.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A structure with its components numbered, in the order in which they are first met. It is immutable. */
final class Logic {
    /**
     * One component.
     *
     * @param name what it is shown as: {@code fan[2]} for the second of {@code 2 of 3 fan}
     * @param written the name in the structure, from which its type follows
     */
    record Component(String name, String written, Place place) {}

    final Block system;
    final List<Component> components;
    private final Map<String, Integer> byName = new HashMap<>();
    private final IdentityHashMap<Block, Integer> seen = new IdentityHashMap<>();
    private int entries;

    Logic(Block system) {
        this.system = system;
        List<Block> leaves = new ArrayList<>();
        visit(system, leaves);
        Map<String, Integer> copies = new HashMap<>();
        List<Component> all = new ArrayList<>();
        for (Block leaf : leaves) {
            String name = leaf.name;
            while (leaf.kind == Block.Kind.COPY && (name.equals(leaf.name) || byName.containsKey(name))) {
                name = leaf.name + "[" + copies.merge(leaf.name, 1, Integer::sum) + "]";
            }
            all.add(new Component(name, leaf.name, leaf.place));
        }
        components = List.copyOf(all);
    }

    /** Returns the number of the component that a block with no parts stands for. */
    int component(Block leaf) {
        return seen.getOrDefault(leaf, -1);
    }

    List<String> names(int[] numbers) {
        List<String> names = new ArrayList<>();
        for (int number : numbers) {
            names.add(components.get(number).name);
        }
        return List.copyOf(names);
    }

    private void visit(Block block, List<Block> leaves) {
        if (seen.containsKey(block)) {
            return;
        }
        int number = -1;
        if (block.parts.isEmpty()) {
            Integer known = block.kind == Block.Kind.NAME ? byName.putIfAbsent(block.name, leaves.size()) : null;
            number = known == null ? leaves.size() : known;
            if (known == null) {
                leaves.add(block);
                Limits.checkComponents(leaves.size(), block.place);
            }
        }
        seen.put(block, number);
        entries += Math.max(block.parts.size(), block.links.size() / 2);
        // A text has been counted as it was read, where one entry may stand for two here.
        Limits.checkEntries(entries / 2, block.place);
        for (Block part : block.parts) {
            visit(part, leaves);
        }
    }
}
