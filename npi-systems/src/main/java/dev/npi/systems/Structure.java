package dev.npi.systems;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/**
 * When a system works, in terms of its components. One more working component never harms it.
 *
 * <pre>{@code
 * Structure feed = parallel(component("pump1"), component("pump2"));
 * Structure plant = series(feed, atLeast(2, 3, "fan"));
 * Structure same = Structure.parse("(pump1 or pump2) and 2 of 3 fan");
 * }</pre>
 *
 * <p>One name is one component, wherever it stands. Its type is the one that has its name, or else its name less a
 * final number, unless {@link #withType} says otherwise.
 *
 * <p>An instance is immutable and thread-safe. Its decision diagram is built when first needed, and that throws
 * {@link TooComplexException} if it would pass the work limit.
 */
public final class Structure {
    final Block block;
    final Supplier<Compiled> compiled;
    final Supplier<TypeRules> rules;
    private final boolean typed;
    private final boolean faultTree;

    Structure(Block block) {
        this(block, false);
    }

    private Structure(Block block, boolean faultTree) {
        this.block = block;
        this.faultTree = faultTree;
        compiled = new Once<>(() -> new Compiled(block));
        rules = new Once<>(() -> new TypeRules(compiled.get().logic));
        typed = false;
    }

    private Structure(Structure untyped, TypeRules rules) {
        block = untyped.block;
        faultTree = untyped.faultTree;
        compiled = untyped.compiled;
        this.rules = () -> rules;
        typed = true;
    }

    /** Returns the one component of a name. */
    public static Structure component(String name) {
        return new Structure(Block.name(name, Place.NOWHERE));
    }

    /** Returns what works while all its parts do. */
    public static Structure series(Structure... parts) {
        return atLeast(parts.length, parts);
    }

    /** Returns what works while any of its parts does. */
    public static Structure parallel(Structure... parts) {
        return atLeast(1, parts);
    }

    /** Returns what works while at least {@code needed} of its parts do. */
    public static Structure atLeast(int needed, Structure... parts) {
        return atLeast(needed, Arrays.asList(parts));
    }

    /** Returns what works while at least {@code needed} of its parts do: 1 in parallel, and all in series. */
    public static Structure atLeast(int needed, List<Structure> parts) {
        return new Structure(
                Block.gate(needed, parts.stream().map(Structure::asPart).toList(), Place.NOWHERE));
    }

    /** Returns a vote among {@code count} new components of a type, which are shown as {@code fan[1]} and so on. */
    public static Structure atLeast(int needed, int count, String type) {
        return new Structure(Block.gate(needed, Block.copies(count, type, Place.NOWHERE), Place.NOWHERE));
    }

    /** Returns a builder for what works while working parts join its way in to its way out. */
    public static Network network() {
        return new Network();
    }

    /** Like {@link #parse(String, String)}, for a text that has no name. */
    public static Structure parse(String text) {
        return parse(text, "The structure");
    }

    /**
     * Reads a block diagram as the manual describes it or, if the text starts with {@code <}, an Open-PSA fault tree.
     *
     * @param source what a refusal calls the text, such as the name of its file
     * @throws IllegalArgumentException naming the line and the column, if it cannot be read or is past a limit of size
     */
    public static Structure parse(String text, String source) {
        String plain = text.startsWith("\uFEFF") ? text.substring(1) : text;
        boolean xml = plain.stripLeading().startsWith("<");
        var structure = new Structure(
                xml ? FaultTreeParser.parse(plain, source) : BlockDiagramParser.parse(plain, source), xml);
        // The components are counted now, so that too many are refused before any data are read.
        structure.components();
        return structure;
    }

    /**
     * Returns this system with a type for some components. It can no longer be a part of another.
     *
     * @param components their names, in which {@code *} stands for anything. Each must fit some component
     */
    public Structure withType(String type, Collection<String> components) {
        return new Structure(this, rules.get().with(type, components));
    }

    /** Returns the names of the components, in the order in which they first stand in the structure. */
    public List<String> components() {
        return compiled.get().logic.components.stream()
                .map(Logic.Component::name)
                .toList();
    }

    /** Returns the components whose failure alone stops the system. */
    public List<String> singlePointsOfFailure() {
        return compiled.get().singlePoints();
    }

    /** Returns the components that never make a difference, which is mostly a slip in the structure. */
    public List<String> irrelevantComponents() {
        return compiled.get().irrelevant();
    }

    /**
     * Works out the minimal cut sets.
     *
     * @throws TooComplexException if they pass the work limit, which they may where the survival does not
     */
    public CutSets cutSets() {
        return compiled.get().cutSets.get();
    }

    /** Says whether this was read from a fault tree, whose own probabilities are not used. */
    public boolean isFaultTree() {
        return faultTree;
    }

    Block asPart() {
        if (typed) {
            throw new IllegalArgumentException(
                    "Types are given to a whole system. Join the parts, then call withType.");
        }
        return block;
    }
}
