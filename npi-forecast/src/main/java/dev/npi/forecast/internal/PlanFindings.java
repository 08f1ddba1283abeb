package dev.npi.forecast.internal;

import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import dev.npi.core.spi.Words;
import dev.npi.forecast.CountBounds;
import dev.npi.forecast.FailureCount;
import dev.npi.forecast.FailurePlan;
import dev.npi.forecast.PredictionInterval;
import dev.npi.forecast.Scarcity;
import java.util.ArrayList;
import java.util.List;

/** The answer in words where there is a planning range. All but that range is said of the longest period only. */
record PlanFindings(Answer answer, Rates rates, Phrases phrases) {
    static final int PERIODS_IN_WORDS = 3;

    /** An NPI interval of more than so many planning ranges is wide. */
    private static final double WIDE = 2;
    /** Thin data are the cause only if they set the expected numbers apart by this share of the width. */
    private static final double THIN = 0.1;

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        int periods = answer.counts().size();
        for (int i = periods <= PERIODS_IN_WORDS ? 0 : periods - 1; i < periods; i++) {
            sentences.add(range(answer.plans().get(i), answer.counts().get(i)));
        }
        if (answer.lastCount().units() > 0) {
            sentences.addAll(List.of(stock(), assumed(), withNoShape()));
        }
        return sentences;
    }

    List<String> warnings() {
        double beyond = answer.lastPlan().beyond();
        if (beyond <= 0.5) {
            return List.of();
        }
        double lastAge = rates.riskSets().mapToDouble(RiskSet::time).max().orElse(0);
        return List.of((beyond == 1 ? "All" : Math.min(99, Math.round(100 * beyond)) + "%")
                + " of the expected failures fall at ages beyond the data, which end at " + phrases.time(lastAge)
                + ". There the planning range rests on its assumption alone, and cannot foresee a new kind of wear."
                + (beyond == 1 ? "" : " " + Phrases.cutAt(lastAge)));
    }

    private String range(FailurePlan plan, FailureCount count) {
        if (count.units() == 0) {
            return Phrases.capital(phrases.when(count))
                    + ", no unit is in service below the age limit, so none will fail.";
        }
        PredictionInterval range = plan.range(answer.level());
        String expected = Phrases.expected(plan.local(), plan.trend().orElse(plan.local()));
        return "Plan for " + Phrases.range(range)
                + (range.fewest() == 1 && range.most() == 1 ? " failure" : " failures")
                + " " + phrases.when(count) + " among " + phrases.whose(count) + phrases.byAge() + " ("
                + Tables.rangeName(answer.level()) + "). The expected number is " + expected + ".";
    }

    private String stock() {
        long enough = answer.lastPlan().stock(answer.level());
        long most = answer.lastPlan().range(answer.level()).most();
        String safer = Phrases.percent((1 + answer.level()) / 2) + ".";
        return (answer.counts().size() > 1 ? "For the longest period, a" : "A") + " stock of "
                + Words.count(enough, "spare") + " suffices with a probability of at least "
                + (enough == most
                        ? safer
                        : Phrases.percent(answer.level()) + ", and one of " + Words.count(most) + " with " + safer);
    }

    private String assumed() {
        double drift = phrases.arguments().get(Options.DRIFT).orElseThrow();
        String rate = answer.lastPlan().trend().isPresent()
                ? "stays as it was at the nearest ages, or keeps its Weibull trend"
                : rates.riskSets().anyMatch(set -> set.failures() > 0)
                        ? "is the same at all ages (failures at only one age show no trend)"
                        : "is the same at all ages (with no failure seen, that of half a failure)";
        return "This assumes that the failure rate " + rate
                + (drift == 0 ? "" : ", give or take " + Phrases.percent(drift))
                + ". A change of design, supplier or use can make it quite wrong.";
    }

    private String withNoShape() {
        FailureCount count = answer.lastCount();
        PredictionInterval interval = count.interval(answer.level());
        PredictionInterval range = answer.lastPlan().range(answer.level());
        CountBounds expected = count.expected();
        long width = interval.most() - interval.fewest();
        boolean thin = width > WIDE * Math.max(1, range.most() - range.fewest())
                && expected.upper() - expected.lower() > THIN * width;
        return "With no assumption about the shape, " + Phrases.range(interval) + " will fail ("
                + IntervalFindings.kind(count, answer.level()) + ")"
                + (thin ? count.scarcity().map(this::cause).orElse("") : "") + ".";
    }

    private String cause(Scarcity scarcity) {
        String seen = scarcity.seen() == 0
                ? "no unit was"
                : "at most " + Words.count(scarcity.seen(), "unit") + (scarcity.seen() == 1 ? " was" : " were");
        String ages = scarcity.age() == 0
                ? " at which " + seen
                : ", from " + phrases.time(scarcity.age()) + " on, at which " + seen + " left";
        return ", which is wide because " + Words.count(scarcity.units(), "unit") + " will reach ages" + ages
                + " under observation";
    }
}
