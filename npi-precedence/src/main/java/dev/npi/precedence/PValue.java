package dev.npi.precedence;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * An exact p-value.
 *
 * @param asExtreme how many orderings of the two groups give a statistic at least as extreme as the one observed
 * @param arrangements how many orderings there are
 */
public record PValue(BigInteger asExtreme, BigInteger arrangements) {
    /** Returns the ratio as a double, which is 0 if it is below about 5e-324. */
    public double value() {
        return new BigDecimal(asExtreme)
                .divide(new BigDecimal(arrangements), MathContext.DECIMAL128)
                .doubleValue();
    }
}
