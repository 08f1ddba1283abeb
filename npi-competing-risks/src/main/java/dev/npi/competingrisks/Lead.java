package dev.npi.competingrisks;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The failures by two modes, side by side.
 *
 * @param mode the mode that is thought to lead
 * @param over its rival
 * @param failures the failures by the first
 * @param rivalFailures the failures by the second
 */
public record Lead(String mode, String over, long failures, long rivalFailures) {
    /**
     * Returns the exact two-sided p-value of the sign test that the two modes are equally likely at every age. It
     * holds under any censoring, and speaks for the first mode only if that has the more failures.
     */
    public double pValue() {
        long more = Math.max(failures, rivalFailures);
        long fewer = Math.min(failures, rivalFailures);
        return more - fewer <= 1 ? 1 : 2 * RegularizedBeta.value(0.5, (double) more, fewer + 1.0);
    }
}
