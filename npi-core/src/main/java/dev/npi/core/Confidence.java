package dev.npi.core;

/**
 * Confidence limits for the survival of all units like those observed, by the beta product procedure of Fay, Brittain
 * and Proschan (2013). With no censoring they are those of Clopper and Pearson, so they serve a test with no failure.
 * A curve that rests on several samples may bring limits of its own.
 *
 * <pre>{@code
 * ConfidenceLimits reliability = NextLifetime.of(pumps).survival().confidence(0.95).at(1000);
 * }</pre>
 *
 * <p>They hold at each time, and not for the whole curve at once. An instance is immutable.
 */
public final class Confidence {
    /** Works out the limits at one level, from arguments that have been checked. It must be thread-safe. */
    public interface Source {
        /** Returns what {@link Confidence#at} does. */
        ConfidenceLimits at(double time);

        /** Returns what {@link Confidence#quantile} does. */
        TimeBounds quantile(double fractionFailed);
    }

    private final Source source;

    Confidence(Source source) {
        this.source = source;
    }

    /** Returns the limits for the share that outlives a time. The first call takes a sweep, and later ones O(log n). */
    public ConfidenceLimits at(double time) {
        return source.at(Checks.timeOrInfinity(time));
    }

    /**
     * Returns the limits for the time by which a fraction has failed. The upper is infinite if the data set none.
     *
     * @param fractionFailed above 0 and below 1
     */
    public TimeBounds quantile(double fractionFailed) {
        return source.quantile(Checks.fractionFailed(fractionFailed));
    }
}
