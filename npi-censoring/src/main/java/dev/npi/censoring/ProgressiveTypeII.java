package dev.npi.censoring;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/** Withdraws a given number of units at each failure, and all that remain at the last. */
record ProgressiveTypeII(List<Long> stages) implements CensoringScheme {
    ProgressiveTypeII {
        checkArgument(!stages.isEmpty(), "A progressive scheme needs at least one stage.");
        for (int i = 0; i < stages.size(); i++) {
            checkArgument(
                    stages.get(i) >= 0, "Stage %s withdraws %s units. It must be 0 or more.", i + 1, stages.get(i));
        }
    }

    @Override
    public long withdrawals(TestState test) {
        if (test.failures() >= stages.size()) {
            return test.remaining();
        }
        return stages.subList((int) (test.failures() - test.failuresNow()), (int) test.failures()).stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    @Override
    public void checkUnits(long units) {
        long remaining = units;
        for (int i = 0; i < stages.size(); i++) {
            checkArgument(remaining > 0, "Stage %s never comes: none of the %s units remains to fail.", i + 1, units);
            remaining--;
            checkArgument(
                    stages.get(i) <= remaining,
                    "Stage %s withdraws %s units, but only %s of the %s remain. Withdraw fewer.",
                    i + 1,
                    stages.get(i),
                    remaining,
                    units);
            remaining -= stages.get(i);
        }
        checkArgument(
                remaining == 0,
                "Stage %s is the last, but leaves %s of the %s units running. Failures and withdrawals must add up:"
                        + " withdraw %s there.",
                stages.size(),
                remaining,
                units,
                stages.get(stages.size() - 1) + remaining);
    }

    @Override
    public void checkEnd(TestState test) {
        checkArgument(
                test.failures() >= stages.size(),
                "Stage %s never came: there are only %s failures. Use fewer stages, or add a stop time.",
                test.failures() + 1,
                test.failures());
    }
}
