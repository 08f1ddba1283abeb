package dev.npi.core.spi;

import dev.npi.core.ProbabilityBounds;
import dev.npi.core.TimeBounds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as they read in a finding, alike in every locale. The wording may improve between releases. */
public final class Words {
    private static final int LISTED_NAMES = 6;
    private static final MathContext SHOWN_DIGITS = new MathContext(12);

    private Words() {}

    /** Returns "between 43.6% and 58.0%", with more digits if it takes them to differ, or one percentage if equal. */
    public static String between(ProbabilityBounds bounds) {
        if (bounds.lower() == bounds.upper()) {
            return percent(bounds.lower(), 3);
        }
        for (int places = 3; ; places++) {
            String lower = percent(bounds.lower(), places);
            String upper = percent(bounds.upper(), places);
            if (!lower.equals(upper) || places == SHOWN_DIGITS.getPrecision()) {
                return "between " + lower + " and " + upper;
            }
        }
    }

    /** Returns "between 20 and 35", or "at least 20" if there is no upper bound. */
    public static String between(TimeBounds bounds) {
        if (bounds.upper() == Double.POSITIVE_INFINITY) {
            return bounds.lower() == bounds.upper() ? "never reached" : "at least " + number(bounds.lower());
        }
        return bounds.lower() == bounds.upper()
                ? number(bounds.lower())
                : "between " + number(bounds.lower()) + " and " + number(bounds.upper());
    }

    /** Returns a probability to four places, or more where it would otherwise look like 0 or 1. */
    public static String probability(double probability) {
        return probability == 0 || probability == 1 ? number(probability) : plain(rounded(probability, 4));
    }

    /** Returns "p = 0.037" or "p &lt; 0.001", with more digits if it takes them to tell it from 0.05. */
    public static String pValue(double p) {
        if (p < 0.001) {
            return "p < 0.001";
        }
        int digits = Math.abs(p - 0.05) < 0.0005 ? 4 : 2;
        return "p = "
                + plain(BigDecimal.valueOf(p).round(new MathContext(digits)).stripTrailingZeros());
    }

    /** Returns a number to at most twelve digits, without trailing zeros. */
    public static String number(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number).replace("Infinity", "Inf");
        }
        if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            return Long.toString((long) number);
        }
        return plain(BigDecimal.valueOf(number).round(SHOWN_DIGITS).stripTrailingZeros());
    }

    /** Returns "1 unit" or "1,200 units", for a noun whose plural ends in s. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a count with commas between the thousands. */
    public static String count(long count) {
        var digits = new StringBuilder(Long.toString(count));
        for (int i = digits.length() - 3; i > (count < 0 ? 1 : 0); i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** Returns "a, b and c". Of a long list it names the first few and counts the rest. */
    public static String list(Collection<String> names) {
        List<String> shown = new ArrayList<>(names);
        if (shown.size() > LISTED_NAMES + 1) {
            shown.subList(LISTED_NAMES, shown.size()).clear();
            shown.add(count(names.size() - LISTED_NAMES) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    /** Returns an enum constant as users write it: {@code MINIMAL_RANK_SUM} is "minimal-rank-sum". */
    public static String constant(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String percent(double probability, int leastPlaces) {
        return probability == 0 || probability == 1
                ? number(100 * probability) + "%"
                : plain(rounded(probability, leastPlaces).movePointRight(2)) + "%";
    }

    private static BigDecimal rounded(double probability, int leastPlaces) {
        int leadingZeros = (int) -Math.log10(Math.min(probability, 1 - probability));
        int places = leadingZeros < 3 ? leastPlaces : Math.max(leastPlaces, leadingZeros + 3);
        return places > SHOWN_DIGITS.getPrecision()
                ? BigDecimal.valueOf(probability).setScale(places, RoundingMode.HALF_UP)
                : BigDecimal.valueOf(Math.round(probability * Math.pow(10, places)), places);
    }

    private static String plain(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return -9 <= exponent && exponent < 15 ? number.toPlainString() : number.toString();
    }
}
