package dev.npi.core;

/** The Kaplan-Meier estimate of survival. Between observed times it lies within the NPI bounds. */
public final class KaplanMeier {
    private final StepIndex steps;

    KaplanMeier(Windows windows) {
        steps = new StepIndex(new Walk(windows.walk()), 16);
    }

    /** Returns the estimate from failures by any mode. Takes a sweep. */
    public static KaplanMeier of(Lifetimes sample) {
        return new KaplanMeier(Rates.of(sample).windows);
    }

    /** Estimates the fraction that outlives a time. It stays level beyond the last observation. Takes O(log n). */
    public double at(double time) {
        Steps near = steps.around(time);
        int step = near.floor(time);
        return step < 0 ? 1 : near.upper[step];
    }

    /** Steps at each time of failure, with the estimate as both bounds. */
    private static final class Walk extends StepCursor {
        private final RateWalk rates;

        Walk(RateWalk rates) {
            this.rates = rates;
            upper = 1;
        }

        Walk(Walk other) {
            super(other);
            rates = new RateWalk(other.rates);
        }

        @Override
        public boolean next() {
            while (rates.next()) {
                if (rates.hasFailures()) {
                    RiskSet now = rates.riskSet();
                    double estimate = upper * ((double) (now.atRisk() - now.failures()) / now.atRisk());
                    arrive(now.time(), estimate, estimate, estimate);
                    return true;
                }
            }
            return false;
        }

        @Override
        public StepCursor copy() {
            return new Walk(this);
        }
    }
}
