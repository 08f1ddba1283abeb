package dev.npi.core.internal;

import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import dev.npi.core.TimeBounds;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * When the units of a sample with delayed entry were watched, from some age on.
 *
 * @param settled the age from which enough were watched, without a break, until their number peaked
 * @param gaps the spans in which nobody was watched, although somebody was later
 */
record Watching(double settled, List<TimeBounds> gaps) {
    /** Starting with so many costs the lower bound less than a tenth. A small sample has to make do with fewer. */
    private static final int ENOUGH = 10;

    static Watching of(Rates rates, double age) {
        long peak = rates.riskSets().mapToLong(RiskSet::atRisk).max().orElse(0);
        long enough = Math.max(1, Math.min(ENOUGH, peak / ENOUGH));

        List<TimeBounds> gaps = new ArrayList<>();
        double settled = age;
        double previous = age;
        boolean peaked = false;
        for (Iterator<RiskSet> sets = rates.riskSets().iterator(); sets.hasNext(); ) {
            RiskSet set = sets.next();
            if (set.atRisk() == 0) {
                gaps.add(new TimeBounds(previous, set.time()));
            }
            peaked |= set.atRisk() == peak;
            settled = !peaked && set.atRisk() < enough ? set.time() : settled;
            previous = set.time();
        }
        return new Watching(settled, gaps);
    }
}
