package dev.npi.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The random hazards of some windows, which share the failures that they overlap in.
 *
 * <p>Each observed failure has one unit exponential, and adds that over its rate to the hazard of every window that it
 * lies in. The slots are cut into pieces wherever a window starts or ends, and a piece is drawn whole, from the beta
 * distribution with its two moments. That is exact for a piece of one run of rates.
 */
final class HazardPath {
    /** Up to so many slots, each is a piece of its own, so that nothing is approximated. */
    private static final int FEW_SLOTS = 256;
    /** No unit outlasts this hazard, and an infinite one would spoil the later sums. */
    private static final double FATAL = 100;

    /** The slot at which each piece starts, and then the end of the last. */
    private final int[] cuts;
    /** The shapes of each piece. Those of one rate are 1 and that rate. A first shape of 0 is no hazard. */
    private final double[] failing;

    private final double[] lasting;

    /** Each window's first piece, and the piece after its last. */
    private final int[] from;

    private final int[] to;
    /** One over each window's own first and last rate, or 0. */
    private final double[] firstWeights;

    private final double[] lastWeights;

    HazardPath(List<Stretch> windows) {
        cuts = cuts(windows);
        from = windows.stream().mapToInt(window -> piece(window.from())).toArray();
        to = windows.stream().mapToInt(window -> piece(window.to())).toArray();
        firstWeights = windows.stream()
                .mapToDouble(window -> weight(window.firstRate()))
                .toArray();
        lastWeights = windows.stream()
                .mapToDouble(window -> weight(window.lastRate()))
                .toArray();
        failing = new double[Math.max(0, cuts.length - 1)];
        lasting = new double[failing.length];
        for (int piece = 0; piece < failing.length; piece++) {
            shape(piece, windows.get(0).slots());
        }
    }

    /** Returns room for one draw at a time. */
    Draw newDraw() {
        return new Draw();
    }

    /** One draw of all the hazards. It is for one thread. */
    final class Draw {
        /** The hazard before each piece. */
        private final double[] sums = new double[cuts.length];
        /** The exponential of each piece of one rate, at the index after that of the piece. */
        private final double[] exponentials = new double[cuts.length + 1];

        void redraw(Variates random) {
            for (int piece = 0; piece < failing.length; piece++) {
                double hazard = 0;
                if (failing[piece] == 1) {
                    exponentials[piece + 1] = random.exponential();
                    hazard = exponentials[piece + 1] / lasting[piece];
                } else if (failing[piece] > 0) {
                    hazard = random.hazard(failing[piece], lasting[piece]);
                }
                sums[piece + 1] = sums[piece] + Math.min(hazard, FATAL);
            }
        }

        double of(int window) {
            return exponentials[from[window]] * firstWeights[window]
                    + (sums[to[window]] - sums[from[window]])
                    + exponentials[to[window] + 1] * lastWeights[window];
        }
    }

    /** A slot whose exponential some window takes at a rate of its own is a piece by itself. */
    private static int[] cuts(List<Stretch> windows) {
        int[] needed = windows.stream()
                .flatMapToInt(window -> IntStream.of(
                        window.from() - (window.firstRate() == Stretch.NONE ? 0 : 1),
                        window.from(),
                        window.to(),
                        window.to() + (window.lastRate() == Stretch.NONE ? 0 : 1)))
                .sorted()
                .distinct()
                .toArray();
        return needed.length == 0 || needed[needed.length - 1] - needed[0] > FEW_SLOTS
                ? needed
                : IntStream.rangeClosed(needed[0], needed[needed.length - 1]).toArray();
    }

    private int piece(int slot) {
        return Arrays.binarySearch(cuts, slot);
    }

    private static double weight(long rate) {
        return rate == Stretch.NONE ? 0 : 1.0 / rate;
    }

    private void shape(int piece, Slots slots) {
        if (cuts[piece] % 2 == 0 && cuts[piece + 1] == cuts[piece] + 1) {
            // A window that has a rate of 0 is never drawn, so any other rate will do in its place.
            failing[piece] = 1;
            lasting[piece] = (double) Math.max(1, slots.firstRate(cuts[piece]));
        } else {
            BetaBinomial matched = BetaBinomial.of(1, slots.share(cuts[piece], cuts[piece + 1]));
            failing[piece] = matched.failing();
            lasting[piece] = matched.lasting();
        }
    }
}
