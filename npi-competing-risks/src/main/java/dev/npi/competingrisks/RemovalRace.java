package dev.npi.competingrisks;

import com.google.common.primitives.Doubles;
import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Follows which mode it would help most to remove, from one age to the next, in one pass. */
final class RemovalRace {
    private static final int NOBODY = -1;

    private final List<String> modes;
    private final List<BestRemoval> spans = new ArrayList<>();
    /** For each mode, the factor by which removing it lifts the upper curve. */
    private final double[] gains;
    /** Gains only grow, so the lead can change only when a mode reaches its bar. The leader has none to reach. */
    private final double[] bars;

    private int leader = NOBODY;
    private double since;

    private RemovalRace(List<String> modes) {
        this.modes = modes;
        gains = new double[modes.size()];
        bars = new double[modes.size()];
        Arrays.fill(gains, 1);
    }

    /** Returns the spans in which one mode has the greatest gain. */
    static List<BestRemoval> of(Lifetimes sample) {
        var race = new RemovalRace(sample.modes());
        for (Sweep sweep = sample.sweep(); sweep.next(); ) {
            if (sweep.failures() > 0 && race.takeIn(sweep)) {
                race.judge(sweep.time());
            }
        }
        race.handOver(NOBODY, Double.POSITIVE_INFINITY);
        return List.copyOf(race.spans);
    }

    /** Takes in the failures of one time, and says whether the lead may have changed. */
    private boolean takeIn(Sweep sweep) {
        double after = sweep.atRisk() - sweep.failures() + 1.0;
        boolean challenged = false;
        for (int i = 0; i < sweep.failingModeCount(); i++) {
            int mode = sweep.modeIndex(i);
            gains[mode] *= (after + sweep.modeFailures(i)) / after;
            challenged |= gains[mode] >= bars[mode];
        }
        return challenged;
    }

    private void judge(double time) {
        double bar = Doubles.max(gains) * (1 - 1e-12);
        int ahead = 0;
        int best = NOBODY;
        for (int mode = 0; mode < gains.length; mode++) {
            bars[mode] = bar;
            if (gains[mode] >= bar) {
                ahead++;
                best = mode;
            }
        }
        if (ahead == 1) {
            bars[best] = Double.POSITIVE_INFINITY;
        }
        handOver(ahead == 1 ? best : NOBODY, time);
    }

    private void handOver(int next, double time) {
        if (next != leader) {
            if (leader != NOBODY) {
                spans.add(new BestRemoval(modes.get(leader), since, time));
            }
            leader = next;
            since = time;
        }
    }
}
