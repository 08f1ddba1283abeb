package dev.npi.censoring;

import dev.npi.core.spi.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A life test at one moment, just after the failures of that moment. It is valid only during the call that gets it.
 *
 * <p>Several units may fail at once, so ask whether this moment {@link #reaches} a number, not whether it equals it.
 */
public final class TestState {
    private final long units;
    private final Map<String, Long> byMode = new HashMap<>();
    private final SortedMap<String, Long> nowByMode = new TreeMap<>();
    private double time;
    private long failures;
    private long failuresNow;
    private long remaining;

    TestState(long units) {
        this.units = units;
        remaining = units;
    }

    /** Returns the number of units that were put on test. */
    public long units() {
        return units;
    }

    /** Returns the time. */
    public double time() {
        return time;
    }

    /** Returns the number of units still running. */
    public long remaining() {
        return remaining;
    }

    /** Returns the number of failures so far, those of this moment included. */
    public long failures() {
        return failures;
    }

    /** Returns the number of failures so far by one mode, which is 0 for a mode that has not been seen. */
    public long failures(String mode) {
        return byMode.getOrDefault(mode, 0L);
    }

    /** Returns the number of failures at this moment. */
    public long failuresNow() {
        return failuresNow;
    }

    /** Returns the modes that caused a failure at this moment, in order of name. */
    public List<String> failingModes() {
        return List.copyOf(nowByMode.keySet());
    }

    /** Says whether the {@code rank}-th failure of the test, counting from 1, happens at this moment. */
    public boolean reaches(long rank) {
        return failures - failuresNow < rank && rank <= failures;
    }

    /** Says whether the {@code rank}-th failure by a mode happens at this moment. */
    public boolean reaches(String mode, long rank) {
        return failures(mode) - nowByMode.getOrDefault(mode, 0L) < rank && rank <= failures(mode);
    }

    void moveTo(double moment) {
        time = moment;
        failuresNow = 0;
        nowByMode.clear();
    }

    void fail(String mode, long count) {
        byMode.merge(mode, count, Long::sum);
        nowByMode.put(mode, count);
        failures += count;
        failuresNow += count;
        remaining -= count;
    }

    void censor(long count) {
        remaining -= count;
    }

    /** Names this moment for an error message. */
    String describe() {
        return (failuresNow > 0 ? "At failure " + failures + " (time " : "At the planned stage (time ")
                + Words.number(time) + ")";
    }
}
