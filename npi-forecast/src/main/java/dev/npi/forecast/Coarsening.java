package dev.npi.forecast;

import java.util.stream.IntStream;

/**
 * Puts neighbouring windows into groups, if there are too many to simulate.
 *
 * <p>What a group adds to the width of the answer is about its units, times how far the chance of failing moves from
 * its first window to its last. All groups get the same allowance for that, and the least that is enough.
 */
final class Coarsening {
    private static final double LEAST_ALLOWANCE = 1e-18;
    private static final double MOST_ALLOWANCE = 1e27;
    private static final double CLOSE_ENOUGH = 1.05;

    private final Windows windows;
    /** How far the chance of failing moves from the previous window to each. */
    private final double[] moves;

    private Coarsening(Timeline timeline, Windows windows) {
        this.windows = windows;
        double[] starts = windows.starts;
        double[] ends = windows.ends;
        moves = new double[windows.size];
        double previous = timeline.pessimistic(starts[0], ends[0]).chance();
        for (int i = 1; i < moves.length; i++) {
            double worst = timeline.pessimistic(starts[i], ends[i]).chance();
            // Failures that are left behind and failures that are gained widen a group even if they cancel.
            moves[i] = Math.abs(worst - previous)
                    + timeline.optimistic(starts[i - 1], starts[i]).chance()
                    + timeline.optimistic(ends[i - 1], ends[i]).chance();
            previous = worst;
        }
    }

    /** Returns the index of the last window of each group. */
    static int[] lastOfEachGroup(Timeline timeline, Windows windows, int maxGroups) {
        if (windows.size <= maxGroups) {
            return IntStream.range(0, windows.size).toArray();
        }
        var coarsening = new Coarsening(timeline, windows);
        double tooLittle = LEAST_ALLOWANCE;
        double enough = MOST_ALLOWANCE;
        while (enough > CLOSE_ENOUGH * tooLittle) {
            double between = Math.sqrt(tooLittle * enough);
            if (coarsening.cut(between).length <= maxGroups) {
                enough = between;
            } else {
                tooLittle = between;
            }
        }
        return coarsening.cut(enough);
    }

    private int[] cut(double allowance) {
        IntStream.Builder lasts = IntStream.builder();
        long units = windows.counts.get(0);
        double moved = 0;
        for (int i = 1; i < moves.length; i++) {
            units += windows.counts.get(i);
            moved += moves[i];
            if (units * moved > allowance) {
                lasts.add(i - 1);
                units = windows.counts.get(i);
                moved = 0;
            }
        }
        return lasts.add(moves.length - 1).build().toArray();
    }
}
