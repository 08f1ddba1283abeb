package dev.npi.forecast;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers for one thread. The library's samplers of gamma and binomial variates are each built for fixed
 * parameters, and the latter stop at 2^31 trials; here the parameters change with every call.
 */
final class Variates {
    /** Up to this expected count, failures are drawn one by one. */
    private static final double FEW = 16;
    /** Below these odds a hazard is one gamma variate, to within their square, and so costs half as much. */
    private static final double SMALL_ODDS = 1e-3;

    private final UniformRandomProvider uniform;
    private final ContinuousSampler exponential;
    private final ContinuousSampler normal;

    Variates(long seed) {
        uniform = new SplitMix64(seed);
        exponential = ZigguratSampler.Exponential.of(uniform);
        normal = ZigguratSampler.NormalizedGaussian.of(uniform);
    }

    long seed() {
        return uniform.nextLong();
    }

    double exponential() {
        return exponential.sample();
    }

    /** Draws minus the logarithm of the share that lasts, if the share that fails has a beta distribution. */
    double hazard(double failing, double lasting) {
        return failing < SMALL_ODDS * lasting
                ? gamma(failing) / (lasting + (failing - 1) / 2)
                : Hazards.ofOdds(gamma(failing) / gamma(lasting));
    }

    /** Draws a gamma variate of scale 1, by the method of Marsaglia and Tsang (2000). */
    private double gamma(double shape) {
        if (shape < 1) {
            return gamma(shape + 1) * StrictMath.exp(-exponential() / shape);
        }
        double centre = shape - 1.0 / 3;
        double step = 1 / Math.sqrt(9 * centre);
        while (true) {
            double z = normal.sample();
            double root = 1 + step * z;
            double cube = root * root * root;
            double u = uniform.nextDouble();
            // For a large shape, the logarithm of the chance of acceptance is about -z^4 / (108 shape).
            double squeeze = centre > 100 && z * z < 100 ? 0.15 * step * step : 0.0331;
            if (root > 0
                    && (u < 1 - squeeze * z * z * z * z
                            || StrictMath.log(u) < z * z / 2 + centre * (1 - cube + StrictMath.log(cube)))) {
                return centre * cube;
            }
        }
    }

    /** Draws the failures among some units that each fail with a chance. Takes O(log log units). */
    long binomial(long units, double chance) {
        if (units == 0 || chance <= 0) {
            return 0;
        }
        if (chance > 0.5) {
            return units - binomial(units, 1 - chance);
        }
        if (units * chance <= FEW) {
            double hazard = Hazards.ofOdds(chance / (1 - chance));
            long failures = -1;
            for (double passed = 0; passed <= units; passed += Math.floor(exponential() / hazard) + 1) {
                failures++;
            }
            return failures;
        }
        // Give each unit a uniform number, and draw the one whose rank is the expected count.
        long rank = Math.round(units * chance);
        double below = gamma((double) rank);
        double middle = below / (below + gamma((double) (units - rank + 1)));
        return middle <= chance
                ? rank + binomial(units - rank, (chance - middle) / (1 - middle))
                : binomial(rank - 1, chance / middle);
    }
}
