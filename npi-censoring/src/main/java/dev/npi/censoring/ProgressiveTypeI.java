package dev.npi.censoring;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedMap;
import java.util.List;
import java.util.Map;

/** Withdraws a given number of units at each of some times. */
record ProgressiveTypeI(Map<Double, Long> stages) implements CensoringScheme {
    ProgressiveTypeI {
        var checked = ImmutableSortedMap.<Double, Long>naturalOrder();
        stages.forEach((time, count) -> {
            checkArgument(count >= 0, "The stage at time %s withdraws %s units. It must be 0 or more.", time, count);
            checked.put(LifeTestRun.checkTime(time), count);
        });
        stages = checked.buildOrThrow();
    }

    @Override
    public long withdrawals(TestState test) {
        return stages.getOrDefault(test.time(), 0L);
    }

    @Override
    public List<Double> plannedTimes() {
        return List.copyOf(stages.keySet());
    }
}
