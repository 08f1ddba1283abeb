package dev.npi.core;

/**
 * The moments of a product of independent Beta(rate, 1) variables, as rates are added.
 *
 * <p>Rates that fall one by one cancel, so such a run is held by its two ends until it is broken. That is what lets a
 * curve meet a level such as 1/2 exactly. All other terms are positive, and nothing is lost by subtraction.
 */
final class RateProduct implements RateSink {
    private double mean = 1;
    private double complement;
    /** The variance over the square of the mean. */
    private double spread;

    /** One more than the first rate of the open run. */
    private long top = 1;
    /** The last rate of the open run, which is {@link #top} while it is empty. */
    private long bottom = 1;

    @Override
    public void add(long first, long length) {
        if (length == 0) {
            return;
        }
        if (first != bottom - 1) {
            complement = complement();
            spread = spread();
            mean = mean();
            top = first + 1;
        }
        bottom = first - length + 1;
    }

    RateProduct copy() {
        return new RateProduct().becoming(this);
    }

    RateProduct becoming(RateProduct other) {
        mean = other.mean;
        complement = other.complement;
        spread = other.spread;
        top = other.top;
        bottom = other.bottom;
        return this;
    }

    double mean() {
        return mean * bottom / top;
    }

    Share share() {
        double variance = mean() * mean() * spread();
        // A rate of 0 leaves nobody, for certain.
        return Double.isFinite(variance) ? new Share(mean(), complement(), variance) : new Share(0, 1, 0);
    }

    private double complement() {
        return complement + mean * (top - bottom) / top;
    }

    private double spread() {
        return spread + (1 + spread) * (top - bottom) / (bottom * (top + 1.0));
    }
}
