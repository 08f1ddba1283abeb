package dev.npi.precedence;

import dev.npi.core.Indication;
import dev.npi.core.ProbabilityBounds;

/**
 * What a comparison of two groups would have said if the test had been stopped at a time.
 *
 * @param stopTime when it stops; a failure exactly then is observed
 * @param failuresFirst the failures so far in the first group
 * @param failuresSecond the failures so far in the second group
 * @param bounds the probability that the first group's next unit fails before the second's
 */
public record Checkpoint(double stopTime, long failuresFirst, long failuresSecond, ProbabilityBounds bounds) {
    /** Says whether both bounds lie on one side of 1/2. Running the test on cannot then change which side.
     * This is no test of a difference: it comes to hold for most pairs of samples of one kind. See {@link dev.npi.core.LogRank}.
     */
    public boolean isDecisive() {
        return Indication.of(bounds, bounds.complement()) == Indication.STRONG
                || Indication.of(bounds.complement(), bounds) == Indication.STRONG;
    }
}
