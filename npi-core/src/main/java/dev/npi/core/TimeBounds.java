package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

/** A lower and an upper bound for a time. The upper is infinite when the data do not limit it. */
public record TimeBounds(double lower, double upper) {
    /** Requires {@code 0 <= lower <= upper}. */
    public TimeBounds {
        checkArgument(0 <= lower && lower <= upper, "Need 0 <= lower <= upper, got [%s, %s].", lower, upper);
    }
}
