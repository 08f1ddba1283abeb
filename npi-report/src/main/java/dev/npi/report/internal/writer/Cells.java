package dev.npi.report.internal.writer;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.npi.core.spi.Words;

/** How a number is spelled for other programs. */
final class Cells {
    private Cells() {}

    /** Returns the shortest digits that read back as the same double, alike on every Java. Infinity is "Inf". */
    static String exact(double number) {
        if (Double.isInfinite(number) || (number == Math.rint(number) && Math.abs(number) < 1e15)) {
            return Words.number(number);
        }
        return NumberOutput.toString(number, true);
    }
}
