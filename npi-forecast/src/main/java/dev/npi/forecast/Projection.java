package dev.npi.forecast;

/**
 * The failures of a fleet in one period, under one view of the rate.
 *
 * @param units those that run below the age limit at some time from now to the end of the period
 * @param beyond the part of the mean that falls at ages beyond the data
 */
record Projection(long units, double mean, double variance, double beyond) {
    private static final double MOST_CORRELATION = 0.5;
    /** With a correlation of this over the units, a beta-binomial distribution is the binomial one to rounding. */
    private static final double NO_CORRELATION = 1e-13;

    /** Adds up the units, in one pass. The period runs between two times from now. */
    static Projection of(RateView view, Fleet fleet, double from, double to, double lastAge, double drift) {
        var sums = new Sums(view, lastAge);
        fleet.forEachLot(from, to, sums);
        double doubt = sums.doubt.variance();
        double strayed = drift * drift * (sums.response * sums.response + doubt);
        return new Projection(sums.units, sums.mean, sums.luck + doubt + strayed, sums.beyond);
    }

    /** Returns the beta-binomial distribution with this mean and, as far as may be, this variance. */
    Distribution distribution() {
        double share = units == 0 ? 0 : Math.min(1, mean / units);
        double correlation = (variance / (mean * (1 - share)) - 1) / (units - 1);
        double least = NO_CORRELATION / Math.max(1, units);
        double size = 1 / (units > 1 && correlation > least ? Math.min(MOST_CORRELATION, correlation) : least) - 1;
        return new BetaBinomial(units, share * size, (1 - share) * size).distribution();
    }

    private static final class Sums implements Fleet.LotVisitor {
        final RateView view;
        final double lastAge;
        final RateView.Doubt doubt;
        long units;
        double mean;
        double beyond;
        /** The variance if the view were right. */
        double luck;
        /** The derivative of the mean by the logarithm of a factor on all rates. */
        double response;

        Sums(RateView view, double lastAge) {
            this.view = view;
            this.lastAge = lastAge;
            doubt = view.newDoubt();
        }

        @Override
        public void visit(double age, double start, double end, long count) {
            units += count;
            double before = start > age ? view.hazard(age, start) : 0;
            double alive = Math.exp(-before);
            if (alive == 0 || end <= start) {
                return;
            }
            double during = view.hazard(start, end);
            double chance = alive * Hazards.chance(during);
            mean += count * chance;
            luck += count * chance * (1 - chance);
            if (end > lastAge) {
                double seen = start < lastAge ? view.hazard(start, lastAge) : 0;
                beyond += count * (chance - alive * Hazards.chance(seen));
            }
            // A higher rate before the period leaves fewer units to fail in it.
            lean(age, start, before, -count * chance);
            lean(start, end, during, count * alive * Math.exp(-during));
        }

        private void lean(double start, double end, double hazard, double weight) {
            if (weight != 0 && end > start) {
                response += weight * hazard;
                doubt.add(start, end, weight);
            }
        }
    }
}
