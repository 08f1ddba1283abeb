package dev.npi.io.internal.meaning;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The first rows as runs of rising times, one or more in each sample, as a table with a row for each time has them. */
public final class Runs {
    private final Profile times;
    private final int[] previous;
    private boolean repeatsTime;

    /** The evidence must have a column of times. */
    public Runs(Evidence evidence) {
        this(evidence, -1);
    }

    /** Also keeps apart the rows that differ in a further column, unless that is -1. */
    public Runs(Evidence evidence, int further) {
        times = evidence.values(evidence.columns().times().findFirst().orElseThrow());
        previous = new int[times.size()];
        Map<List<Object>, Integer> lastRows = new HashMap<>();
        for (int row = 0; row < previous.length; row++) {
            Integer last = lastRows.put(
                    List.of(
                            evidence.sampleOf(row),
                            further < 0 ? "" : evidence.values(further).code(row)),
                    row);
            repeatsTime |= last != null && times.number(last) == times.number(row);
            previous[row] = last != null && times.number(last) < times.number(row) ? last : -1;
        }
    }

    /** Says whether most rows carry on a run, and none has the time of the one before it. */
    public boolean areTable() {
        return !repeatsTime && previous.length > 1 && 2 * starts().count() <= previous.length;
    }

    /** Says whether nearly all steps are of one length, as in a table that was filled in at fixed times. */
    public boolean areEven() {
        Map<Float, Long> lengths =
                steps().boxed().collect(groupingBy(step -> (float) fall(times, step), Collectors.counting()));
        return areTable() && steps().count() >= 3 && Collections.max(lengths.values()) >= 0.8 * steps().count();
    }

    public boolean startAtZero() {
        return starts().allMatch(row -> times.number(row) == 0);
    }

    /** Returns the rows that start a run. */
    public IntStream starts() {
        return IntStream.range(0, previous.length).filter(row -> previous[row] < 0);
    }

    /** Returns the rows that carry on a run. */
    public IntStream steps() {
        return IntStream.range(0, previous.length).filter(row -> previous[row] >= 0);
    }

    /** Returns by how much a column falls from the row before a step to that step. */
    public double fall(Profile values, int step) {
        return values.number(previous[step]) - values.number(step);
    }

    /** Says whether a column falls somewhere, and rises nowhere. */
    public boolean onlyFalls(Profile values) {
        return areTable()
                && steps().allMatch(step -> fall(values, step) >= 0)
                && steps().anyMatch(step -> fall(values, step) > 0);
    }
}
