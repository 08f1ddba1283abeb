/** The expected cost of the next failure, as a command for npi. */
module com.example.cost {
    requires dev.npi.core;

    provides dev.npi.core.spi.Analysis with
            com.example.cost.CostAnalysis;
}
