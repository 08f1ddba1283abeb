package dev.npi.forecast.internal;

import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Words;
import dev.npi.forecast.CountBounds;
import dev.npi.forecast.FailureCount;
import dev.npi.forecast.PredictionInterval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The answer of the {@code forecast} command in words. All but the interval is said of the longest period only. */
record Findings(List<FailureCount> counts, double level, Rates rates, Arguments arguments) {
    private static final int PERIODS_IN_WORDS = 3;
    private static final MathContext SHOWN_AGE = new MathContext(12, RoundingMode.DOWN);

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (arguments.has(Options.REMOVE)) {
            sentences.add("All that follows supposes that no unit fails from "
                    + arguments.wording().modes(arguments.all(Options.REMOVE)) + " any more.");
        }
        FailureCount last = counts.get(counts.size() - 1);
        (counts.size() <= PERIODS_IN_WORDS ? counts : List.of(last)).forEach(count -> sentences.add(interval(count)));
        if (last.units() == 0) {
            return sentences;
        }
        if (saysNothing(last)) {
            sentences.add(cure(last));
            return sentences;
        }
        sentences.add(stock(last));
        sentences.add(last.beyondData() == 0 ? "No unit outruns the data." : outrunning(last) + " " + cure(last));
        sentences.add("This holds only if young units age as the old ones in the data did. A change of design, supplier"
                + " or use can make it quite wrong.");
        if (last.method() == FailureCount.Method.SIMULATED) {
            sentences.add(simulation(last));
        }
        return sentences;
    }

    private static boolean saysNothing(FailureCount count) {
        return count.beyondData() == count.units() && count.expected().lower() == 0;
    }

    private String interval(FailureCount count) {
        if (count.units() == 0) {
            return when(count) + ", no unit runs under cover, so none will fail.";
        }
        if (saysNothing(count)) {
            return when(count) + ", the data say nothing about " + whose(count) + ": none may fail, or all. No failure"
                    + " was seen at the ages ahead, and no unit was seen to survive them.";
        }
        PredictionInterval interval = count.interval(level);
        CountBounds expected = count.expected();
        String byAge = arguments
                .get(Options.UNTIL_AGE)
                .map(age -> " by an age of " + time(age))
                .orElse("");
        return when(count) + ", " + range(Words.count(interval.fewest()), Words.count(interval.most())) + " of "
                + whose(count) + " will fail" + byAge + " (" + Tables.intervalName(level) + "). The expected number is "
                + range(rounded(expected.lower()), rounded(expected.upper())) + ".";
    }

    private String when(FailureCount count) {
        if (!arguments.has(Options.NEXT)) {
            return "From now on";
        }
        String period = time(count.period());
        boolean hasUnit = !period.equals(Words.number(count.period()));
        return (hasUnit ? "In the next " : "In the coming period of ") + period;
    }

    private String whose(FailureCount count) {
        if (arguments.has(Options.NEW) && !arguments.has(Options.AGES)) {
            return "the " + Words.count(count.units(), "new unit");
        }
        String units = "the " + Words.count(count.units(), "unit");
        if (arguments.has(Options.SHIPMENTS)) {
            return units + " in service or to be shipped";
        }
        if (arguments.has(Options.UNTIL_AGE)) {
            return units + " still under cover";
        }
        return Options.aboutRunningUnits(arguments) ? units + " still running" : units;
    }

    private String stock(FailureCount count) {
        long enough = count.stock(level);
        long most = count.interval(level).most();
        String safer = Words.number(100 * (1 + level) / 2) + "%.";
        return (counts.size() > 1 ? "For the longest period, a" : "A") + " stock of " + Words.count(enough, "spare")
                + " suffices with a probability of at least "
                + (enough == most
                        ? safer
                        : Words.number(100 * level) + "%, and one of " + Words.count(most) + " with at least " + safer);
    }

    private String outrunning(FailureCount count) {
        PredictionInterval interval = count.interval(level);
        long width = interval.most() - interval.fewest();
        CountBounds beyond = count.expectedBeyondData();
        long part = Math.min(width, Math.round(beyond.upper() - beyond.lower()));
        return Words.count(count.beyondData(), "unit") + (count.beyondData() == 1 ? " outruns" : " outrun")
                + " the data and may fail for certain, which accounts for about " + Words.count(part)
                + " of the interval's width of " + Words.count(width) + ".";
    }

    private String cure(FailureCount count) {
        double edge = count.edgeOfData().orElseThrow();
        String reason = rates.givenAge(edge)
                .riskSets()
                .filter(Findings::endsAGap)
                .findFirst()
                .map(set -> "Nobody was watched at some ages up to " + time(set.time())
                        + ", and --ages can ask about units that are at least so old.")
                .orElseGet(() -> "No unit was seen beyond an age of "
                        + time(rates.riskSets().mapToDouble(RiskSet::time).max().orElse(0)) + ".");
        // An age that was rounded up would still outrun the data.
        String age = Words.number(BigDecimal.valueOf(edge).round(SHOWN_AGE).doubleValue());
        return saysNothing(count) || edge == 0
                ? reason
                : reason + " To count failures only as far as the data reach, give --until-age " + age + ".";
    }

    /** Says whether units entered when no other was left under observation. */
    private static boolean endsAGap(RiskSet set) {
        return set.atRisk() == set.failures() && set.survivors() > 0;
    }

    private String simulation(FailureCount count) {
        long error = count.simulationError(level);
        long widening = Math.round(count.widening());
        return "The interval comes from " + Words.count(count.draws())
                + " simulated futures, and its ends may be off by "
                + (error == 0 ? "less than 1" : "about " + Words.count(error)) + " through chance."
                + (widening == 0
                        ? ""
                        : " Close ages were put together to save time, which widened it by about "
                                + Words.count(widening) + ".");
    }

    private String time(double time) {
        return arguments.wording().time(time);
    }

    private static String range(String lower, String upper) {
        return lower.equals(upper) ? lower : "between " + lower + " and " + upper;
    }

    private static String rounded(double expected) {
        return expected >= 100
                ? Words.count(Math.round(expected))
                : Words.number(
                        BigDecimal.valueOf(expected).round(new MathContext(3)).doubleValue());
    }
}
