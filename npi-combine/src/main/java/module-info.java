/** Survival in groups that are exposed to different failure modes. */
module dev.npi.combine {
    requires transitive dev.npi.core;
    requires com.google.common;

    exports dev.npi.combine;

    provides dev.npi.core.spi.Analysis with
            dev.npi.combine.internal.CombineAnalysis;
}
