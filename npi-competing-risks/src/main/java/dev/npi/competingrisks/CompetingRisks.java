package dev.npi.competingrisks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import dev.npi.core.Indication;
import dev.npi.core.Lifetimes;
import dev.npi.core.ProbabilityBounds;
import dev.npi.core.SurvivalCurve;
import dev.npi.core.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the next unit will fail by, when several failure modes act on it independently and the first one ends it.
 *
 * <pre>{@code
 * CompetingRisks risks = CompetingRisks.of(pumps).withUnobserved("corrosion");
 * ProbabilityBounds seal = risks.causedBy("seal");
 * ProbabilityBounds redesigned = risks.without("seal").survival().at(1000);
 * }</pre>
 *
 * <p>The number of modes matters: each further one, even with no failure, lowers the lower bounds. An instance is
 * immutable, and each what-if returns a new one. A mode that it does not have throws, listing the known ones.
 */
public final class CompetingRisks {
    /** The mode that {@link #withUnknown} adds. */
    public static final String UNKNOWN_MODE = "unknown";

    /** The mode into which {@link #keeping} gathers the rest. */
    public static final String OTHER_MODE = "other";

    private final Lifetimes sample;
    private final Supplier<SurvivalCurve> survival;
    private final Supplier<Map<String, ProbabilityBounds>> causes = Suppliers.memoize(this::rankCauses);

    private CompetingRisks(Lifetimes sample) {
        this.sample = sample;
        survival = Suppliers.memoize(() -> SurvivalCurve.ofModes(sample, sample.modes()));
    }

    /** Returns the inference for a unit that faces all the modes of a sample. */
    public static CompetingRisks of(Lifetimes sample) {
        return new CompetingRisks(sample);
    }

    /** Adds modes that could have caused a failure but did not. A mode that is known already stays as it is. */
    public CompetingRisks withUnobserved(String... modes) {
        return modes.length == 0 ? this : of(sample.withModes(List.of(modes)));
    }

    /** Adds {@link #UNKNOWN_MODE}, which stands for whatever nobody has thought of. */
    public CompetingRisks withUnknown() {
        checkArgument(
                !modes().contains(UNKNOWN_MODE),
                "The data already have a mode \"%s\". Add an unobserved mode under another name instead.",
                UNKNOWN_MODE);
        return withUnobserved(UNKNOWN_MODE);
    }

    /** Regards some modes as one. Its name must be new, or that of one of them. */
    public CompetingRisks merging(String name, String... modes) {
        Set<String> merged = known(modes);
        checkArgument(!merged.isEmpty(), "Name at least one mode to merge into \"%s\".", name);
        checkArgument(
                merged.contains(name) || !modes().contains(name),
                "There is already a mode \"%s\". List it among the modes to merge, or choose another name.",
                name);
        return of(sample.relabel(mode -> Optional.of(merged.contains(mode) ? name : mode)));
    }

    /** Keeps some modes as they are, and regards the rest, if there are any, as the one mode {@link #OTHER_MODE}. */
    public CompetingRisks keeping(String... modes) {
        Set<String> kept = known(modes);
        checkArgument(
                !kept.contains(OTHER_MODE) || kept.size() == modes().size(),
                "The mode \"%s\" is to be kept, but the remaining modes take that name. Merge it into a new name first.",
                OTHER_MODE);
        return of(sample.relabel(mode -> Optional.of(kept.contains(mode) ? mode : OTHER_MODE)));
    }

    /** Designs modes out of the next unit. Units that failed by them count as censored at that time. */
    public CompetingRisks without(String... modes) {
        Set<String> removed = known(modes);
        return of(sample.relabel(mode -> removed.contains(mode) ? Optional.empty() : Optional.of(mode)));
    }

    /** Returns the modes that the next unit faces, in order of name. */
    public List<String> modes() {
        return sample.modes();
    }

    /** Returns the data, as the what-ifs have left them. */
    public Lifetimes sample() {
        return sample;
    }

    /** Bounds the probability that a mode causes the next failure. The first call takes a sweep, for all modes. */
    public ProbabilityBounds causedBy(String mode) {
        sample.modeIndex(mode);
        return requireNonNull(causes().get(mode));
    }

    /** Returns {@link #causedBy} for every mode, by falling lower bound, then upper bound, then name. */
    public Map<String, ProbabilityBounds> causes() {
        return causes.get();
    }

    /** Says how firmly the data make one mode a more likely cause than another. */
    public Indication indication(String mode, String over) {
        return Indication.of(causedBy(mode), causedBy(over));
    }

    /** Sets a mode's failures beside those of each other mode, in order of name. */
    public List<Lead> leads(String mode) {
        return leads(mode, modes().stream().mapToLong(sample::failures).toArray());
    }

