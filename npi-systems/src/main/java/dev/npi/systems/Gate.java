package dev.npi.systems;

import java.util.ArrayList;
import java.util.List;

/** A component, gate or network of a structure that is being made ready for a diagram. It is changed in place. */
final class Gate {
    /** The number of the component, or -1. */
    final int component;
    /** Empty unless it is a network. */
    final List<Link> links;

    List<Gate> parts;
    int needed;

    /** The gates that use it, each once for every use. */
    final List<Gate> users = new ArrayList<>();
    /** Whether all that is below it is used only through it, so that it can be worked out on its own. */
    boolean module;

    Gate(int component, int needed, List<Gate> parts, List<Link> links) {
        this.component = component;
        this.needed = needed;
        this.parts = parts;
        this.links = links;
        module = component >= 0;
    }

    static Gate of(boolean series, List<Gate> parts) {
        return new Gate(-1, series ? parts.size() : 1, parts, List.of());
    }

    boolean isNetwork() {
        return !links.isEmpty();
    }

    boolean isParallel() {
        return needed == 1;
    }

    boolean isSeries() {
        return needed > 1 && needed == parts.size();
    }

    boolean isLike(Gate other) {
        return (isSeries() && other.isSeries()) || (isParallel() && other.isParallel());
    }

    /** Changes the parts of a gate in series or in parallel, which stays so. */
    void setParts(List<Gate> others) {
        needed = isSeries() ? others.size() : 1;
        parts = others;
    }
}
