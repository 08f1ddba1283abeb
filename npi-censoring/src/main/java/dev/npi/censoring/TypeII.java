package dev.npi.censoring;

import static com.google.common.base.Preconditions.checkArgument;

/** Ends the test at a given failure. */
record TypeII(long stopFailure) implements CensoringScheme {
    TypeII {
        checkArgument(stopFailure >= 1, "A test can stop at failure 1 at the earliest, not at %s.", stopFailure);
    }

    @Override
    public long withdrawals(TestState test) {
        return test.reaches(stopFailure) ? test.remaining() : 0;
    }

    @Override
    public void checkUnits(long units) {
        checkArgument(stopFailure <= units, "Failure %s never happens: only %s units are on test.", stopFailure, units);
    }

    @Override
    public void checkEnd(TestState test) {
        checkArgument(
                test.failures() >= stopFailure,
                "Failure %s never happened: there are %s failures. Stop at an earlier one, or add a stop time.",
                stopFailure,
                test.failures());
    }
}
