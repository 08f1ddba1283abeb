package dev.npi.forecast;

import static com.google.common.base.Preconditions.checkArgument;

/** A lower and an upper bound for an expected number of failures. The actual number may well lie outside them. */
public record CountBounds(double lower, double upper) {
    /** Requires {@code 0 <= lower <= upper}. */
    public CountBounds {
        checkArgument(0 <= lower && lower <= upper, "Need 0 <= lower <= upper, got [%s, %s].", lower, upper);
    }
}
