package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;

/**
 * A claim about the population, with the test of that very claim and what came of it.
 *
 * <pre>{@code
 * for (Verdict verdict : GroupVerdicts.of(suppliers).failsSooner()) {
 *     boolean sure = verdict.isClear();
 * }
 * }</pre>
 *
 * @param claim its kind, such as "fails-sooner"
 * @param mode the failure mode to which it is confined, if any
 * @param subject the group, mode or plan of which it is made, unless it is about all groups
 * @param over what the subject is set against
 * @param test the name of the test, such as "log-rank"
 * @param pValue the test's own two-sided p-value, which a clear claim needs but which is not enough
 * @param outcome whether the claim is clear, or why it is not
 */
public record Verdict(
        String claim,
        Optional<String> mode,
        Optional<String> subject,
        Optional<String> over,
        String test,
        double pValue,
        Outcome outcome) {
    /** How often a false claim may be called clear. */
    public static final double LEVEL = 0.05;

    /** What came of a test. Only the first supports the claim, and none shows that there is no difference. */
    public enum Outcome {
        /** The data support the claim. */
        CLEAR,
        /** The p-value is above the {@link #LEVEL}. */
        COULD_BE_CHANCE,
        /** The p-value is small, but not small enough for one of so many comparisons. */
        ONE_OF_MANY,
        /** The p-value is small, but rests on too few failures or units to be trusted. */
        TOO_FEW,
        /** There is a difference, but early and late failures point opposite ways. */
        CURVES_CROSS,
        /** There is a difference, but it is the opposite of the claim. */
        OPPOSITE
    }

    /** Requires a p-value from 0 to 1, and of at most the {@link #LEVEL} if the claim is clear. */
    public Verdict {
        checkArgument(0 <= pValue && pValue <= 1, "A p-value must lie from 0 to 1, but got %s.", pValue);
        checkArgument(outcome != Outcome.CLEAR || pValue <= LEVEL, "A claim with p = %s cannot be clear.", pValue);
    }

    /** Returns the verdict on a claim that sets one thing against another. */
    public static Verdict of(String claim, String subject, String over, String test, double pValue, Outcome outcome) {
        return new Verdict(claim, Optional.empty(), Optional.of(subject), Optional.of(over), test, pValue, outcome);
    }

    /** Says whether the data support the claim. */
    public boolean isClear() {
        return outcome == Outcome.CLEAR;
    }
}
