package dev.npi.competingrisks;

import org.apache.commons.numbers.gamma.Erfc;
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
    /** With more failures than this, the incomplete beta function has fewer right digits than the normal curve. */
    private static final double MANY = 1e10;

    /**
     * Returns the exact two-sided p-value of the sign test that the two modes are equally likely at every age. It
     * holds under any censoring, but does not say which is the likelier cause: {@link RiskVerdicts} does.
     */
    public double pValue() {
        return signTest(failures, rivalFailures);
    }

    static double signTest(long one, long other) {
        long more = Math.max(one, other);
        long fewer = Math.min(one, other);
        double both = (double) more + fewer;
        if (more - fewer <= 1) {
            return 1;
        }
        return both > MANY
                ? Erfc.value((more - fewer - 1) / Math.sqrt(2 * both))
                : Math.min(1, 2 * RegularizedBeta.value(0.5, (double) more, fewer + 1.0));
    }
}
