package dev.npi.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import dev.npi.core.Verdict.Outcome;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Whether groups differ in survival, and which fails sooner than which.
 *
 * <pre>{@code
 * GroupVerdicts verdicts = GroupVerdicts.of(suppliers);
 * boolean differ = verdicts.groupsDiffer().isClear();
 * List<Verdict> worst = verdicts.failsSooner();
 * }</pre>
 *
 * <p>A claim about two groups is clear if the groups differ as a whole, and that pair's own log-rank test says so with
 * the level divided among all pairs. The same sum with the weights of Peto and Peto must point the same way, or else the
 * curves cross. An instance is thread-safe, and tests each pair only once.
 */
public final class GroupVerdicts {
    static final String GROUPS_DIFFER = "groups-differ";
    static final String LOG_RANK = "log-rank";

    private final GroupedLifetimes groups;
    private final Map<Set<String>, LogRank> tests = new ConcurrentHashMap<>();

    private GroupVerdicts(GroupedLifetimes groups) {
        int size = groups.names().size();
        checkArgument(
                2 <= size && size <= LogRank.MAX_GROUPS,
                "Verdicts need 2 to %s groups, but got %s.",
                LogRank.MAX_GROUPS,
                size);
        this.groups = groups;
    }

    /** Returns the verdicts on 2 to {@link LogRank#MAX_GROUPS} groups, from their failures by any mode. */
    public static GroupVerdicts of(GroupedLifetimes groups) {
        return new GroupVerdicts(groups);
    }

    /** Returns the test of all groups together. */
    public LogRank logRank() {
        return test(groups.asMap().keySet());
    }

    /** Weighs the claim "groups-differ": that not all groups have one survival curve. */
    public Verdict groupsDiffer() {
        Optional<String> none = Optional.empty();
        LogRank test = logRank();
        return new Verdict(GROUPS_DIFFER, none, none, none, LOG_RANK, test.pValue(), test.scores.outcomeAmong(1));
    }

    /** Weighs "fails-sooner" for the group with the greatest excess of failures, over each other in order of name. */
    public List<Verdict> failsSooner() {
        return failsSooner(Collections.max(groups.names(), Comparator.comparingDouble(logRank()::excessFailures)));
    }

    /** Weighs "fails-sooner" for a group, over each other in order of name. */
    public List<Verdict> failsSooner(String group) {
        return overEachOther("fails-sooner", group, 1);
    }

    /** Weighs "lasts-longer" for a group: that each other, in order of name, fails sooner than it does. */
    public List<Verdict> lastsLonger(String group) {
        return overEachOther("lasts-longer", group, -1);
    }

    /** The claim is that the group's excess of failures has this sign. */
    private List<Verdict> overEachOther(String claim, String group, int sign) {
        groups.group(group);
        return groups.names().stream()
                .filter(other -> !other.equals(group))
                .map(other -> {
                    LogRank pair = test(Set.of(group, other));
                    return Verdict.of(claim, group, other, LOG_RANK, pair.pValue(), outcome(pair, group, sign));
                })
                .toList();
    }

    private Outcome outcome(LogRank pair, String group, int sign) {
        long size = groups.names().size();
        Outcome differ = pair.scores.outcomeAmong(size * (size - 1) / 2);
        if (differ != Outcome.CLEAR) {
            return differ;
        }
        if (!groupsDiffer().isClear()) {
            return Outcome.ONE_OF_MANY;
        }
        if (pair.excessFailures(group) * pair.earlyExcessFailures(group) <= 0) {
            return Outcome.CURVES_CROSS;
        }
        return sign * pair.excessFailures(group) > 0 ? Outcome.CLEAR : Outcome.OPPOSITE;
    }

    private LogRank test(Set<String> names) {
        return tests.computeIfAbsent(names, some -> LogRank.of(GroupedLifetimes.of(Maps.toMap(some, groups::group))));
    }
}
