/** Censoring schemes, and samples pooled across them. */
module dev.npi.censoring {
    requires transitive dev.npi.core;
    requires com.google.common;

    exports dev.npi.censoring;

    provides dev.npi.core.spi.Analysis with
            dev.npi.censoring.internal.PoolAnalysis,
            dev.npi.censoring.internal.CensorAnalysis;
}
