package dev.npi.forecast;

import java.util.Arrays;
import java.util.Optional;

/** Finds the {@link Scarcity} of a forecast. Windows are classed by the binary digits of the fewest units seen in them. */
final class ThinAges {
    private ThinAges() {}

    static Optional<Scarcity> of(Timeline timeline, Windows windows) {
        double[] gaps = new double[Long.SIZE];
        long[] units = new long[Long.SIZE];
        long[] seen = new long[Long.SIZE];
        int[] firsts = new int[Long.SIZE];
        Arrays.fill(firsts, windows.size);
        for (int i = 0; i < windows.size; i++) {
            double start = windows.starts[i];
            double end = windows.ends[i];
            long fewest = timeline.fewestSeen(start, end);
            int digits = Long.SIZE - Long.numberOfLeadingZeros(fewest);
            gaps[digits] += windows.counts.get(i)
                    * (timeline.pessimistic(start, end).chance()
                            - timeline.optimistic(start, end).chance());
            units[digits] += windows.counts.get(i);
            seen[digits] = Math.max(seen[digits], fewest);
            firsts[digits] = Math.min(firsts[digits], i);
        }
        double half = Arrays.stream(gaps).sum() / 2;
        double gap = 0;
        long all = 0;
        int first = windows.size;
        for (int digits = 0; digits < Long.SIZE && half > 0; digits++) {
            gap += gaps[digits];
            all += units[digits];
            first = Math.min(first, firsts[digits]);
            if (gap >= half) {
                return Optional.of(
                        new Scarcity(all, seen[digits], timeline.firstAgeWith(seen[digits], windows.starts[first])));
            }
        }
        return Optional.empty();
    }
}
