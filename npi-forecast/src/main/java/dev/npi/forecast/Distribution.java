package dev.npi.forecast;

import java.util.Arrays;

/** The distribution of a number of failures, under the optimistic or the pessimistic rates. */
interface Distribution {
    /** A count that is less likely than this is left out. */
    double NEGLIGIBLE = 1e-30;

    /** Returns the probability of at most so many failures, which are 0 or more. */
    double atMost(long failures);

    static Distribution certain(long count) {
        return failures -> failures >= count ? 1 : 0;
    }

    /** Returns the distribution that has these weights for the counts from {@code first} on. It keeps the array. */
    static Distribution weighted(long first, double[] weights) {
        for (int i = 1; i < weights.length; i++) {
            weights[i] += weights[i - 1];
        }
        int last = weights.length - 1;
        return failures -> failures < first ? 0 : weights[(int) Math.min(last, failures - first)] / weights[last];
    }

    /** Returns the distribution of some draws. It keeps the array. */
    static Distribution drawn(long[] draws) {
        Arrays.sort(draws);
        return failures -> (double) Search.least(draws.length, i -> draws[(int) i] > failures) / draws.length;
    }
}
