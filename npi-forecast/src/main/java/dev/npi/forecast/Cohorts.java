package dev.npi.forecast;

import dev.npi.core.Lifetimes;
import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import java.util.Map;

/** Makes numbers of units by their age, or by the delay until they start. They are held as samples of censorings. */
final class Cohorts {
    static final Lifetimes NONE = Lifetimes.builder().build();

    private Cohorts() {}

    static Lifetimes of(Map<Double, Long> units) {
        Lifetimes.Builder cohorts = Lifetimes.builder();
        units.forEach(cohorts::censored);
        return cohorts.build();
    }

    /** Returns the censored records, without those that go on in another record if they are start-stop rows. */
    static Lifetimes running(Rates rates, boolean startStop) {
        Lifetimes.Builder cohorts = Lifetimes.builder();
        rates.riskSets().forEach(set -> cohorts.censored(set.time(), set.censored() - (startStop ? cuts(set) : 0)));
        return cohorts.build();
    }

    static long possibleCuts(Rates rates) {
        return rates.riskSets().mapToLong(Cohorts::cuts).sum();
    }

    private static long cuts(RiskSet set) {
        long entries = set.survivors() - (set.atRisk() - set.failures() - set.censored());
        return Math.min(entries, set.censored());
    }
}
