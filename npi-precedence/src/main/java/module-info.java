/** Predictive comparison of groups, and the classical precedence tests. */
module dev.npi.precedence {
    requires transitive dev.npi.core;
    requires com.google.common;

    exports dev.npi.precedence;

    provides dev.npi.core.spi.Analysis with
            dev.npi.precedence.internal.PrecedenceAnalysis,
            dev.npi.precedence.internal.CompareAnalysis;
}
