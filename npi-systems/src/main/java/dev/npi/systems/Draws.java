package dev.npi.systems;

import dev.npi.core.Share;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;

/**
 * Draws the share of each type that survives, from the beta distribution that has its two moments. Each draw of each
 * type has a seed of its own, so answers for nearby times or for a what-if err alike, and their differences are steady.
 * An instance is for one thread.
 */
final class Draws {
    /** Drawing a share takes about as long as passing so many nodes. */
    static final int COST = 25;

    private record Beta(ContinuousSampler working, ContinuousSampler failing) {}

    /** By type, after {@link #draw}. */
    final double[] works;

    final double[] fails;

    private final @Nullable Beta[] betas;
    private UniformRandomProvider source = new SplitMix64(0L);

    /** Starts with each type at its mean, where it stays unless it is {@link #vary varied}. */
    Draws(Share[] shares) {
        works = new double[shares.length];
        fails = new double[shares.length];
        betas = new Beta[shares.length];
        for (int type = 0; type < shares.length; type++) {
            works[type] = shares[type].mean();
            fails[type] = shares[type].complement();
        }
    }

    void vary(int type, Share share) {
        double size = share.mean() * share.complement() / share.variance() - 1;
        if (Double.isFinite(size) && share.mean() * size > 0 && share.complement() * size > 0) {
            betas[type] = new Beta(gamma(share.mean() * size), gamma(share.complement() * size));
        }
    }

    void draw(int number) {
        for (int type = 0; type < betas.length; type++) {
            Beta beta = betas[type];
            if (beta != null) {
                long seed = 2 * ((long) number << Integer.SIZE | type);
                source = new SplitMix64(seed);
                double working = beta.working.sample();
                source = new SplitMix64(seed + 1);
                double failing = beta.failing.sample() + Double.MIN_VALUE;
                works[type] = working / (working + failing);
                fails[type] = failing / (working + failing);
            }
        }
    }

    /** Gives each component of a pass the chances of its type. */
    void load(Pass pass, Diagram diagram, Typing typing) {
        for (int variable = 0; variable < diagram.variableCount(); variable++) {
            int component = diagram.component(variable);
            if (component >= 0) {
                pass.works[variable] = works[typing.of(component)];
                pass.fails[variable] = fails[typing.of(component)];
            }
        }
    }

    /** The sampler changes its method below a shape of 1, which rounding alone must not bring about. */
    private ContinuousSampler gamma(double shape) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(
                () -> source.nextLong(), Math.abs(shape - 1) < 1e-6 ? 1 : shape, 1);
    }
}
