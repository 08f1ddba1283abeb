package dev.npi.io.internal.meaning;

import dev.npi.io.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The first rows as runs of rising times, one or more in each sample, as a table with a row for each time has them. */
public final class Runs {
    private final int[] previous;
    private boolean repeatsTime;

    /** The evidence must have a column of times. */
    public Runs(Evidence evidence) {
        this(evidence, -1);
    }

    /** Also keeps apart the rows that differ in a further column, unless that is -1. */
    public Runs(Evidence evidence, int further) {
        Profile times = evidence.values(evidence.columns().of(Role.TIME));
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
