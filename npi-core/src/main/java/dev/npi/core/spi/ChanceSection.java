package dev.npi.core.spi;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.npi.core.GroupVerdicts;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.LogRank;
import dev.npi.core.ModeVerdicts;
import dev.npi.core.Verdict;
import dev.npi.core.Verdict.Outcome;
import dev.npi.core.spi.Table.Prominence;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says whether a difference between groups could be chance, from {@link GroupVerdicts} or {@link ModeVerdicts}. */
public final class ChanceSection {
    /** The level that a test must reach before a sentence may say "clearly". */
    public static final double LEVEL = Verdict.LEVEL;

    private static final List<Column> COLUMNS = List.of(
            Column.text("of"), Column.number("statistic"), Column.count("degrees"), Column.probability("p_value"));

    private final List<String> leftOut;
    private final boolean byMode;
    private final Optional<GroupVerdicts> whole;
    private final ModeVerdicts modes;

    private ChanceSection(Map<String, GroupedLifetimes> groups, boolean byMode) {
        this.byMode = byMode;
        leftOut = List.copyOf(Maps.filterValues(groups, some -> some.names().size() > LogRank.MAX_GROUPS)
                .keySet());
        whole = groups.values().stream()
                .filter(some -> !byMode && leftOut.isEmpty() && some.names().size() > 1)
                .findFirst()
                .map(GroupVerdicts::of);
        modes = ModeVerdicts.of(byMode ? groups : Map.of());
    }

    /** Returns the section with one test, of all failures, under the name {@link GroupedLifetimes#ALL}. */
    public static ChanceSection ofGroups(GroupedLifetimes groups) {
        return new ChanceSection(Map.of(GroupedLifetimes.ALL, groups), false);
    }

    /** Returns the section with a test for each mode, among the groups given for it. */
    public static ChanceSection ofModes(Map<String, GroupedLifetimes> groupsByMode) {
        return new ChanceSection(groupsByMode, true);
    }

    /** Returns "log-rank p = 0.037", and says so if that is small but cannot be trusted. */
    public static String evidence(LogRank test) {
        boolean hollow = test.pValue() <= LEVEL && !test.rejectsAt(LEVEL);
        return VerdictSection.evidence("log-rank", test.pValue(), hollow ? Outcome.TOO_FEW : Outcome.CLEAR);
    }

    /**
     * Returns the tests that had something to compare. There is none of a single group, or of more than
     * {@link LogRank#MAX_GROUPS}.
     */
    public Map<String, LogRank> tests() {
        return ImmutableMap.copyOf(Maps.filterValues(allTests(), test -> test.degrees() > 0));
    }

    /** Returns the tests that find a difference, with {@link #LEVEL} divided among all {@link #tests}. */
    public Map<String, LogRank> clearTests() {
        Set<String> clear = groupsDiffer().stream()
                .filter(Verdict::isClear)
                .map(ChanceSection::of)
                .collect(Collectors.toSet());
        return ImmutableMap.copyOf(Maps.filterKeys(allTests(), clear::contains));
    }

    /** Returns what a section {@link #ofGroups} rests on, unless there is one group or too many. */
    public Optional<GroupVerdicts> groupVerdicts() {
        return whole;
    }

    /** Returns the claims that {@link #verdict} weighs. */
    public List<Verdict> verdicts() {
        return Stream.concat(groupsDiffer().stream(), whole.stream().flatMap(all -> all.failsSooner().stream()))
                .toList();
    }

    /** Says whether the groups differ, and if so which fails sooner, unless there are no groups to test. */
    public Optional<String> verdict(Wording wording) {
        if (allTests().isEmpty()) {
            return Optional.empty();
        }
        if (tests().isEmpty()) {
            return Optional.of("The groups cannot be compared: nothing failed while two of them had units at risk.");
        }
        Verdict strongest = strongest().orElseThrow();
        String whose = clearTests().size() == 1 ? "" : whose(strongest, wording);
        String evidence = " (" + whose + VerdictSection.evidence(strongest) + ").";
        String in = byMode ? "' failure rates" : "";
        if (!strongest.isClear()) {
            return Optional.of("The differences between the groups" + in + " could be chance" + evidence);
        }
        if (whole.isEmpty()) {
            return Optional.of("The groups clearly differ in their rate of failure from "
                    + wording.modes(clearTests().keySet()) + evidence);
        }
        List<Verdict> sooner = whole.get().failsSooner();
        Verdict first = sooner.get(0);
        return Optional.of(
                sooner.size() == 1 && first.isClear()
                        ? "The groups clearly differ: "
                                + wording.group(first.subject().orElseThrow()) + " fails sooner than "
                                + wording.group(first.over().orElseThrow()) + evidence
                        : "The groups clearly differ" + evidence + " " + VerdictSection.ofGroup(sooner, wording));
    }

    /** Returns the words for a chart of the groups: the p-value, or the least of those of the modes. */
    public Optional<String> caption(Wording wording) {
        String least = tests().size() > 1 ? ", the lowest among " + Words.count(tests().size(), "mode") : "";
        return strongest()
                .map(test -> "Log-rank " + Words.pValue(test.pValue())
                        + test.mode()
                                .map(mode -> " for " + wording.mode(mode) + least)
                                .orElse("")
                        + VerdictSection.caveat(test.outcome()));
    }

    /** Adds the table {@code log_rank}, and a note if a test is left out. */
    public void addTable(Report.Builder report) {
        if (!leftOut.isEmpty()) {
            report.note("The log-rank test takes at most " + LogRank.MAX_GROUPS + " groups, so it is left out"
                    + (byMode ? " for " + Words.list(leftOut) : "")
                    + ". A difference between so many groups could be chance.");
        }
        Supplier<Stream<Row>> rows = () -> allTests().entrySet().stream()
                .map(test -> Row.of(
                        test.getKey(),
                        test.getValue().statistic(),
                        test.getValue().degrees(),
                        test.getValue().pValue()));
        report.table(Table.of("log_rank", "Log-rank test of whether the groups' failure rates differ", COLUMNS, rows)
                .withProminence(Prominence.DETAIL)
                .withNames(byMode ? NameKind.MODE : NameKind.WORDS, "of")
                .withHeading("of", byMode ? "Mode" : "Failures"));
    }

    private Map<String, LogRank> allTests() {
        return whole.map(all -> Map.of(GroupedLifetimes.ALL, all.logRank())).orElseGet(modes::logRanks);
    }

    private List<Verdict> groupsDiffer() {
        return whole.map(all -> List.of(all.groupsDiffer())).orElseGet(modes::groupsDiffer);
    }

    private Optional<Verdict> strongest() {
        Map<String, LogRank> tried = tests();
        return groupsDiffer().stream()
                .filter(verdict -> tried.containsKey(of(verdict)))
                .min(Comparator.comparing((Verdict verdict) -> !verdict.isClear())
                        .thenComparingDouble(Verdict::pValue));
    }

    private String whose(Verdict verdict, Wording wording) {
        if (verdict.mode().isEmpty()) {
            return "";
        }
        return (tests().size() > 1 ? "strongest evidence: " : "for ")
                + wording.mode(verdict.mode().get()) + ", ";
    }

    private static String of(Verdict verdict) {
        return verdict.mode().orElse(GroupedLifetimes.ALL);
    }
}
