package dev.npi.io.internal.meaning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How the numbers of some columns stand to each other in the first rows. Unlike headers, that holds in any language. */
public final class Relations {
    /** Published data have the odd row that is wrong. */
    private static final double NEARLY_ALL = 0.98;

    private Relations() {}

    /** Says whether one is at most the other, where both have numbers. */
    public static boolean neverAbove(Profile low, Profile high) {
        return Profile.share(both(low, high), row -> low.number(row) <= high.number(row)) >= NEARLY_ALL;
    }

    /** Returns the chance that one would be never above the other if their rows were paired at random. */
    public static double chanceOfNeverAbove(Profile low, Profile high) {
        int[] rows = both(low, high)
                .filter(row -> low.number(row) <= high.number(row))
                .toArray();
        double[] lows = IntStream.of(rows).mapToDouble(low::number).sorted().toArray();
        double[] highs = IntStream.of(rows).mapToDouble(high::number).sorted().toArray();
        double chance = 1;
        int fitting = 0;
        for (int taken = 0; taken < rows.length; taken++) {
            while (fitting < rows.length && lows[fitting] <= highs[taken]) {
                fitting++;
            }
            chance *= (double) (fitting - taken) / (rows.length - taken);
        }
        return chance;
    }

    /** Says whether they could be the ages before and after a failure, of which the second is blank or endless if none came. */
    public static boolean boundIntervals(Profile lower, Profile upper) {
        return upper.rows().anyMatch(upper::isEndless)
                && upper.rows().filter(upper::isEndless).noneMatch(lower::isEndless)
                && upper.rows()
                                .filter(row -> upper.number(row) > lower.number(row))
                                .count()
                        > 1
                && upper.rows().allMatch(row -> upper.isEndless(row) || !(lower.number(row) > upper.number(row)))
                && upper.max() <= 5 * lower.max();
    }

    public static boolean isSum(Profile sum, Profile one, Profile other) {
        IntPredicate addsUp =
                row -> Math.abs(sum.number(row) - one.number(row) - other.number(row)) <= 1e-6 * sum.number(row);
        return Profile.share(both(one, other), addsUp) >= NEARLY_ALL;
    }

    /** Says whether one only rises or only falls with the other, as the same times in another unit would. */
    public static boolean moveTogether(Profile one, Profile other) {
        return IntStream.of(1, -1).anyMatch(sign -> {
            double[] sorted = both(one, other)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(one::number)
                            .thenComparingDouble(row -> sign * other.number(row)))
                    .mapToDouble(row -> sign * other.number(row))
                    .toArray();
            return sorted.length > 0 && IntStream.range(1, sorted.length).allMatch(i -> sorted[i - 1] <= sorted[i]);
        });
    }

    /** Says whether some key stands in several rows, and each key always beside the same value. */
    public static boolean isFixedBy(Profile values, Profile keys) {
        Map<String, String> first = new HashMap<>();
        return keys.distinct() < keys.filled()
                && keys.rows()
                        .filter(row -> !keys.isMissing(row))
                        .allMatch(row -> first.computeIfAbsent(keys.code(row), key -> values.code(row))
                                .equals(values.code(row)));
    }

    private static IntStream both(Profile one, Profile other) {
        return one.rows().filter(row -> !Double.isNaN(one.number(row) + other.number(row)));
    }
}
