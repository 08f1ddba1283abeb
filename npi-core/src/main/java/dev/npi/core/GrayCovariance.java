package dev.npi.core;

import java.util.Arrays;

/**
 * The covariance of the scores of Gray's test.
 *
 * <p>At a time, the scores respond to the groups' failures through the matrix {@code D = diag(h) - h h' / sum(h)} of
 * their sizes {@code h}. A failure also moves its group's estimates, and so the scores of all later times. Gray's sum
 * is therefore one over pairs of times, of {@code D(s) W D(t)} with a diagonal {@code W}. The part of the earlier times
 * is carried along, and a product with {@code D} takes the square of the number of groups, not the cube.
 */
final class GrayCovariance {
    /** A group adds nothing if the others explain all but this share of its variance. */
    private static final double ROUNDING = 1e-9;

    private final int groups;
    /** With its transpose, this adds up to the covariance. */
    private final double[][] half;
    /** The sum of {@code W D} over the earlier times. */
    private final double[][] earlier;
    /** For each group, the variance of what its earlier failures carry over. */
    private final double[] carried;

    // For the time in hand.
    private final double[][] terms;
    private final double[] mean;

    GrayCovariance(int groups) {
        this.groups = groups;
        half = new double[groups][groups];
        earlier = new double[groups][groups];
        carried = new double[groups];
        terms = new double[groups][groups];
        mean = new double[groups];
    }

    /**
     * Takes in a time at which the mode fails.
     *
     * @param hazard the step of the common incidence, over the share that it had spared
     * @param noise the variance of each group's step
     * @param carry the weight of each group's step in later scores
     * @param shared the covariance of each group's step with what its other failures at this time carry over
     */
    void addFailures(double[] sizes, double size, double hazard, double[] noise, double[] carry, double[] shared) {
        Arrays.fill(mean, 0);
        for (int g = 0; g < groups; g++) {
            double now = (noise[g] + hazard * hazard * carried[g]) / 2;
            double later = noise[g] * carry[g] + shared[g] + hazard * carried[g];
            double share = sizes[g] / size;
            for (int h = 0; h < groups; h++) {
                double response = share * (g == h ? size - sizes[h] : -sizes[h]);
                terms[g][h] = hazard * earlier[g][h] + now * response;
                earlier[g][h] += later * response;
                mean[h] += share * terms[g][h];
            }
            carried[g] += (noise[g] * carry[g] + 2 * shared[g]) * carry[g];
        }
        for (int g = 0; g < groups; g++) {
            for (int h = 0; h < groups; h++) {
                half[g][h] += sizes[g] * (terms[g][h] - mean[h]);
            }
        }
    }

    /** Takes in a group's failures by other modes, which act on the later scores alone. */
    void addOtherFailures(int group, double variance) {
        carried[group] += variance;
    }

    /** Eliminates one group after another. The scores add up to 0, so the one that varies most is left out. */
    GroupScores test(double[] observed, double[] expected) {
        double[][] matrix = new double[groups][groups];
        double[] excess = new double[groups];
        int widest = 0;
        for (int g = 0; g < groups; g++) {
            excess[g] = observed[g] - expected[g];
            widest = half[g][g] > half[widest][widest] ? g : widest;
            for (int h = 0; h < groups; h++) {
                matrix[g][h] = half[g][h] + half[h][g];
            }
        }
        int degrees = 0;
        double statistic = 0;
        for (int g = 0; g < groups; g++) {
            if (g != widest && matrix[g][g] > ROUNDING * Math.abs(half[g][g])) {
                degrees++;
                statistic += excess[g] * excess[g] / matrix[g][g];
                eliminate(g, matrix, excess);
            }
        }
        return new GroupScores(observed, expected, degrees, statistic);
    }

    private void eliminate(int g, double[][] matrix, double[] excess) {
        for (int h = g + 1; h < groups; h++) {
            double part = matrix[g][h] / matrix[g][g];
            excess[h] -= part * excess[g];
            for (int j = h; j < groups; j++) {
                matrix[h][j] -= part * matrix[g][j];
            }
        }
    }
}
