package dev.npi.report.internal.writer;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.Table;
import dev.npi.core.spi.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the value of a cell is spelled. */
final class Cells {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    private Cells() {}

    /** Returns the shortest digits that read back as the same double, alike on every Java. Infinity is "Inf". */
    static String exact(double number) {
        if (Double.isInfinite(number) || (number == Math.rint(number) && Math.abs(number) < 1e15)) {
            return Words.number(number);
        }
        return NumberOutput.toString(number, true);
    }

    /** Returns a cell for people to read. */
    static String shown(Table table, Column column, @Nullable Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            return switch (column.type()) {
                case PROBABILITY -> Words.probability(number);
                case NUMBER ->
                    Math.abs(number) >= 1e5
                            ? Words.number(Math.rint(number * 10) / 10)
                            : Words.number(BigDecimal.valueOf(number)
                                    .round(SHOWN_DIGITS)
                                    .doubleValue());
                default -> Words.number(number);
            };
        }
        if (cell instanceof Double number) {
            return table.id().startsWith("quantile") ? "not reached" : Words.number(number);
        }
        if (cell instanceof Long count) {
            return Words.count(count);
        }
        return cell instanceof Boolean truth ? (truth ? "yes" : "no") : Objects.toString(cell, "");
    }
}
