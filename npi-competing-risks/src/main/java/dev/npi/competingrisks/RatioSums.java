package dev.npi.competingrisks;

import dev.npi.core.NextLifetime;

/**
 * Sums over a run of tied failures, in a time that does not grow with the length of the run.
 *
 * <p>A long run is summed as a binomial series in 1 / (i + 1), each power by the midpoint Euler-Maclaurin formula.
 */
final class RatioSums {
    private static final int SHORT_RUN = 32;
    /** From here on, the first term that Euler-Maclaurin leaves out is below the rounding error. */
    private static final int SMOOTH_FROM = 512;
    /** The j-th term of the series is below 1 / j!, as the series is used only where i exceeds the power. */
    private static final int SERIES_TERMS = 20;

    private RatioSums() {}

    /** Returns the sum of (i / (i + 1))^power for the {@code length} values of i that follow {@code after}. */
    static double ofPowers(long after, long length, int power) {
        long direct = directTerms(after, length, Math.max(SMOOTH_FROM, power));
        double sum = 0;
        for (long i = after + 1; i <= after + direct; i++) {
            sum += NextLifetime.outlastsFirst(i, power);
        }
        return direct == length ? sum : sum + series(after + direct, length - direct, power);
    }

    /** Returns the sum of 1 / (i + 1) for the {@code length} values of i that follow {@code after}. */
    static double ofReciprocals(long after, long length) {
        long direct = directTerms(after, length, SMOOTH_FROM);
        double sum = 0;
        for (long i = after + 1; i <= after + direct; i++) {
            sum += 1 / (i + 1.0);
        }
        double edge = after + direct + 1.5;
        return direct == length ? sum : sum + scaledInversePowers(edge, length - direct, 1) / edge;
    }

    private static long directTerms(long after, long length, int smoothFrom) {
        return length <= SHORT_RUN ? length : Math.max(0, Math.min(length, smoothFrom - after));
    }

    private static double series(long after, long length, int power) {
        double edge = after + 1.5;
        double sum = (double) length;
        double coefficient = 1;
        for (int j = 1; j <= Math.min(power, SERIES_TERMS) && Math.abs(coefficient) > 1e-18; j++) {
            coefficient *= -(power - j + 1) / (j * edge);
            sum += coefficient * scaledInversePowers(edge, length, j);
        }
        return sum;
    }

    /** Returns the sum of (edge / y)^j for y = edge + 1/2, edge + 3/2 and so on, {@code length} terms in all. */
    private static double scaledInversePowers(double edge, long length, int j) {
        double span = StrictMath.log1p(length / edge);
        double integral = edge * (j == 1 ? span : -StrictMath.expm1((1 - j) * span) / (j - 1));
        double firstDerivatives = j * StrictMath.expm1(-(j + 1) * span) / edge;
        double thirdDerivatives = j * (j + 1.0) * (j + 2) * StrictMath.expm1(-(j + 3) * span) / (edge * edge * edge);
        return integral + firstDerivatives / 24 - 7 * thirdDerivatives / 5760;
    }
}
