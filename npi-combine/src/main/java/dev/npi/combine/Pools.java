package dev.npi.combine;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.Lifetimes;
import dev.npi.core.SurvivalCurve;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which groups were exposed to which modes, and the survival that follows for a unit facing some of those modes. */
final class Pools {
    private static final int KEPT_CURVES = 8;
    private static final long KEPT_TIMES = 1 << 20;

    private final GroupedLifetimes groups;
    private final Exposure exposure;
    /** Groups by mode. */
    private final ImmutableSetMultimap<String, String> declared;
    /** No units, and every mode: it keeps them in order and refuses unknown ones. */
    private final Lifetimes catalogue;

    /** The latest pools and curves. All of them together could take the memory of the data times the modes. */
    private final LoadingCache<List<String>, Lifetimes> merged;

    private final LoadingCache<Set<String>, SurvivalCurve> curves = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(KEPT_CURVES)
            .build(CacheLoader.from(this::multiply));

    private Pools(
            GroupedLifetimes groups, Exposure exposure, SetMultimap<String, String> declared, Lifetimes catalogue) {
        this.groups = groups;
        this.exposure = exposure;
        this.declared = ImmutableSetMultimap.copyOf(declared);
        this.catalogue = catalogue;
        long times = groups.asMap().values().stream()
                .mapToLong(Lifetimes::distinctTimes)
                .sum();
        merged = CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumWeight(Math.max(KEPT_TIMES, 2 * times))
                .weigher((List<String> members, Lifetimes pool) -> pool.distinctTimes())
                .build(CacheLoader.from(names ->
                        GroupedLifetimes.of(Maps.toMap(names, groups::group)).pooled()));
    }

    static Pools of(GroupedLifetimes groups, Exposure exposure) {
        List<String> modes = groups.asMap().values().stream()
                .flatMap(group -> group.modes().stream())
                .toList();
        return new Pools(
                groups,
                exposure,
                ImmutableSetMultimap.of(),
                Lifetimes.ofFailures().withModes(modes));
    }

    Pools withModes(List<String> modes) {
        return new Pools(groups, exposure, declared, catalogue.withModes(modes));
    }

    Pools withAtRisk(String group, Set<String> modes) {
        groups.group(group);
        var more = ImmutableSetMultimap.<String, String>builder().putAll(declared);
        modes.forEach(mode -> more.put(mode, group));
        return new Pools(groups, exposure, more.build(), catalogue);
    }

    /** Returns the pools with the data of one group alone. */
    Pools restrictedTo(String group) {
        return new Pools(GroupedLifetimes.of(Map.of(group, groups.group(group))), exposure, declared, catalogue);
    }

    GroupedLifetimes groups() {
        return groups;
    }

    List<String> modes() {
        return catalogue.modes();
    }

    Set<String> known(String... modes) {
        Stream.of(modes).forEach(catalogue::modeIndex);
        return ImmutableSet.copyOf(modes);
    }

    boolean observed(String group, String mode) {
        Lifetimes sample = groups.group(group);
        return Collections.binarySearch(sample.modes(), mode) >= 0 && sample.failures(mode) > 0;
    }

    boolean exposed(String group, String mode) {
        return observed(group, mode) || exposure == Exposure.ALL || declared.containsEntry(mode, group);
    }

    List<String> exposedGroups(String mode) {
        return groups.names().stream().filter(group -> exposed(group, mode)).toList();
    }

    Lifetimes pool(List<String> members) {
        if (members.isEmpty()) {
            return Lifetimes.ofFailures();
        }
        return members.size() == groups.names().size() ? groups.pooled() : merged.getUnchecked(members);
    }

    SurvivalCurve survival(Set<String> faced) {
        return curves.getUnchecked(faced);
    }

    /** Modes with one pool are taken together, so that ties between them are ordered as in a single sample. */
    private SurvivalCurve multiply(Set<String> faced) {
        Map<List<String>, Set<String>> byPool = new LinkedHashMap<>();
        faced.forEach(mode -> byPool.computeIfAbsent(exposedGroups(mode), members -> new HashSet<>())
                .add(mode));
        return Curves.product(byPool.entrySet().stream()
                .map(sharing -> PoolCurve.of(pool(sharing.getKey()), sharing.getValue(), faced))
                .toList());
    }
}
