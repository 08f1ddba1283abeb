package dev.npi.report.internal.content;

import static java.util.Map.entry;

import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Tables for a reader who will never type a column's name: headings in words, percentages, and times with their unit. */
record PageSpelling(Names names, String timeLabel) implements Excerpt.Spelling {
    /** For the columns that many tables share. */
    private static final Map<String, String> HEADINGS = Map.ofEntries(
            entry("lower", "Lower bound"),
            entry("upper", "Upper bound"),
            entry("confidence_lower", "Lower confidence limit"),
            entry("confidence_upper", "Upper confidence limit"),
            entry("kaplan_meier", "Kaplan-Meier estimate"),
            entry("aalen_johansen", "Aalen-Johansen estimate"),
            entry("p_value", "p-value"),
            entry("statistic", "Test statistic"),
            entry("degrees", "Degrees of freedom"),
            entry("over", "Compared with"),
            entry("mass", "Probability"),
            entry("fraction_failed", "Share failed"));

    private static final List<String> POWERS = List.of("million", "billion", "trillion");

    @Override
    public String heading(Table table, Column column, NameKind kind) {
        String name = column.name();
        return table.heading(name).orElseGet(() -> {
            if (kind == NameKind.SUBSET) {
                return names.column(kind).map(PageSpelling::capital).orElse("Subset");
            }
            if (isTheTime(column)) {
                return capital(timeLabel);
            }
            if (name.equals("series") || name.equals("of")) {
                return kind == NameKind.WORDS ? "Name" : capital(Words.constant(kind));
            }
            String words =
                    HEADINGS.getOrDefault(name, capital(name.replace('_', ' ').replace('-', ' ')));
            return List.of("confidence", "quantile_confidence").contains(table.id())
                    ? words.replace(" bound", " limit")
                    : words;
        });
    }

    @Override
    public String number(Table table, Column column, double number) {
        if (Double.isInfinite(number)) {
            return table.id().startsWith("quantile") ? "not reached" : "no limit";
        }
        if (column.type() == Column.Type.PROBABILITY) {
            return column.name().endsWith("p_value")
                    ? Words.pValue(number).replaceFirst("^p (= )?", "")
                    : percent(number);
        }
        if (column.type() == Column.Type.TIME || isMeanLife(table, column)) {
            String time = rounded(number, 6);
            return isTheTime(column) ? time : names.wording().time(Double.parseDouble(time));
        }
        return column.name().equals("fraction_failed") ? rounded(100 * number, 6) + "%" : rounded(number, 4);
    }

    /** Returns "43.6%". It has two digits of the distance from 0 or 1, and is in words where those would be lost. */
    static String percent(double probability) {
        double distance = Math.min(probability, 1 - probability);
        if (distance <= 0) {
            return Words.number(100 * probability) + "%";
        }
        if (probability < 1e-5) {
            return oneIn(1 / probability);
        }
        if (distance < 1e-6) {
            return "over 99.9999%";
        }
        int places = Math.min(4, Math.max(1, (int) -Math.floor(Math.log10(100 * distance)) + 1));
        return BigDecimal.valueOf(100 * probability)
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString() + "%";
    }

    private static String oneIn(double cases) {
        if (cases >= 9.9e14) {
            return "almost 0%";
        }
        long round = BigDecimal.valueOf(cases).round(new MathContext(2)).longValue();
        int thousands = (Long.toString(round).length() - 1) / 3;
        return "1 in "
                + (thousands < 2
                        ? Words.count(round)
                        : Words.number(round / Math.pow(1000, thousands)) + " " + POWERS.get(thousands - 2));
    }

    /** Rounds to so many digits, but never before the decimal point. */
    private static String rounded(double number, int digits) {
        return Math.abs(number) >= Math.pow(10, digits)
                ? Words.number(Math.rint(number))
                : TextSpelling.rounded(number, digits);
    }

    private static boolean isMeanLife(Table table, Column column) {
        return table.id().equals("mean") && List.of("lower", "upper").contains(column.name());
    }

    private static boolean isTheTime(Column column) {
        return column.type() == Column.Type.TIME && column.name().equals("time");
    }

    /** Leaves alone what has capitals of its own, such as "pH" or "kV". */
    private static String capital(String words) {
        return words.isEmpty() || !words.equals(words.toLowerCase(Locale.ROOT))
                ? words
                : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
