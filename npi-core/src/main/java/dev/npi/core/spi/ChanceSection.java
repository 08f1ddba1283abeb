package dev.npi.core.spi;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.npi.core.GroupedLifetimes;
import dev.npi.core.LogRank;
import dev.npi.core.spi.Table.Prominence;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The log-rank tests that say whether a difference between groups could be chance, in words and as a table. */
public final class ChanceSection {
    /** The level that a test must reach before a sentence may say "clearly". */
    public static final double LEVEL = 0.05;

    private static final List<Column> COLUMNS = List.of(
            Column.text("of"), Column.number("statistic"), Column.count("degrees"), Column.probability("p_value"));

    private final Map<String, GroupedLifetimes> compared;
    private final List<String> leftOut;
    private final boolean byMode;
    private final Supplier<Map<String, LogRank>> tests = Suppliers.memoize(this::test);

    private ChanceSection(Map<String, GroupedLifetimes> groups, boolean byMode) {
        this.byMode = byMode;
        Predicate<GroupedLifetimes> tooMany = some -> some.names().size() > LogRank.MAX_GROUPS;
        compared = ImmutableMap.copyOf(
                Maps.filterValues(groups, some -> some.names().size() > 1 && !tooMany.test(some)));
        leftOut = List.copyOf(Maps.filterValues(groups, tooMany::test).keySet());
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
        return "log-rank " + Words.pValue(test.pValue()) + (hollow ? ", but on too few failures to be trusted" : "");
    }

    /**
     * Returns the tests that had something to compare. There is none of a single group, or of more than
     * {@link LogRank#MAX_GROUPS}.
     */
    public Map<String, LogRank> tests() {
        return ImmutableMap.copyOf(Maps.filterValues(tests.get(), test -> test.degrees() > 0));
    }

    /** Returns the tests that find a difference, with {@link #LEVEL} divided among all {@link #tests}. */
    public Map<String, LogRank> clearTests() {
        Map<String, LogRank> tried = tests();
        return ImmutableMap.copyOf(Maps.filterValues(tried, test -> test.rejectsAt(LEVEL / tried.size())));
    }

    /** Says in a sentence whether the groups differ, unless there are no groups to test. */
    public Optional<String> verdict(Wording wording) {
        if (compared.isEmpty()) {
            return Optional.empty();
        }
        Map<String, LogRank> clear = clearTests();
        Optional<String> strongest = (clear.isEmpty() ? tests() : clear)
                .entrySet().stream()
                        .min(Comparator.comparingDouble(test -> test.getValue().pValue()))
                        .map(Map.Entry::getKey);
        if (strongest.isEmpty()) {
            return Optional.of("The groups cannot be told apart: nothing failed while two of them had units at risk.");
        }
        LogRank test = requireNonNull(tests.get().get(strongest.get()));
        String from = byMode ? " from " + wording.mode(strongest.get()) : "";
        if (clear.isEmpty()) {
            String among = tests().size() > 1 ? ", the least of " + tests().size() + " tests" : "";
            return Optional.of("The differences between the groups could be chance (" + evidence(test)
                    + (byMode ? " for " + wording.mode(strongest.get()) : "") + among + ").");
        }
        List<String> names = requireNonNull(compared.get(strongest.get())).names();
        String soonest = Collections.max(names, Comparator.comparingDouble(test::excessFailures));
        String rest = names.size() == 2 ? wording.group(names.get(1 - names.indexOf(soonest))) : "the rest";
        return Optional.of("The groups clearly differ"
                + (byMode ? " in their rate of failure from " + wording.modes(clear.keySet()) : "") + ": "
                + wording.group(soonest) + " fails" + from + " sooner than " + rest + " (" + evidence(test) + ").");
    }

    /** Adds the table {@code log_rank}, and a note if a test is left out. */
    public void addTable(Report.Builder report) {
        if (!leftOut.isEmpty()) {
            report.note("The log-rank test takes at most " + LogRank.MAX_GROUPS + " groups, so it is left out"
                    + (byMode ? " for " + Words.list(leftOut) : "")
                    + ". A difference between so many groups could be chance.");
        }
        Supplier<Stream<Row>> rows = () -> tests.get().entrySet().stream()
                .map(test -> Row.of(
                        test.getKey(),
                        test.getValue().statistic(),
                        test.getValue().degrees(),
                        test.getValue().pValue()));
        report.table(Table.of("log_rank", "Log-rank test of whether the groups differ", COLUMNS, rows)
                .withProminence(Prominence.DETAIL));
    }

    private Map<String, LogRank> test() {
        Map<String, LogRank> all = new LinkedHashMap<>();
        compared.forEach((of, groups) -> all.put(of, byMode ? LogRank.of(groups, of) : LogRank.of(groups)));
        return all;
    }
}
