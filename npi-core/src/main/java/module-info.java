/** Lifetime data, probability bounds, survival of the next unit, and the extension interface. */
module dev.npi.core {
    requires com.google.common;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.slf4j;
    requires static transitive org.jspecify;

    exports dev.npi.core;
    exports dev.npi.core.spi;

    provides dev.npi.core.spi.Analysis with
            dev.npi.core.internal.SurvivalAnalysis;
}
