package dev.npi.censoring;

import java.util.List;
import java.util.stream.Stream;

/** Follows another scheme, but ends the test at a time if it is still running. */
record TimeLimited(CensoringScheme scheme, double stopTime) implements CensoringScheme {
    TimeLimited {
        stopTime = LifeTestRun.checkTime(stopTime);
    }

    @Override
    public long withdrawals(TestState test) {
        return test.time() >= stopTime ? test.remaining() : scheme.withdrawals(test);
    }

    @Override
    public List<Double> plannedTimes() {
        return Stream.concat(scheme.plannedTimes().stream().filter(time -> time < stopTime), Stream.of(stopTime))
                .toList();
    }

    @Override
    public void checkUnits(long units) {
        scheme.checkUnits(units);
    }
}
