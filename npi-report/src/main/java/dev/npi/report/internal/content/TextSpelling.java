package dev.npi.report.internal.content;

import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import java.math.BigDecimal;
import java.math.MathContext;

/** Tables for a terminal, whose columns have the names that CSV and JSON give them. */
final class TextSpelling implements Excerpt.Spelling {
    /** Below this, nobody can count the zeros. */
    private static final double TINY = 1e-5;

    @Override
    public String heading(Table table, Column column, NameKind kind) {
        return column.name();
    }

    @Override
    public String number(Table table, Column column, double number) {
        if (Double.isInfinite(number)) {
            return table.id().startsWith("quantile") ? "not reached" : Words.number(number);
        }
        return switch (column.type()) {
            case PROBABILITY -> 0 < number && number < TINY ? rounded(number, 3) : Words.probability(number);
            case NUMBER -> Math.abs(number) >= 1e5 ? Words.number(Math.rint(number * 10) / 10) : rounded(number, 6);
            case TIME -> Wording.plain().time(number);
            default -> Words.number(number);
        };
    }

    /** Returns a number to so many digits, as 2.92e-8 if it is tiny. */
    static String rounded(double number, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
        if (number == 0 || Math.abs(number) >= TINY) {
            return Words.number(rounded.doubleValue());
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
