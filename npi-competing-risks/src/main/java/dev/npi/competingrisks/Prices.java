package dev.npi.competingrisks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.npi.core.Lifetimes;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cost of each mode that has one, and the budget. Modes go by their place in the sample.
 *
 * <p>Amounts are decimals, as they were written, so that 0.1 and 0.2 fit a budget of 0.3.
 */
final class Prices {
    private final @Nullable BigDecimal[] costs;
    private final @Nullable BigDecimal budget;

    private Prices(@Nullable BigDecimal[] costs, @Nullable BigDecimal budget) {
        this.costs = costs;
        this.budget = budget;
    }

    static Prices of(Lifetimes sample, Map<String, ? extends Number> byMode) {
        @Nullable BigDecimal[] costs = new BigDecimal[sample.modes().size()];
        new TreeMap<String, Number>(byMode)
                .forEach((mode, cost) ->
                        costs[sample.modeIndex(mode)] = amount("The cost of \"" + mode + "\"", cost.doubleValue()));
        var prices = new Prices(costs, null);
        checkArgument(
                Double.isFinite(prices.of(prices.affordable().toArray()).doubleValue()),
                "The costs add up to more than a number can hold. Give them in a larger unit.");
        return prices;
    }

    Prices withBudget(double limit) {
        return new Prices(costs, amount("The budget", limit));
    }

    /** Returns the number of modes, with a cost or without. */
    int modes() {
        return costs.length;
    }

    boolean has(int mode) {
        return costs[mode] != null;
    }

    BigDecimal of(int mode) {
        return requireNonNull(costs[mode]);
    }

    BigDecimal of(int[] modes) {
        return Arrays.stream(modes).mapToObj(this::of).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    boolean allows(BigDecimal cost) {
        return budget == null || cost.compareTo(budget) <= 0;
    }

    /** Returns the modes that the budget could pay for, each on its own. */
    IntStream affordable() {
        return IntStream.range(0, costs.length).filter(mode -> has(mode) && allows(of(mode)));
    }

    private static BigDecimal amount(String what, double amount) {
        checkArgument(
                0 <= amount && amount < Double.POSITIVE_INFINITY,
                "%s must be a finite number, 0 or more, but got %s.",
                what,
                amount);
        return BigDecimal.valueOf(amount);
    }
}
