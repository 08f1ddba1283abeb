package dev.npi.forecast.internal;

import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import dev.npi.core.spi.Words;
import dev.npi.forecast.FailureCount;
import java.util.ArrayList;
import java.util.List;

/** The answer in words where there is only the NPI interval. All else is said of the longest period only. */
record IntervalFindings(Answer answer, Rates rates, Phrases phrases) {
    /** Names an interval, with how far a simulation may have put it off. */
    static String kind(FailureCount count, double level) {
        String name = Tables.intervalName(level);
        if (count.method() != FailureCount.Method.SIMULATED) {
            return name;
        }
        long widening = Math.round(count.widening());
        return name + ", simulated to within about " + Words.count(Math.max(1, count.simulationError(level)))
                + (widening == 0 ? "" : " and widened by about " + Words.count(widening) + " to save time");
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        FailureCount last = answer.lastCount();
        (answer.counts().size() <= PlanFindings.PERIODS_IN_WORDS ? answer.counts() : List.of(last))
                .forEach(count -> sentences.add(Phrases.capital(phrases.when(count)) + ", " + interval(count)));
        if (!saysNothing(last)) {
            sentences.add(stock(last));
        }
        if (last.beyondData() > 0) {
            sentences.add(beyondData(last));
        }
        return sentences;
    }

    private static boolean saysNothing(FailureCount count) {
        return count.beyondData() == count.units() && count.expected().lower() == 0;
    }

    private String interval(FailureCount count) {
        if (count.units() == 0) {
            return "no unit is in service below the age limit, so none will fail.";
        }
        if (saysNothing(count)) {
            return "the data say nothing about " + phrases.whose(count) + ": none may fail, or all.";
        }
        return Phrases.range(count.interval(answer.level())) + " of " + phrases.whose(count) + " will fail"
                + phrases.byAge() + " (" + kind(count, answer.level()) + "). The expected number is "
                + Phrases.expected(count.expected().lower(), count.expected().upper()) + ".";
    }

    private String stock(FailureCount count) {
        return (answer.counts().size() > 1 ? "For the longest period, a" : "A") + " stock of "
                + Words.count(count.stock(answer.level()), "spare") + " suffices with a probability of at least "
                + Phrases.percent(answer.level()) + ".";
    }

    private String beyondData(FailureCount count) {
        double edge = count.edgeOfData().orElseThrow();
        double lastAge = rates.riskSets().mapToDouble(RiskSet::time).max().orElse(0);
        return "No unit was seen beyond an age of " + phrases.time(lastAge)
                + ", so the upper figures count as failed all that pass it."
                + (saysNothing(count) || edge == 0 ? "" : " " + Phrases.cutAt(edge));
    }
}
