/** The number of failures in a batch or a fleet. Start with {@link dev.npi.forecast.Forecast}. */
@NullMarked
package dev.npi.forecast;

import org.jspecify.annotations.NullMarked;
