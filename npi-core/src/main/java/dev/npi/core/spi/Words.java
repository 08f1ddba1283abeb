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
import java.util.function.BiFunction;

/** Numbers and lists as they read in a finding, alike in every locale. The wording may improve between releases. */
public final class Words {
    private static final int LISTED_NAMES = 6;
    private static final MathContext SHOWN_DIGITS = new MathContext(12);
    private static final double ROUNDING = 1e-13;
    /** Nearer to 1 than this, the digits of a probability are mostly those of rounding. */
    private static final double NEAREST_TO_ONE = 1e-12;
    /** A number with so many zeros after the point is written with an exponent. */
    private static final int MANY_ZEROS = 7;

    /** Below this, the zeros of a percentage cannot be counted at a glance. */
    private static final double RARE = 1e-5;

    private static final List<String> POWERS = List.of("million", "billion", "trillion");

    /** A time with more digits than this was worked out, as from dates, and not typed. */
    private static final int TYPED_DIGITS = 8;

    private static final int TIME_DIGITS = 6;

    private Words() {}

    /**
     * Returns "between 43.6% and 58.0%", with up to two more digits if it takes them to differ. Bounds that are closer
     * still are "about 43.6%", and those that are equal but for rounding are one percentage. Rare events are
     * "between 3 and 4 in a billion".
     */
    public static String between(ProbabilityBounds bounds) {
        if (1 - NEAREST_TO_ONE < bounds.lower() && bounds.lower() < 1) {
            return "over " + percent(1 - NEAREST_TO_ONE, 0);
        }
        if (0 < bounds.upper() && bounds.upper() < RARE) {
            return rare(bounds);
        }
        if (0 < bounds.lower() && bounds.lower() < RARE && bounds.upper() > 1000 * RARE) {
            return "between almost 0% and "
                    + (1 - RARE < bounds.upper() && bounds.upper() < 1 ? "almost 100%" : percent(bounds.upper(), 0));
        }
        return range(bounds, Words::percent);
    }

    /** Returns "between 20 and 35", or "at least 20" if there is no upper bound. */
    public static String between(TimeBounds bounds) {
        if (bounds.upper() == Double.POSITIVE_INFINITY) {
            return bounds.lower() == bounds.upper() ? "never reached" : "at least " + time(bounds.lower());
        }
        if (bounds.lower() == bounds.upper()) {
            return time(bounds.lower());
        }
        return time(bounds.lower()).equals(time(bounds.upper()))
                ? "between " + number(bounds.lower()) + " and " + number(bounds.upper())
                : "between " + time(bounds.lower()) + " and " + time(bounds.upper());
    }

    /** Returns a time as it was typed, or to six digits if it has very many. It keeps all before the point. */
    static String time(double time) {
        if (!Double.isFinite(time)) {
            return number(time);
        }
        BigDecimal exact = BigDecimal.valueOf(time).round(SHOWN_DIGITS).stripTrailingZeros();
        int digits = Math.max(TIME_DIGITS, exact.precision() - exact.scale());
        return number(
                exact.precision() <= TYPED_DIGITS
                        ? time
                        : exact.round(new MathContext(digits)).doubleValue());
    }

    /** Returns a probability to four places, or more where it would otherwise look like 0 or 1. */
    public static String probability(double probability) {
        return probability == 0 || probability == 1 ? number(probability) : small(rounded(probability, 4, 0));
    }

    /** Returns "p = 0.037" or "p &lt; 0.001", with another digit if it takes that to show it above 0.05. */
    public static String pValue(double p) {
        if (p < 0.001) {
            return "p < 0.001";
        }
        var digits = 0.05 < p && p < 0.0505 ? new MathContext(3, RoundingMode.UP) : new MathContext(2);
        return "p = " + plain(BigDecimal.valueOf(Math.min(1, p)).round(digits).stripTrailingZeros());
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

    /** Spells bounds with as many further digits as it takes to tell them apart. */
    private static String range(ProbabilityBounds bounds, BiFunction<Double, Integer, String> spelling) {
        if (bounds.imprecision() <= ROUNDING * bounds.upper()) {
            return spelling.apply(bounds.lower(), 0);
        }
        for (int further = 0; further <= 2; further++) {
            String lower = spelling.apply(bounds.lower(), further);
            String upper = spelling.apply(bounds.upper(), further);
            if (!lower.equals(upper)) {
                return "between " + lower + " and " + upper;
            }
        }
        return "about " + spelling.apply(bounds.lower(), 0);
    }

    /** What is rarer than one in a trillion is a plain probability, with an exponent. */
    private static String rare(ProbabilityBounds bounds) {
        BigDecimal upper = BigDecimal.valueOf(bounds.upper()).round(new MathContext(3));
        int zeros = upper.scale() - upper.precision();
        int power = zeros / 3 - 1;
        int places = power < POWERS.size() ? 6 + 3 * power : 0;
        return range(
                        bounds,
                        (probability, further) -> probability == 0
                                ? "0"
                                : small(BigDecimal.valueOf(probability)
                                        .round(new MathContext(3 + further))
                                        .movePointRight(places)
                                        .stripTrailingZeros()))
                + (places == 0 ? "" : " in a " + POWERS.get(power));
    }

    private static String percent(double probability, int further) {
        double shown = probability > 1 - NEAREST_TO_ONE ? 1 : probability;
        return (shown == 0 || shown == 1
                        ? number(100 * shown)
                        : small(rounded(shown, 3, further).movePointRight(2)))
                + "%";
    }

    /** Near 0 or 1, it keeps three digits of the distance from there, and no zero at the end. */
    private static BigDecimal rounded(double probability, int usualPlaces, int further) {
        int leadingZeros = (int) -Math.log10(Math.min(probability, 1 - probability));
        if (leadingZeros < 3) {
            int places = usualPlaces + further;
            return BigDecimal.valueOf(Math.round(probability * Math.pow(10, places)), places);
        }
        int wanted = leadingZeros + 3 + further;
        int known = probability < 0.5 ? wanted : Math.max(leadingZeros + 1, SHOWN_DIGITS.getPrecision());
        return BigDecimal.valueOf(probability)
                .setScale(Math.min(wanted, known), RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    private static String small(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -MANY_ZEROS
                ? number.toPlainString()
                : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    private static String plain(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return -9 <= exponent && exponent < 15 ? number.toPlainString() : number.toString();
    }
}
