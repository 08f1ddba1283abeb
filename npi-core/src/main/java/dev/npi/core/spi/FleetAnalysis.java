package dev.npi.core.spi;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Histories;

/**
 * An analysis to which it matters whether a censored unit still runs, or was scrapped or lost. It has {@link #RUNNING}
 * among its parameters. Only a host knows the values in the data, so the host reads that parameter, and passes on the
 * units in {@link GroupedLifetimes#running} or {@link Histories#running}.
 */
public interface FleetAnalysis extends Analysis {
    /** The values of the status whose units still run. */
    Parameter<String> RUNNING = Parameter.list(
                    "running",
                    "V,...",
                    "Of the values that mean censored, those whose units still run. The others are gone.",
                    Parsers::name)
            .withKind(ValueKind.CENSORED);

    /** Says whether the question is about the censored units, so that a host should warn if some seem to be gone. */
    boolean asksAboutRunningUnits(Arguments arguments);
}
