package dev.npi.core;

/**
 * The Weibull likelihood of a sample at one shape, with the scale that suits that shape best. Its logarithm is concave
 * in the shape, with or without delayed entry.
 *
 * @param logScale the logarithm of that scale
 * @param logPivot the logarithm of the age at which the cumulative hazard stays as it is when the shape changes
 * @param slope the derivative of the log-likelihood by the shape
 * @param bend minus its second derivative
 */
record WeibullProfile(double shape, double logScale, double logPivot, double slope, double bend) {
    /** The ages of a sample, as the fit takes them. Each shape takes a sweep, and no memory. */
    static final class Ages {
        private final Windows windows;
        private final double earlier;
        private double leastPositive = Double.POSITIVE_INFINITY;
        private double last;
        private long failures;
        private int failureAges;
        private double failureLogs;

        /** Takes each failure so much earlier than it was recorded. */
        Ages(Windows windows, double earlier) {
            this.windows = windows;
            this.earlier = earlier;
            for (RateWalk walk = windows.walk(); walk.next(); ) {
                RiskSet set = walk.riskSet();
                if (set.failures() > 0) {
                    failures += set.failures();
                    failureAges++;
                    include(set.time() - earlier);
                }
                if (set.censored() > 0) {
                    include(set.time());
                }
            }
            for (RateWalk walk = windows.walk(); walk.next(); ) {
                if (walk.hasFailures()) {
                    failureLogs += walk.riskSet().failures() * logOfEnd(walk.time() - earlier);
                }
            }
        }

        boolean suffice() {
            return failureAges >= 2;
        }

        WeibullProfile at(double shape) {
            // The sums over all records of end^shape - entry^shape, and their first two derivatives.
            double[] sums = new double[3];
            boolean opening = windows.age() > 0;
            for (RateWalk walk = windows.walk(); walk.next(); opening = false) {
                RiskSet set = walk.riskSet();
                if (opening) {
                    add(sums, shape, Math.log(windows.age() / last), -set.atRisk());
                }
                long shifted = earlier > 0 ? set.failures() : 0;
                if (shifted > 0) {
                    add(sums, shape, logOfEnd(set.time() - earlier), shifted);
                }
                long leaving = set.atRisk() - set.survivors() - shifted;
                if (leaving != 0) {
                    add(sums, shape, logOfEnd(set.time()), leaving);
                }
            }
            double mean = sums[1] / sums[0];
            return new WeibullProfile(
                    shape,
                    Math.log(last) + Math.log(sums[0] / failures) / shape,
                    Math.log(last) + mean,
                    failures / shape + failureLogs - failures * mean,
                    failures * (1 / (shape * shape) + sums[2] / sums[0] - mean * mean));
        }

        private void include(double age) {
            last = Math.max(last, age);
            leastPositive = age > 0 ? Math.min(leastPositive, age) : leastPositive;
        }

        /** Ages are shares of the last, so that no power overflows. */
        private double logOfEnd(double age) {
            return Math.log((age > 0 ? age : leastPositive / 2) / last);
        }

        private static void add(double[] sums, double shape, double log, long units) {
            double power = units * Math.exp(shape * log);
            sums[0] += power;
            sums[1] += power * log;
            sums[2] += power * log * log;
        }
    }

    /** Returns the profile at the likeliest shape within two limits, by Newton's method inside a shrinking bracket. */
    static WeibullProfile best(Ages ages, double least, double greatest) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        WeibullProfile now = ages.at(Math.max(least, Math.min(greatest, 1)));
        for (int step = 0; step < 200; step++) {
            low = now.slope > 0 ? now.shape : low;
            high = now.slope > 0 ? high : now.shape;
            double next = now.shape + now.slope / now.bend;
            if (!(low <= next && next <= high && next > 0)) {
                next = Math.min(4 * now.shape, Math.max(now.shape / 4, low == 0 ? 0 : Math.sqrt(low * high)));
            }
            next = Math.max(least, Math.min(greatest, next));
            if (Math.abs(next - now.shape) <= 1e-12 * now.shape) {
                break;
            }
            now = ages.at(next);
        }
        return now;
    }

    /** Returns minus the second derivative of the log-likelihood by the logarithm of the shape. */
    double curvature() {
        return shape * (shape * bend - slope);
    }
}
