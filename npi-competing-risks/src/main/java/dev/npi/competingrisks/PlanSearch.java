package dev.npi.competingrisks;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds every set of modes that gains more than all cheaper sets.
 *
 * <p>It decides on one mode after another, and keeps a list of drafts in order of cost. A draft is dropped only when
 * one that costs no more is sure to stay level or ahead, whatever is added to both. So the result is exact.
 */
final class PlanSearch {
    /** Gains that are equal can differ by this share after rounding. */
    private static final double ROUNDING = 1e-12;

    private static final int MAX_DRAFTS = 200_000;
    /** Terms of arithmetic that take several seconds. */
    private static final long MAX_WORK = 3_000_000_000L;
    /** Making and sorting a draft takes as long as so many terms. */
    private static final int DRAFT_WORK = 100;
    /** How many of the best drafts so far each draft is set against. Any number is sound. */
    private static final int LEADERS = 16;

    private final RemovalGains gains;
    private final Prices prices;
    private long work;

    /** A set of modes, as its last mode and the set before it. */
    static final class Draft {
        private final @Nullable Draft before;
        private final int mode;
        private final int size;
        private final BigDecimal cost;
        /** The sum of its modes' single gains, which overstates its gain if they have tied failures. */
        private final double sum;

        private double gain = Double.NaN;

        private Draft(@Nullable Draft before, int mode, BigDecimal cost, double sum) {
            this.before = before;
            this.mode = mode;
            this.cost = cost;
            this.sum = sum;
            size = before == null ? 0 : before.size + 1;
        }

        int[] modes() {
            int[] modes = new int[size];
            for (Draft draft = this; draft.before != null; draft = draft.before) {
                modes[draft.size - 1] = draft.mode;
            }
            return modes;
        }

        double gain() {
            return gain;
        }
    }

    /** A draft with its failures at each tied time. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Leader(double gain, double[] removed) {}

    PlanSearch(RemovalGains gains, Prices prices) {
        this.gains = gains;
        this.prices = prices;
    }

    /** Returns the sets in order of cost, starting with the empty one. */
    List<Draft> run() {
        double[] single = new double[prices.modes()];
        prices.affordable().forEach(mode -> single[mode] = gains.gain(mode));
        // With the greatest gains decided first, the open modes soon matter too little to change a lead.
        int[] order = prices.affordable()
                .boxed()
                .sorted(Comparator.comparingDouble(mode -> -single[mode]))
                .mapToInt(mode -> mode)
                .toArray();
        double overstated = Math.max(0, Arrays.stream(single).sum() - gains.gain(order));
        var nothing = new Draft(null, -1, BigDecimal.ZERO, 0);
        List<Draft> drafts = List.of(nothing);
        for (int i = 0; i < order.length; i++) {
            List<Draft> all = withAndWithout(drafts, order[i], single[order[i]]);
            drafts = bySums(all, overstated);
            // The exact test takes a pass over the ties for each draft, so it waits until the sums leave many in doubt.
            if (drafts.size() > 2 * bySums(all, 0).size()) {
                drafts = byGains(drafts, Arrays.copyOfRange(order, i + 1, order.length));
            }
            checkLimit(drafts.size() <= MAX_DRAFTS);
        }
        drafts = byGains(drafts, new int[0]);
        if (drafts.get(0).size > 0) {
            nothing.gain = 0;
            drafts.add(0, nothing);
        }
        return drafts;
    }

    private List<Draft> withAndWithout(List<Draft> drafts, int mode, double gain) {
        List<Draft> all = new ArrayList<>(drafts);
        for (Draft draft : drafts) {
            BigDecimal cost = draft.cost.add(prices.of(mode));
            if (prices.allows(cost)) {
                all.add(new Draft(draft, mode, cost, draft.sum + gain));
            }
        }
        spend((long) DRAFT_WORK * all.size());
        all.sort(cheapestAndBestFirst(draft -> draft.sum));
        return all;
    }

    /** Drops the drafts that are behind by more than any sum is overstated. */
    private static List<Draft> bySums(List<Draft> drafts, double overstated) {
        List<Draft> kept = new ArrayList<>();
        double best = Double.NEGATIVE_INFINITY;
        for (Draft draft : drafts) {
            if (draft.sum * (1 - ROUNDING) > best - overstated) {
                kept.add(draft);
                best = Math.max(best, draft.sum);
            }
        }
        return kept;
    }

    /** Drops the drafts that cannot catch up with one of the best, whichever of the open modes both take on. */
    private List<Draft> byGains(List<Draft> drafts, int[] openModes) {
        for (Draft draft : drafts) {
            if (Double.isNaN(draft.gain)) {
                draft.gain = gains.gain(charged(draft.modes()));
            }
        }
        double[] open = gains.ties.removedBy(openModes);
        List<Draft> kept = new ArrayList<>();
        List<Leader> leaders = new ArrayList<>();
        for (Draft draft :
                drafts.stream().sorted(cheapestAndBestFirst(Draft::gain)).toList()) {
            double[] removed = openModes.length == 0 ? open : gains.ties.removedBy(charged(draft.modes()));
            if (!isBeaten(draft.gain * (1 - ROUNDING), removed, leaders, open)) {
                kept.add(draft);
                leaders.add(new Leader(draft.gain, removed));
                leaders.sort(Comparator.comparingDouble(leader -> -leader.gain));
                leaders.subList(Math.min(LEADERS, leaders.size()), leaders.size())
                        .clear();
            }
        }
        return kept;
    }

    private boolean isBeaten(double gain, double[] removed, List<Leader> leaders, double[] open) {
        for (Leader leader : leaders) {
            if (leader.gain < gain) {
                return false;
            }
            spend(gains.ties.size());
            if (gains.ties.keepsLead(leader.removed, removed, open, leader.gain - gain)) {
                return true;
            }
        }
        return false;
    }

    private static Comparator<Draft> cheapestAndBestFirst(ToDoubleFunction<Draft> worth) {
        return (one, other) -> {
            int order = one.cost.compareTo(other.cost);
            return order != 0 ? order : Double.compare(worth.applyAsDouble(other), worth.applyAsDouble(one));
        };
    }

    /** Counts the work of looking up some modes' ties, and returns the modes. */
    private int[] charged(int[] modes) {
        spend(DRAFT_WORK + modes.length + gains.ties.terms(modes));
        return modes;
    }

    private void spend(long terms) {
        work += terms;
        checkLimit(work <= MAX_WORK);
    }

    private void checkLimit(boolean within) {
        checkArgument(
                within,
                "An exact search for the best plans is past the work limit, as too many are almost equally good for their"
                        + " cost. Lower the budget, round the costs, or give costs for fewer modes.");
    }
}
