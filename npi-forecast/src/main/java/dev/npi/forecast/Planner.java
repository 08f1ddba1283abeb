package dev.npi.forecast;

import com.google.common.base.Suppliers;
import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The two views of the rate that a sample gives, each worked out when it is first needed. */
final class Planner {
    private static final int MOST_WHOLE_PERIODS = 100;

    private final Rates rates;
    private final Supplier<Optional<RateView>> local;
    private final Supplier<Optional<RateView>> trend;
    private final Supplier<Double> lastAge;

    Planner(Rates rates) {
        this.rates = rates;
        local = Suppliers.memoize(() -> LocalRate.of(rates));
        trend = Suppliers.memoize(() -> TrendRate.of(rates, inWholePeriods()));
        lastAge = Suppliers.memoize(
                () -> rates.riskSets().mapToDouble(RiskSet::time).max().orElse(0));
    }

    boolean isPossible() {
        return local.get().isPresent();
    }

    boolean inWholePeriods() {
        return rates.riskSets()
                .allMatch(set -> set.time() == Math.rint(set.time())
                        && set.time() <= MOST_WHOLE_PERIODS
                        && (set.time() > 0 || set.failures() == 0));
    }

    /** Returns the failures between two times from now under the local view, and then under the trend if there is one. */
    List<Projection> project(Fleet fleet, double from, double to, double drift) {
        return Stream.concat(local.get().stream(), trend.get().stream())
                .map(view -> Projection.of(view, fleet, from, to, lastAge.get(), drift))
                .toList();
    }
}
