package dev.npi.forecast;

import com.google.common.base.Suppliers;
import dev.npi.core.Histories;
import dev.npi.core.Lifetimes;
import dev.npi.core.Rates;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The data of either kind that a forecast learns from. */
final class Evidence {
    private final Rates rates;
    private final boolean inspected;
    private final Optional<Lifetimes> running;
    private final Function<List<String>, Evidence> mending;
    private final Supplier<Timeline> timeline;
    private final Planner planner;

    private Evidence(
            Rates rates, boolean inspected, Optional<Lifetimes> running, Function<List<String>, Evidence> mending) {
        this.running = running;
        this.rates = rates;
        this.inspected = inspected;
        this.mending = mending;
        timeline = Suppliers.memoize(() -> new Timeline(rates));
        planner = new Planner(rates);
    }

    static Evidence of(Lifetimes data) {
        return of(data, Optional.empty());
    }

    static Evidence of(Lifetimes data, Optional<Lifetimes> running) {
        return new Evidence(Rates.of(data), false, running, modes -> {
            modes.forEach(data::modeIndex);
            return of(data.relabel(mode -> Optional.of(mode).filter(kept -> !modes.contains(kept))));
        });
    }

    static Evidence of(Histories data) {
        return new Evidence(Rates.of(data), data.hasInspections(), data.running(), modes -> of(data.without(modes)));
    }

    Evidence without(List<String> modes) {
        return modes.isEmpty() ? this : mending.apply(modes);
    }

    boolean inspected() {
        return inspected;
    }

    /** Returns the censored units that still run, if it is known which do. */
    Optional<Lifetimes> running() {
        return running;
    }

    Rates rates() {
        return rates;
    }

    /** Returns the rates of the windows that open after an age, which may be {@link Windows#NEW}. */
    Rates ratesFrom(double start) {
        return start == Windows.NEW ? rates : rates.givenAge(start);
    }

    Planner planner() {
        return planner;
    }

    Timeline timeline() {
        return timeline.get();
    }

    /** Returns the last time up to which the data can follow a unit from an age, or that age if there is none. */
    double reachFrom(double start) {
        Rates from = ratesFrom(start);
        double[] times = from.riskSets().mapToDouble(set -> set.time()).toArray();
        int lost = (int) Search.least(
                times.length, time -> from.pessimistic(times[(int) time]).mean() == 0);
        return lost == 0 ? Math.max(0, start) : times[lost - 1];
    }
}
