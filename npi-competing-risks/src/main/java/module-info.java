/** Which failure mode causes the next failure, and what removing one would gain. */
module dev.npi.competingrisks {
    requires transitive dev.npi.core;
    requires com.google.common;
    requires org.apache.commons.numbers.gamma;

    exports dev.npi.competingrisks;

    provides dev.npi.core.spi.Analysis with
            dev.npi.competingrisks.internal.RisksAnalysis,
            dev.npi.competingrisks.internal.IncidenceAnalysis,
            dev.npi.competingrisks.internal.RedesignAnalysis;
}