    /** Like {@link #leads(String)}, for the failures at or before a time. Takes a sweep. */
    public List<Lead> leads(String mode, double time) {
        return leads(mode, sample.failuresUpTo(time));
    }

    /** Returns the survival of the next unit, which faces all the modes. With none, it is certain. */
    public SurvivalCurve survival() {
        return survival.get();
    }

    /** Returns the survival of a unit that faces one mode alone. */
    public SurvivalCurve marginal(String mode) {
        return SurvivalCurve.ofModes(sample, List.of(mode));
    }

    /** Returns each mode's {@link #marginal} at some times, by time and then by mode. Takes one sweep. */
    public List<ModeSurvival> marginalsAt(double... times) {
        var sweep = new WhatIfSweep(sample);
        List<ModeSurvival> marginals = new ArrayList<>();
        for (double time : rising(times)) {
            sweep.advanceTo(time);
            eachMode(sweep::alone).forEach(marginals::add);
        }
        return List.copyOf(marginals);
    }

    /**
     * Returns survival {@link #without} each mode in turn at some times. At each time, the removal that helps most
     * comes first. Takes one sweep.
     */
    public List<ModeSurvival> removalsAt(double... times) {
        var sweep = new WhatIfSweep(sample);
        List<ModeSurvival> removals = new ArrayList<>();
        for (double time : rising(times)) {
            sweep.advanceTo(time);
            eachMode(sweep::without)
                    .sorted(Comparator.comparing(ModeSurvival::bounds, ProbabilityBounds.highestFirst()))
                    .forEach(removals::add);
        }
        return List.copyOf(removals);
    }

    /** Returns the spans of ages in which each removal helps most, in order. Between them two may tie. Takes a sweep. */
    public List<BestRemoval> bestRemovals() {
        return RemovalRace.of(sample);
    }

    /** Returns the probability of failing by a mode, at or before a time. Takes a sweep. */
    public Incidence incidence(String mode, double time) {
        return incidenceAt(time).get(sample.modeIndex(mode));
    }

    /**
     * Returns the confidence limits for the cumulative incidence in the population.
     *
     * @param level above 0 and below 1, such as 0.95
     */
    public IncidenceConfidence incidenceConfidence(double level) {
        return new IncidenceConfidence(sample, level);
    }

    /** Returns each mode's cumulative incidence at some times, by time and then by mode. Takes one sweep. */
    public List<Incidence> incidenceAt(double... times) {
        var sweep = new IncidenceSweep(sample);
        List<Incidence> incidence = new ArrayList<>();
        for (double time : rising(times)) {
            sweep.advanceTo(time);
            eachMode(mode -> sweep.incidence(mode, time)).forEach(incidence::add);
        }
        return List.copyOf(incidence);
    }

    /** Returns one mode's cumulative incidence at time 0 and at each observed time. The stream must stay sequential. */
    public Stream<Incidence> incidence(String mode) {
        int index = sample.modeIndex(mode);
        var sweep = new IncidenceSweep(sample);
        Stream<Double> times = sample.sweep().map(Sweep::time).filter(time -> time > 0);
        return Stream.concat(Stream.of(0.0), times).map(time -> {
            sweep.advanceTo(time);
            return sweep.incidence(index, time);
        });
    }

    private List<Lead> leads(String mode, long[] failures) {
        long own = failures[sample.modeIndex(mode)];
        return eachMode(other -> new Lead(mode, modes().get(other), own, failures[other]))
                .filter(lead -> !lead.over().equals(mode))
                .toList();
    }

    private Map<String, ProbabilityBounds> rankCauses() {
        if (modes().size() == 1) {
            return Map.of(modes().get(0), new ProbabilityBounds(1, 1));
        }
        var sweep = new IncidenceSweep(sample);
        sweep.advanceTo(Double.POSITIVE_INFINITY);
        var causes = ImmutableMap.<String, ProbabilityBounds>builderWithExpectedSize(modes().size());
        for (int mode = 0; mode < modes().size(); mode++) {
            causes.put(modes().get(mode), sweep.bounds(mode));
        }
        return causes.orderEntriesByValue(ProbabilityBounds.highestFirst()).buildOrThrow();
    }

    private <T> Stream<T> eachMode(IntFunction<T> value) {
        return IntStream.range(0, modes().size()).mapToObj(value);
    }

    private Set<String> known(String... modes) {
        Stream.of(modes).forEach(sample::modeIndex);
        return ImmutableSet.copyOf(modes);
    }

    private static double[] rising(double... times) {
        for (double time : times) {
            checkArgument(time >= 0, "A time must be 0 or more, but got %s.", time);
        }
        return Arrays.stream(times).map(time -> time + 0.0).sorted().distinct().toArray();
    }
}
