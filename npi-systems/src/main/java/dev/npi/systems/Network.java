package dev.npi.systems;

/**
 * Builds a structure that works while working parts join its way in to its way out. The links never fail. A builder is
 * for one thread.
 *
 * <pre>{@code
 * Structure bridge = Structure.network()
 *         .path(a1, a2)
 *         .path(b1, b2)
 *         .link(a1, c, b2)
 *         .build();
 * }</pre>
 */
public final class Network {
    private final Wiring wiring = new Wiring();

    Network() {}

    /** Adds a path from the way in, through some parts, to the way out. The parts are linked both ways. */
    public Network path(Structure... parts) {
        if (parts.length == 0) {
            throw new IllegalArgumentException("A path needs at least one part.");
        }
        return in(parts[0]).link(parts).out(parts[parts.length - 1]);
    }

    /** Links the way in to a part. */
    public Network in(Structure part) {
        wiring.join(Link.IN, wiring.point(part.asPart()), false, Place.NOWHERE);
        return this;
    }

    /** Links a part to the way out. */
    public Network out(Structure part) {
        wiring.join(wiring.point(part.asPart()), Link.OUT, false, Place.NOWHERE);
        return this;
    }

    /** Links each part to the next, both ways. */
    public Network link(Structure... parts) {
        return chain(parts, true);
    }

    /** Links each part to the next, in that direction only. */
    public Network oneWay(Structure... parts) {
        return chain(parts, false);
    }

    /** Returns the network, which must work when all its parts do. */
    public Structure build() {
        return new Structure(wiring.toBlock(Place.NOWHERE));
    }

    private Network chain(Structure[] parts, boolean bothWays) {
        int from = -1;
        for (Structure part : parts) {
            int to = wiring.point(part.asPart());
            if (from >= 0) {
                wiring.join(from, to, bothWays, Place.NOWHERE);
            }
            from = to;
        }
        return this;
    }
}
