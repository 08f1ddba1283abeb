package dev.npi.forecast;

import static com.google.common.base.Preconditions.checkArgument;

/** The fewest and the most failures to reckon with, both included. */
public record PredictionInterval(long fewest, long most) {
    /** Requires {@code 0 <= fewest <= most}. */
    public PredictionInterval {
        checkArgument(0 <= fewest && fewest <= most, "Need 0 <= fewest <= most, got [%s, %s].", fewest, most);
    }
}
