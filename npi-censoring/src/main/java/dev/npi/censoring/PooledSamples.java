package dev.npi.censoring;

import static java.util.Objects.requireNonNull;

import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.NextLifetime;
import dev.npi.core.SurvivalCurve;
import java.util.stream.Stream;

/**
 * Independent samples of one kind of unit, under any mixture of censoring schemes, regarded as one test.
 *
 * <pre>{@code
 * PooledSamples pooled = PooledSamples.of(GroupedLifetimes.of(Map.of("lab", lab, "rig", rig)));
 * ProbabilityBounds outlives = pooled.survival().at(2.5);
 * }</pre>
 */
public final class PooledSamples {
    private final GroupedLifetimes samples;

    private PooledSamples(GroupedLifetimes samples) {
        this.samples = samples;
    }

    /** Pools the groups, whose units must all be exchangeable. */
    public static PooledSamples of(GroupedLifetimes samples) {
        return new PooledSamples(requireNonNull(samples));
    }

    /** Returns the units of all samples, with their modes. */
    public Lifetimes sample() {
        return samples.pooled();
    }

    /** Returns the survival of the next unit, from all samples. */
    public SurvivalCurve survival() {
        return NextLifetime.of(sample()).survival();
    }

    /** Returns the survival of the next unit, from one sample alone. */
    public SurvivalCurve ownSurvival(String group) {
        return NextLifetime.of(samples.group(group)).survival();
    }

    /** States the pooled sample as one progressive scheme, in order of time. The stream must stay sequential. */
    public Stream<Stage> stages() {
        return sample().sweep().map(sweep -> new Stage(sweep.time(), sweep.failures(), sweep.censored()));
    }

    /** Returns the kind of scheme that the {@link #stages} make. */
    public SchemeType schemeType() {
        return SchemeType.of(sample());
    }
}
