package dev.npi.systems;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The type of each component. Types are numbered in order of name. It is immutable. */
final class Typing {
    final List<String> names;
    private final int[] types;
    private final int[] sizes;
    private final int[] samples;

    Typing(List<String> byComponent) {
        names = List.copyOf(new TreeSet<>(byComponent));
        types = new int[byComponent.size()];
        sizes = new int[names.size()];
        samples = new int[names.size()];
        for (int component = 0; component < types.length; component++) {
            types[component] = Collections.binarySearch(names, byComponent.get(component));
            sizes[types[component]]++;
            samples[types[component]] = component;
        }
    }

    int count() {
        return sizes.length;
    }

    /** Returns the number of types that have several components. */
    int sharedCount() {
        return (int) Arrays.stream(sizes).filter(size -> size > 1).count();
    }

    int components() {
        return types.length;
    }

    int of(int component) {
        return types[component];
    }

    /** Returns a component of a type. */
    int oneOf(int type) {
        return samples[type];
    }

    int size(int type) {
        return sizes[type];
    }

    /** Says whether other components have the type of this one. */
    boolean isShared(int component) {
        return sizes[types[component]] > 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Typing that && names.equals(that.names) && Arrays.equals(types, that.types);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(types);
    }
}
