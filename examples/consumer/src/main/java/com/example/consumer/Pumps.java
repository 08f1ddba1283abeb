package com.example.consumer;

import dev.npi.competingrisks.CompetingRisks;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import java.util.Locale;

/** Asks what the next pump will fail by, and what a better seal would gain. */
public final class Pumps {
    private Pumps() {}

    /** Prints the answers. */
    public static void main(String[] args) {
        Lifetimes pumps = Lifetimes.builder()
                .failed(410, "seal")
                .failed(980, "bearing")
                .censored(1200, 37)
                .build();
        CompetingRisks risks = CompetingRisks.of(pumps).withUnobserved("corrosion");
        print("seal is the cause", risks.causedBy("seal"));
        print("outlives 1000 without it", risks.without("seal").survival().at(1000));
    }

    private static void print(String event, ProbabilityBounds bounds) {
        System.out.printf(Locale.ROOT, "%s: %.4f to %.4f%n", event, bounds.lower(), bounds.upper());
    }
}
