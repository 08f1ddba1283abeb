/** The survival of a system, from tests of its parts. */
module dev.npi.systems {
    requires transitive dev.npi.core;
    requires com.google.common;
    requires java.xml;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;

    exports dev.npi.systems;

    provides dev.npi.core.spi.Analysis with
            dev.npi.systems.internal.SystemAnalysis;
}
