package dev.npi.forecast.internal;

import dev.npi.forecast.FailureCount;
import dev.npi.forecast.FailurePlan;
import dev.npi.forecast.Forecast;
import java.util.List;

/**
 * What the sentences, tables and charts of the {@code forecast} command are made from.
 *
 * @param counts one for each period asked for, in rising order
 * @param plans the same, or none if the data have no planning range
 */
record Answer(Forecast forecast, List<FailureCount> counts, List<FailurePlan> plans, double level) {
    FailureCount lastCount() {
        return counts.get(counts.size() - 1);
    }

    FailurePlan lastPlan() {
        return plans.get(plans.size() - 1);
    }

    boolean hasPlan() {
        return !plans.isEmpty();
    }
}
