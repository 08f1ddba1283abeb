package dev.npi.forecast;

import dev.npi.core.Rates;
import dev.npi.core.RiskSet;
import dev.npi.core.WeibullFit;
import java.util.Optional;

/** The view that the rate keeps its trend, which is that of a Weibull fit to so many failures. */
record TrendRate(WeibullFit fit, long failures) implements RateView {
    private static final double LEAST_SHAPE = 0.2;
    private static final double GREATEST_SHAPE = 10;
    private static final double MOST_SHAPE_VARIANCE = 1;

    /** Returns the view, if there is a fit. In whole periods, a failure is taken for the middle of its period. */
    static Optional<RateView> of(Rates sample, boolean wholePeriods) {
        return WeibullFit.constrained(sample, wholePeriods ? 0.5 : 0, LEAST_SHAPE, GREATEST_SHAPE)
                .map(fit -> new TrendRate(
                        fit, sample.riskSets().mapToLong(RiskSet::failures).sum()));
    }

    @Override
    public double hazard(double start, double end) {
        return end > start ? fit.cumulativeHazard(end) * Hazards.chance(fit.shape() * Math.log(end / start)) : 0;
    }

    @Override
    public Doubt newDoubt() {
        return new FitDoubt();
    }

    /** The level of the fit and its shape are independent, if the shape turns about the pivot. */
    private final class FitDoubt implements Doubt {
        private final double pivot = fit.pivotAge();
        private double sum;
        /** The derivative of the sum by the shape. */
        private double turn;

        @Override
        public void add(double start, double end, double weight) {
            addUpTo(end, weight);
            addUpTo(start, -weight);
        }

        private void addUpTo(double age, double weight) {
            if (age > 0) {
                double hazard = weight * fit.cumulativeHazard(age);
                sum += hazard;
                turn += hazard * Math.log(age / pivot);
            }
        }

        @Override
        public double variance() {
            double byLogShape = fit.shape() * turn;
            return sum * sum / failures
                    + Math.min(MOST_SHAPE_VARIANCE, fit.logShapeVariance()) * byLogShape * byLogShape;
        }
    }
}
