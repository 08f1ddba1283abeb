package dev.npi.systems;

import dev.npi.core.Share;

/**
 * What one side of a type's rates says of its components at one time.
 *
 * @param share the share of the type that survives
 * @param counts the chance of each number of failures among its components and a spare, if that is needed
 */
@SuppressWarnings("ArrayRecordComponent")
record Prospect(Share share, double[] counts) {
    /** Returns the prospect of the same components if they never failed. */
    Prospect perfect() {
        double[] none = new double[Math.max(1, counts.length)];
        none[0] = 1;
        return new Prospect(new Share(1, 0, 0), none);
    }

    /** Returns the chance that one component fails and another of its type works. */
    double rescue() {
        return Math.max(0, share.mean() * share.complement() - share.variance());
    }

    /**
     * Returns the chance of each number of failures among n components, for each n. One fewer is a sample from the
     * others, which needs only positive terms.
     */
    double[][] countsOfFewer() {
        double[][] all = new double[counts.length][];
        all[counts.length - 1] = counts;
        for (int n = counts.length - 1; n > 0; n--) {
            all[n - 1] = new double[n];
            for (int failed = 0; failed < n; failed++) {
                all[n - 1][failed] = (all[n][failed] * (n - failed) + all[n][failed + 1] * (failed + 1)) / n;
            }
        }
        return all;
    }
}
