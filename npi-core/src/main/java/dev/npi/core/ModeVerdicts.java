package dev.npi.core;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Whether groups differ in each failure mode: in its rate among the units at risk, and in its cumulative incidence.
 *
 * <pre>{@code
 * List<Verdict> incidence = ModeVerdicts.of(arms).incidenceDiffers();
 * }</pre>
 *
 * <p>For each kind of claim, the level is divided among the modes that have something to compare. A mode with one group,
 * or more than a test takes, has no test and no verdict. An instance is thread-safe, and runs each test only once.
 */
public final class ModeVerdicts {
    private static final int LONG_SWEEP = 1_000_000;

    private final Map<String, GroupedLifetimes> groupsByMode;
    private final Supplier<Map<String, LogRank>> logRanks =
            Suppliers.memoize(() -> test((groups, mode) -> groups.names().size() <= LogRank.MAX_GROUPS, LogRank::of));
    private final Supplier<Map<String, Gray>> grays = Suppliers.memoize(() -> test(Gray::isWithinWorkLimit, Gray::of));

    private ModeVerdicts(Map<String, GroupedLifetimes> groupsByMode) {
        this.groupsByMode = ImmutableMap.copyOf(groupsByMode);
    }

    /** Returns the verdicts on every mode, in order of name, among all the groups. */
    public static ModeVerdicts of(GroupedLifetimes groups) {
        return of(Maps.toMap(groups.pooled().modes(), mode -> groups));
    }

    /** Returns the verdicts on some modes, in the map's order, each among the groups given for it. */
    public static ModeVerdicts of(Map<String, GroupedLifetimes> groupsByMode) {
        return new ModeVerdicts(groupsByMode);
    }

    /** Returns each mode's log-rank test, in which the failures by other modes are censorings. */
    public Map<String, LogRank> logRanks() {
        return logRanks.get();
    }

    /** Returns Gray's test for each mode. */
    public Map<String, Gray> grays() {
        return grays.get();
    }

    /** Weighs "groups-differ" for each mode: that units still at risk fail by it at other rates in some groups. */
    public List<Verdict> groupsDiffer() {
        return weigh(
                GroupVerdicts.GROUPS_DIFFER,
                GroupVerdicts.LOG_RANK,
                Maps.transformValues(logRanks(), test -> test.scores));
    }

    /** Weighs "incidence-differs" for each mode: that other shares of all units fail by it in some groups. */
    public List<Verdict> incidenceDiffers() {
        return weigh("incidence-differs", "gray", Maps.transformValues(grays(), test -> test.scores));
    }

    private <T> Map<String, T> test(
            BiPredicate<GroupedLifetimes, String> fits, BiFunction<GroupedLifetimes, String, T> test) {
        Stream<Map.Entry<String, GroupedLifetimes>> modes = groupsByMode.entrySet().stream()
                .filter(mode -> mode.getValue().names().size() > 1 && fits.test(mode.getValue(), mode.getKey()));
        return (groupsByMode.values().stream().anyMatch(ModeVerdicts::isLong) ? modes.parallel() : modes)
                .collect(ImmutableMap.toImmutableMap(
                        Map.Entry::getKey, mode -> test.apply(mode.getValue(), mode.getKey())));
    }

    private static boolean isLong(GroupedLifetimes groups) {
        return groups.asMap().values().stream()
                        .mapToLong(Lifetimes::distinctTimes)
                        .sum()
                > LONG_SWEEP;
    }

    private static List<Verdict> weigh(String claim, String test, Map<String, GroupScores> byMode) {
        long tests =
                byMode.values().stream().filter(scores -> scores.degrees > 0).count();
        return byMode.entrySet().stream()
                .map(mode -> new Verdict(
                        claim,
                        Optional.of(mode.getKey()),
                        Optional.empty(),
                        Optional.empty(),
                        test,
                        mode.getValue().pValue(),
                        mode.getValue().outcomeAmong(tests)))
                .toList();
    }
}
