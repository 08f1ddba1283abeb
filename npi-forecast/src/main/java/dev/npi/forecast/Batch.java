package dev.npi.forecast;

import dev.npi.core.Rates;
import dev.npi.core.Share;
import java.util.Arrays;
import java.util.List;

/** The failures among units that all run through one window, under one list of rates. */
record Batch(long units, List<Rates.Run> runs, Share surviving) {
    /** So many steps of the exact recursion take about a tenth of a second. */
    private static final double MAX_STEPS = 2e7;

    /** One run of rates is a beta distribution, so that the beta-binomial is exact for it. */
    boolean isExact() {
        BetaBinomial matched = BetaBinomial.of(units, surviving);
        return matched.isCertain() || passesAreCheap() || (runs.size() == 1 && matched.isTabulated());
    }

    Distribution distribution() {
        BetaBinomial matched = BetaBinomial.of(units, surviving);
        return !matched.isCertain() && passesAreCheap() ? byPasses() : matched.distribution();
    }

    private boolean passesAreCheap() {
        double rates = runs.stream().mapToLong(Rates.Run::length).sum();
        // A pass covers the counts that are not negligible, which lie within some 80 standard deviations.
        double spread = surviving.variance() / surviving.mean() / surviving.mean();
        double deviation = Math.sqrt(units * surviving.complement() + spread * units * units);
        return runs.size() > 1 && rates * Math.min(units + 1.0, 80 * (deviation + 1)) <= MAX_STEPS;
    }

    /** At each rate r, while s units are left, one more of them fails with probability s / (s + r). */
    private Distribution byPasses() {
        double[] chances = new double[64];
        chances[0] = 1;
        long first = 0;
        int size = 1;
        for (Rates.Run run : runs) {
            for (long rate = run.first(); rate > run.first() - run.length(); rate--) {
                double movingOn = 0;
                int skipped = 0;
                int kept = 0;
                for (int i = 0; i < size || movingOn > Distribution.NEGLIGIBLE; i++) {
                    double left = (double) (units - first - i);
                    double here = movingOn + (i < size ? chances[i] : 0);
                    double part = 1 / (left + rate);
                    double staying = here * (rate * part);
                    movingOn = here * (left * part);
                    if (kept == 0 && staying < Distribution.NEGLIGIBLE) {
                        skipped++;
                    } else {
                        chances = kept < chances.length ? chances : Arrays.copyOf(chances, 2 * kept);
                        chances[kept++] = staying;
                    }
                }
                first += skipped;
                size = kept;
            }
        }
        return Distribution.weighted(first, Arrays.copyOf(chances, size));
    }
}
