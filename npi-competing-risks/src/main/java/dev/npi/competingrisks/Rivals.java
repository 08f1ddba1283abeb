package dev.npi.competingrisks;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import dev.npi.competingrisks.WeightedFailures.Gap;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Other ways to spend the budget than on the best set of modes, and which of them its failures beat least surely. */
final class Rivals {
    private final RemovalGains gains;
    private final Prices prices;
    private final Set<Integer> best;
    /** The affordable modes: those of the best set first, and then by falling failures for their cost. */
    private final List<Integer> preferred;

    Rivals(RemovalGains gains, Prices prices, int[] best) {
        this.gains = gains;
        this.prices = prices;
        this.best = ImmutableSet.copyOf(Ints.asList(best));
        preferred = prices.affordable()
                .boxed()
                .sorted(Comparator.comparing((Integer mode) -> !this.best.contains(mode))
                        .thenComparingDouble(mode -> prices.of(mode).doubleValue() / gains.failures(mode)))
                .toList();
    }

    /** Returns the one of {@link #all} against which the sign test says least. */
    Optional<int[]> closest(Stream<int[]> cheaper) {
        return all(cheaper).max(Comparator.comparingDouble(this::closeness)).map(Ints::toArray);
    }

    /** Returns one rival for each mode, and the first of some cheaper sets that is more than a part of the best. */
    Stream<Set<Integer>> all(Stream<int[]> cheaper) {
        Stream<Set<Integer>> known = cheaper.<Set<Integer>>map(modes -> Set.copyOf(Ints.asList(modes)))
                .filter(this::isRival)
                .limit(1);
        return Stream.concat(preferred.stream().map(this::reversing).filter(this::isRival), known);
    }

    /** Tests the best set against a rival. Only the modes that they do not share can tell them apart. */
    Gap gap(Set<Integer> rival, WeightedFailures failures) {
        return failures.gap(Ints.toArray(Sets.difference(best, rival)), Ints.toArray(Sets.difference(rival, best)));
    }

    /** Takes the opposite decision on one mode, and fills the budget with the others. */
    private Set<Integer> reversing(int mode) {
        List<Integer> first = best.contains(mode) ? List.of() : List.of(mode);
        Set<Integer> rival = new HashSet<>();
        BigDecimal spent = BigDecimal.ZERO;
        for (int next : Iterables.concat(first, Iterables.filter(preferred, other -> other != mode))) {
            BigDecimal cost = spent.add(prices.of(next));
            if (prices.allows(cost)) {
                rival.add(next);
                spent = cost;
            }
        }
        return rival;
    }

    /** Removing more modes never does harm, so only sets that each have a mode of their own are in doubt. */
    private boolean isRival(Set<Integer> modes) {
        return !best.containsAll(modes) && !modes.containsAll(best);
    }

    /** Returns the sign test's p-value, or more than 1 if the rival has the more failures. */
    private double closeness(Set<Integer> rival) {
        long own = gains.failures(Ints.toArray(Sets.difference(best, rival)));
        long other = gains.failures(Ints.toArray(Sets.difference(rival, best)));
        return own > other ? Lead.signTest(own, other) : 2.0 + other - own;
    }
}
