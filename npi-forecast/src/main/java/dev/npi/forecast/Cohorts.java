package dev.npi.forecast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.Lifetimes;
import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import dev.npi.core.Sweep;
import java.util.Map;
import java.util.Optional;

/** Makes numbers of units by their age, or by the delay until they start. They are held as samples of censorings. */
final class Cohorts {
    static final Lifetimes NONE = Lifetimes.builder().build();

    private static final String NOT_CENSORED = "The running units must be among the censored ones, at the same ages.";

    private Cohorts() {}

    static Lifetimes of(Map<Double, Long> units) {
        Lifetimes.Builder cohorts = Lifetimes.builder();
        units.forEach(cohorts::censored);
        return cohorts.build();
    }

    /**
     * Returns the censored records, without those that go on in another record if they are start-stop rows.
     *
     * @param named the only ones that may be running, if that is known
     */
    static Lifetimes running(Rates rates, boolean startStop, Optional<Lifetimes> named) {
        Lifetimes.Builder cohorts = Lifetimes.builder();
        Sweep stated = named.orElse(NONE).sweep();
        rates.riskSets().forEachOrdered(set -> {
            long most = named.isEmpty() ? set.censored() : stated.nextUpTo(set.time()) ? stated.censored() : 0;
            checkArgument(
                    most <= set.censored() && (named.isEmpty() || most == 0 || stated.time() == set.time()),
                    NOT_CENSORED);
            cohorts.censored(set.time(), Math.min(most, set.censored() - (startStop ? cuts(set) : 0)));
        });
        checkArgument(!stated.next(), NOT_CENSORED);
        return cohorts.build();
    }

    /** Puts the ages below a limit into about so many groups, none of which has many of the ages or much of their span. */
    static Lifetimes grouped(Lifetimes cohorts, double limit, int groups) {
        int mostAges = 2 * cohorts.distinctTimes() / groups;
        double mostSpan = 2 * Math.min(limit, cohorts.lastTime()) / groups;
        Lifetimes.Builder grouped = Lifetimes.builder();
        for (Sweep lot = cohorts.sweep(); lot.next() && lot.time() < limit; ) {
            double first = lot.time();
            double last = Math.min(first + mostSpan, Math.nextDown(limit));
            long units = lot.censored();
            double excess = 0;
            for (int ages = 1; ages < mostAges && lot.nextUpTo(last); ages++) {
                units += lot.censored();
                excess += lot.censored() * (lot.time() - first);
            }
            grouped.censored(Math.min(last, first + excess / units), units);
        }
        return grouped.build();
    }

    static long possibleCuts(Rates rates) {
        return rates.riskSets().mapToLong(Cohorts::cuts).sum();
    }

    private static long cuts(RiskSet set) {
        long entries = set.survivors() - (set.atRisk() - set.failures() - set.censored());
        return Math.min(entries, set.censored());
    }
}
