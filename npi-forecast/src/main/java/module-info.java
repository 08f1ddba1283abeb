/** The number of failures in a batch or a fleet. */
module dev.npi.forecast {
    requires transitive dev.npi.core;
    requires com.google.common;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;

    exports dev.npi.forecast;

    provides dev.npi.core.spi.Analysis with
            dev.npi.forecast.internal.ForecastAnalysis;
}
