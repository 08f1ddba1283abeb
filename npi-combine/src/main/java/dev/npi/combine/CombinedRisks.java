package dev.npi.combine;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.SurvivalCurve;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Survival of the next unit when groups face different failure modes, and a mode acts alike in every group that it
 * reaches. Each mode is learned from its pool: all units of the groups exposed to it.
 *
 * <pre>{@code
 * CombinedRisks risks = CombinedRisks.of(sites).withAtRisk("inland", "corrosion");
 * ProbabilityBounds inland = risks.survival("inland").at(1000);
 * }</pre>
 *
 * <p>Where modes with different pools fail at the same time, the bounds are valid but may not be the sharpest. An
 * instance is immutable, and each what-if returns a new one. An unknown group or mode throws, listing the known ones.
 */
public final class CombinedRisks {
    private final Pools pools;
    private final Set<String> added;
    private final Set<String> removed;
    private final boolean doubting;

    private CombinedRisks(Pools pools, Set<String> added, Set<String> removed, boolean doubting) {
        Set<String> both = Sets.intersection(added, removed);
        checkArgument(both.isEmpty(), "A mode cannot be both added and removed, as %s is.", String.join(", ", both));
        this.pools = pools;
        this.added = Set.copyOf(added);
        this.removed = Set.copyOf(removed);
        this.doubting = doubting;
    }

    /** Returns the inference with {@link Exposure#OBSERVED}. */
    public static CombinedRisks of(GroupedLifetimes groups) {
        return of(groups, Exposure.OBSERVED);
    }

    /** Returns the inference with a given rule for exposure. */
    public static CombinedRisks of(GroupedLifetimes groups, Exposure exposure) {
        return new CombinedRisks(Pools.of(groups, requireNonNull(exposure)), Set.of(), Set.of(), false);
    }

    /** Adds modes that caused no failure in any group. A mode that is known already stays as it is. */
    public CombinedRisks withUnobserved(String... modes) {
        return new CombinedRisks(pools.withModes(List.of(modes)), added, removed, doubting);
    }

    /** Declares that a group was exposed to known modes, though they caused no failure in it. */
    public CombinedRisks withAtRisk(String group, String... modes) {
        return new CombinedRisks(pools.withAtRisk(group, pools.known(modes)), added, removed, doubting);
    }

    /** Leaves open whether the next unit faces the modes that its group was exposed to but never failed by. */
    public CombinedRisks doubtingUnobserved() {
        return new CombinedRisks(pools, added, removed, true);
    }

    /** Designs modes out of the next unit. */
    public CombinedRisks without(String... modes) {
        return new CombinedRisks(pools, added, Sets.union(removed, pools.known(modes)), doubting);
    }

    /** Makes the next unit face known modes, even if its group did not. The pools stay as they are. */
    public CombinedRisks adding(String... modes) {
        return new CombinedRisks(pools, Sets.union(added, pools.known(modes)), removed, doubting);
    }

    /** Returns all modes in order of name, unobserved and removed ones included. */
    public List<String> modes() {
        return pools.modes();
    }

    /** Returns the groups that were exposed to a mode, in order of name. */
    public List<String> exposedGroups(String mode) {
        pools.known(mode);
        return pools.exposedGroups(mode);
    }

    /** Returns the units that a mode is learned from: those of its {@link #exposedGroups}. */
    public Lifetimes pool(String mode) {
        return pools.pool(exposedGroups(mode)).withModes(List.of(mode));
    }

    /** Returns the survival of a unit that faces one mode alone. With an empty pool, the bounds are 0 and 1. */
    public SurvivalCurve marginal(String mode) {
        return pools.survival(pools.known(mode));
    }

    /** Returns the modes that the next unit of a group faces, or may face, in order of name. */
    public List<String> facedModes(String group) {
        pools.groups().group(group);
        return List.copyOf(faced(mode -> pools.exposed(group, mode)));
    }

    /** Returns the survival of the next unit of a group. If it faces no mode, survival is certain. */
    public SurvivalCurve survival(String group) {
        return survival(group, pools);
    }

    /** Returns what {@link #survival(String)} would be from the group's own data alone, with nothing borrowed. */
    public SurvivalCurve ownSurvival(String group) {
        return survival(group, pools.restrictedTo(group));
    }

    /** Returns the survival of a next unit that belongs to one of some different groups, it is not known which. */
    public SurvivalCurve survival(List<String> groups, Membership membership) {
        checkArgument(!groups.isEmpty(), "Name at least one group.");
        checkArgument(Set.copyOf(groups).size() == groups.size(), "Name each group only once, but got %s.", groups);
        List<SurvivalCurve> curves = groups.stream().map(this::survival).toList();
        if (curves.size() == 1) {
            return curves.get(0);
        }
        return switch (membership) {
            case UNKNOWN -> Curves.envelope(curves);
            case LEARNED ->
                Curves.mixture(curves, groups.stream().mapToLong(this::size).toArray());
        };
    }

    private long size(String group) {
        long units = pools.groups().group(group).units();
        checkArgument(units > 0, "Group %s has no units to learn membership from. Take membership as unknown.", group);
        return units;
    }

    private SurvivalCurve survival(String group, Pools data) {
        Set<String> possible = ImmutableSet.copyOf(facedModes(group));
        Set<String> certain = doubting ? faced(mode -> pools.observed(group, mode)) : possible;
        SurvivalCurve curve = data.survival(possible);
        return certain.equals(possible) ? curve : Curves.spanning(curve, data.survival(certain));
    }

    private Set<String> faced(Predicate<String> inThePast) {
        return ImmutableSet.copyOf(modes().stream()
                .filter(mode -> added.contains(mode) || (inThePast.test(mode) && !removed.contains(mode)))
                .toList());
    }
}
