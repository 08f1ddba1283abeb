package dev.npi.precedence;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import dev.npi.core.Lifetimes;
import dev.npi.core.Sweep;
import dev.npi.core.spi.Words;
import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The five classical tests of equal lifetimes, against the first group failing sooner, for a test that stops at a
 * failure of the second group.
 *
 * <pre>{@code
 * double p = PrecedenceTests.of(current, improved, 3).pValue(PrecedenceStatistic.CLASSICAL).value();
 * }</pre>
 *
 * <p>P-values are one-sided and exact, by counting. A failure of the first group that ties with one of the second
 * counts as after it, which is conservative. An instance is immutable.
 */
public final class PrecedenceTests {
    private final Arrangements arrangements;
    private final long preceding;
    private final long longestRun;
    /** The pairs of a preceding failure and an earlier failure of the second group. */
    private final double inversions;

    private final Supplier<BigInteger[]> rankSumCounts = Suppliers.memoize(this::countRankSums);

    private PrecedenceTests(Lifetimes first, Lifetimes second, long rank) {
        checkArgument(first.units() > 0, "The first group has no units.");
        checkArgument(
                areApplicable(first, second, rank),
                "The classical tests do not apply: a unit is censored before the stop.");
        arrangements = new Arrangements(first.units(), second.units(), rank);
        Sweep x = first.sweep();
        long sum = 0;
        long most = 0;
        double pairs = 0;

        long earlier = 0;
        for (Sweep y = second.sweep(); earlier < rank && y.next(); earlier += y.failures()) {
            long run = 0;
            while (x.nextUpTo(Math.nextDown(y.time()))) {
                run += x.failures();
            }
            sum += run;
            most = Math.max(most, run);
            pairs += (double) run * earlier;
        }
        preceding = sum;
        longestRun = most;
        inversions = pairs;
    }

    /**
     * Returns the tests for a stop at the second group's {@code rank}-th failure.
     *
     * @throws IllegalArgumentException if that failure never happened, or the tests do not apply
     */
    public static PrecedenceTests of(Lifetimes first, Lifetimes second, long rank) {
        return new PrecedenceTests(first, second, rank);
    }

    /** Says whether the tests apply, which they do unless a unit is censored before the stop. */
    public static boolean areApplicable(Lifetimes first, Lifetimes second, long rank) {
        double stop = second.timeOfFailure(rank);
        return Stream.of(first, second)
                .allMatch(group -> group.sweep()
                        .map(sweep -> sweep.censored() > 0 && sweep.time() < stop)
                        .noneMatch(early -> early));
    }

    /** Returns the observed value of a statistic. */
    public double statistic(PrecedenceStatistic statistic) {
        double x = (double) arrangements.x();
        return switch (statistic) {
            case CLASSICAL -> (double) preceding;
            case MAXIMAL -> (double) longestRun;
            case MINIMAL_RANK_SUM, MAXIMAL_RANK_SUM, EXPECTED_RANK_SUM ->
                x * (x + 1) / 2 + inversions + (x - preceding) * slope(statistic) / 2;
        };
    }

    /**
     * Says whether {@link #pValue} is within the work limit, which is a few seconds. The rank sums are within it for
     * 250 units a group at any stop, and the other two for 50,000.
     */
    public boolean isWithinWorkLimit(PrecedenceStatistic statistic) {
        return switch (statistic) {
            case CLASSICAL, MAXIMAL -> arrangements.canCountFailures();
            case MINIMAL_RANK_SUM, MAXIMAL_RANK_SUM, EXPECTED_RANK_SUM -> arrangements.canCountRankSums();
        };
    }

    /**
     * Returns the exact p-value of a statistic.
     *
     * @throws IllegalArgumentException unless {@link #isWithinWorkLimit}; nothing is ever approximated
     */
    public PValue pValue(PrecedenceStatistic statistic) {
        checkArgument(
                isWithinWorkLimit(statistic),
                "The exact %s test is past the work limit for groups this large. Use the predictive bounds.",
                Words.constant(statistic));
        BigInteger count = switch (statistic) {
            case CLASSICAL -> arrangements.withAtLeast(preceding);
            case MAXIMAL -> arrangements.withRunOfAtLeast(longestRun);
            case MINIMAL_RANK_SUM -> rankSumCounts.get()[0];
            case MAXIMAL_RANK_SUM -> rankSumCounts.get()[1];
            case EXPECTED_RANK_SUM -> rankSumCounts.get()[2];
        };
        return new PValue(count, arrangements.total());
    }

    private BigInteger[] countRankSums() {
        long[] slopes = {
            slope(PrecedenceStatistic.MINIMAL_RANK_SUM),
            slope(PrecedenceStatistic.MAXIMAL_RANK_SUM),
            slope(PrecedenceStatistic.EXPECTED_RANK_SUM)
        };
        return arrangements.withScoreAtMost(slopes, preceding, (long) inversions);
    }

    /** Returns twice the number of the second group's units that a rank sum puts before each running unit of the first. */
    private long slope(PrecedenceStatistic rankSum) {
        return switch (rankSum) {
            case MINIMAL_RANK_SUM -> 2 * arrangements.r();
            case MAXIMAL_RANK_SUM -> 2 * arrangements.y();
            default -> arrangements.r() + arrangements.y();
        };
    }
}
