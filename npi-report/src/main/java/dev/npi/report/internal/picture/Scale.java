package dev.npi.report.internal.picture;

/** How values are spaced along an axis. */
public enum Scale {
    LINEAR,
    LOG,
    /** Against the logarithm of time, the failed share of a Weibull distribution is a straight line. */
    WEIBULL;

    double forward(double value) {
        return switch (this) {
            case LINEAR -> value;
            case LOG -> Math.log(Math.max(0, value));
            case WEIBULL -> Math.log(-Math.log1p(-value));
        };
    }

    double back(double place) {
        return switch (this) {
            case LINEAR -> place;
            case LOG -> Math.exp(place);
            case WEIBULL -> -Math.expm1(-Math.exp(place));
        };
    }
}
