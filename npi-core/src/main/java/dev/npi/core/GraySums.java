package dev.npi.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Predicate;

/**
 * The scores of Gray's test, from one pass through all groups.
 *
 * <p>A group's size at a time is its units at risk over its Kaplan-Meier estimate: the units that it would have if only
 * censoring removed any. Times one less its incidence, that is its share in the failures that are expected.
 */
final class GraySums {
    private final int groups;
    private final double[] atRisk;
    private final double[] surviving;
    private final double[] incidence;
    private final double[] observed;
    private final double[] expected;
    private final GrayCovariance covariance;

    /** One less the incidence that is common to all groups if they do not differ. */
    private double spared = 1;

    /** Whether to allow for a unit that fails by another mode not being able to fail by this one at the same time. */
    private final boolean exclusive;

    private boolean modesTie;

    // For the time in hand.
    private final double[] sizes;
    private final double[] noise;
    private final double[] carry;
    private final double[] shared;

    private GraySums(Collection<Lifetimes> samples, Predicate<String> counted, boolean exclusive) {
        this.exclusive = exclusive;
        groups = samples.size();
        atRisk = samples.stream().mapToDouble(Lifetimes::units).toArray();
        surviving = new double[groups];
        Arrays.fill(surviving, 1);
        incidence = new double[groups];
        observed = new double[groups];
        expected = new double[groups];
        sizes = new double[groups];
        noise = new double[groups];
        carry = new double[groups];
        shared = new double[groups];
        covariance = new GrayCovariance(groups);
        var sweep = new GroupSweep(samples, counted);
        // A group that is left alone has nothing to be compared with.
        long left = Arrays.stream(atRisk).filter(units -> units > 0).count();
        while (left > 1 && sweep.next()) {
            if (sweep.failures() > 0) {
                addFailures(sweep);
            }
            for (int i = 0; i < sweep.size(); i++) {
                leave(sweep.group(i), sweep.sweep(i), sweep.failures(i));
                left -= sweep.sweep(i).survivors() == 0 ? 1 : 0;
            }
        }
    }

    /**
     * The usual variance takes tied failures by different modes to be independent, and so is too small if they are common.
     * A difference must then hold without that too.
     */
    static GroupScores scores(Collection<Lifetimes> samples, Predicate<String> counted) {
        var sums = new GraySums(samples, counted, false);
        GroupScores usual = sums.scores();
        return sums.modesTie && usual.pValue() <= Verdict.LEVEL
                ? usual.checkedBy(new GraySums(samples, counted, true).scores())
                : usual;
    }

    private GroupScores scores() {
        return covariance.test(observed, expected);
    }

    private void addFailures(GroupSweep sweep) {
        double failures = sweep.failures();
        double size = 0;
        double exposed = 0;
        for (int g = 0; g < groups; g++) {
            sizes[g] = atRisk[g] > 0 ? atRisk[g] / surviving[g] : 0;
            size += sizes[g];
            exposed += sizes[g] * (1 - incidence[g]);
        }
        double step = failures / size;
        double hazard = spared == 0 ? 0 : step / spared;
        spared -= step;
        for (int g = 0; g < groups; g++) {
            expected[g] += failures * sizes[g] * (1 - incidence[g]) / exposed;
            noise[g] = atRisk[g] > 0 ? untied(failures, size * surviving[g]) * step / sizes[g] : 0;
            carry[g] = carry(surviving[g]);
            shared[g] = 0;
        }
        for (int i = 0; i < sweep.size(); i++) {
            int g = sweep.group(i);
            observed[g] += sweep.failures(i);
            carry[g] = carry(after(g, sweep.sweep(i)));
            double others = (double) (sweep.sweep(i).failures() - sweep.failures(i));
            modesTie |= others > 0;
            shared[g] = exclusive ? (1 - carry[g]) * step * others / (sizes[g] * atRisk[g]) : 0;
        }
        covariance.addFailures(sizes, size, hazard, noise, carry, shared);
    }

    private void leave(int g, Sweep sweep, long counted) {
        double each = surviving[g] / atRisk[g];
        double after = after(g, sweep);
        double others = (double) (sweep.failures() - counted);
        if (others > 0 && after > 0) {
            double effect = each * spared / after;
            covariance.addOtherFailures(g, untied(others, atRisk[g]) * others * effect * effect);
        }
        incidence[g] += each * counted;
        surviving[g] = after;
        atRisk[g] = (double) sweep.survivors();
    }

    private double after(int g, Sweep sweep) {
        return surviving[g] * (atRisk[g] - sweep.failures()) / atRisk[g];
    }

    /** Returns how much one failure too many weighs on the later scores, in a group of which a share survives it. */
    private double carry(double share) {
        return share > 0 ? 1 - spared / share : 1;
    }

    /** Returns the factor by which tied failures vary less than single ones. */
    private static double untied(double failures, double units) {
        return failures > 1 ? 1 - (failures - 1) / (units - 1) : 1;
    }
}
