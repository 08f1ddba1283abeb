package dev.npi.forecast.internal;

import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.forecast.FailureCount;
import dev.npi.forecast.PredictionInterval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The parts of sentences that say which units, periods and numbers a forecast is about. */
record Phrases(Arguments arguments) {
    private static final MathContext SHOWN_AGE = new MathContext(12, RoundingMode.DOWN);
    private static final double NEARLY_NONE = 0.001;

    /** Returns "in the next 300 hours". */
    String when(FailureCount count) {
        if (!arguments.has(Options.NEXT)) {
            return "from now on";
        }
        String period = time(count.period());
        boolean hasUnit = !period.equals(Wording.plain().time(count.period()));
        return (hasUnit ? "in the next " : "in the coming period of ") + period;
    }

    /** Returns "the 1,697 units still running". */
    String whose(FailureCount count) {
        if (arguments.has(Options.NEW) && !arguments.has(Options.AGES) && !arguments.has(Options.SHIPMENTS)) {
            return "the " + Words.count(count.units(), "new unit");
        }
        String units = "the " + Words.count(count.units(), "unit");
        if (arguments.has(Options.SHIPMENTS)) {
            return units + " in service or to be shipped";
        }
        if (arguments.has(Options.UNTIL_AGE)) {
            return units + " still below the age limit";
        }
        return Options.aboutRunningUnits(arguments) ? units + " still running" : units;
    }

    /** Returns ", up to an age of 3 months", or nothing if cover has no end. */
    String byAge() {
        return arguments
                .get(Options.UNTIL_AGE)
                .map(age -> ", up to an age of " + time(age))
                .orElse("");
    }

    String time(double time) {
        return arguments.wording().time(time);
    }

    /** An age that was rounded up would still lie beyond the data. */
    static String cutAt(double age) {
        return "To count failures only as far as the data reach, give --until-age "
                + Words.number(BigDecimal.valueOf(age).round(SHOWN_AGE).doubleValue()) + ".";
    }

    static String range(PredictionInterval interval) {
        return range(Words.count(interval.fewest()), Words.count(interval.most()));
    }

    /** Returns two expected numbers to two digits, or whole from 10 on. */
    static String expected(double one, double other) {
        return range(rounded(Math.min(one, other)), rounded(Math.max(one, other)));
    }

    static String percent(double share) {
        return Words.number(100 * share) + "%";
    }

    static String capital(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static String range(String lower, String upper) {
        return lower.equals(upper) ? lower : lower + " to " + upper;
    }

    private static String rounded(double expected) {
        if (0 < expected && expected < NEARLY_NONE) {
            return "nearly 0";
        }
        return expected >= 10
                ? Words.count(Math.round(expected))
                : Words.number(
                        BigDecimal.valueOf(expected).round(new MathContext(2)).doubleValue());
    }
}
