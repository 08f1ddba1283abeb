package dev.npi.io;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The third step: from cells to roles. It settles which column means what. */
final class Columns {
    private final Heading layout;
    private final Settings settings;
    private final List<String> headers;
    private final Map<Role, Integer> byRole = new EnumMap<>(Role.class);
    private final Set<Integer> ignored = new HashSet<>();
    /** Columns of groups that are not wanted. */
    private final List<Integer> pooled = new ArrayList<>();

    Columns(Heading layout, Settings settings) {
        this.layout = layout;
        this.settings = settings;
        headers = layout.headers();
        settings.ignoredColumns.forEach(header -> ignored.addAll(named(header, "ignore")));
        settings.columns.forEach(this::assign);
        checkDates();
        if (!has(Role.START)) {
            recognise(Role.TIME);
        }
        List.of(Role.STATUS, Role.COUNT, Role.WITHDRAWN).forEach(this::recognise);
        if (settings.modesWanted || !has(Role.STATUS)) {
            recognise(Role.MODE);
        } else {
            byRole.remove(Role.MODE);
        }
        if (settings.groupsWanted) {
            recognise(Role.GROUP);
        } else {
            pooled.addAll(has(Role.GROUP) ? List.of(byRole.remove(Role.GROUP)) : candidates(Role.GROUP));
        }
        checkTime();
    }

    boolean has(Role role) {
        return byRole.containsKey(role);
    }

    /** Returns the column of a role, or -1. */
    int of(Role role) {
        return byRole.getOrDefault(role, -1);
    }

    String header(Role role) {
        return has(role) ? headers.get(of(role)) : "";
    }

    Map<Role, String> used() {
        return new EnumMap<>(Maps.toMap(byRole.keySet(), this::header));
    }

    List<String> unused() {
        return IntStream.range(0, headers.size())
                .filter(column ->
                        !byRole.containsValue(column) && !headers.get(column).isEmpty())
                .mapToObj(headers::get)
                .toList();
    }

    /** Returns the unused columns that count units in some files, and mean something else in others. */
    List<String> possibleCounts() {
        return has(Role.COUNT)
                ? List.of()
                : free().mapToObj(headers::get).filter(Headers::suggestsCounts).toList();
    }

    List<String> pooledGroups() {
        return pooled.stream().map(headers::get).toList();
    }

    /** Returns the unused columns that would mean delayed entry or interval censoring if they held times. */
    int[] otherTimes() {
        return free().filter(column -> Headers.suggestsDelayedEntry(headers.get(column))
                        || Headers.suggestsIntervals(headers.get(column)))
                .toArray();
    }

    /** Returns the unused columns that may be a status under another name, if there is none and none is ruled out. */
    int[] possibleStatuses() {
        if (has(Role.STATUS) || has(Role.MODE) || settings.uncensored) {
            return new int[0];
        }
        return free().filter(column -> !pooled.contains(column) && !Headers.isIdentifier(headers.get(column)))
                .filter(column -> column > 0 || !headers.get(column).isEmpty())
                .toArray();
    }

    private IntStream free() {
        return IntStream.range(0, headers.size())
                .filter(column -> !byRole.containsValue(column) && !ignored.contains(column));
    }

    private void assign(Role role, String header) {
        String option = Words.constant(role);
        List<Integer> found = named(header, option);
        if (found.size() > 1) {
            throw new Problem("--" + option + " " + Problem.quote(header) + " fits " + found.size()
                    + " columns. Give them different headers.");
        }
        byRole.forEach((other, column) -> {
            // One column may well be both status and mode, or both group and subset.
            boolean bothLabels =
                    Stream.of(role, other).allMatch(EnumSet.of(Role.STATUS, Role.MODE, Role.GROUP, Role.BY)::contains);
            if (column.equals(found.get(0)) && !bothLabels) {
                throw new Problem("--" + Words.constant(other) + " and --" + option
                        + " name the same column. Give each its own.");
            }
        });
        byRole.put(role, found.get(0));
    }

    /** Returns the columns that an option names: those spelled just so, or else those that resemble it. */
    private List<Integer> named(String wanted, String option) {
        List<Predicate<String>> tests =
                List.of(wanted::equals, wanted.strip()::equalsIgnoreCase, header -> Headers.resembles(header, wanted));
        for (Predicate<String> test : tests) {
            List<Integer> found = IntStream.range(0, headers.size())
                    .filter(column -> test.test(headers.get(column)))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        throw new Problem(
                "there is no column " + Problem.quote(wanted) + ". Give --" + option + " one of " + listed() + ".");
    }

    private void recognise(Role role) {
        List<Integer> found = has(role) ? List.of() : candidates(role);
        if (found.size() > 1) {
            throw new Problem("the columns "
                    + Problem.quoteAll(found.stream().map(headers::get).toList()) + " could each be the "
                    + Words.constant(role) + ". Choose one with --" + Words.constant(role) + ".");
        }
        found.forEach(column -> byRole.put(role, column));
    }

    private List<Integer> candidates(Role role) {
        int best = free().map(column -> Headers.rank(headers.get(column), role))
                .min()
                .orElse(Headers.NO_MATCH);
        return free().filter(column -> best != Headers.NO_MATCH && Headers.rank(headers.get(column), role) == best)
                .boxed()
                .toList();
    }

    private void checkDates() {
        if (has(Role.START) != has(Role.END) || (has(Role.START) && has(Role.TIME))) {
            throw new Problem("give either --time, or both --start and --end.");
        }
        if (settings.asOf != null && !has(Role.START)) {
            throw new Problem("--as-of is for dates. Name their columns with --start and --end.");
        }
    }

    private void checkTime() {
        if (has(Role.TIME) || has(Role.START)) {
            return;
        }
        if (headers.size() == 1
                && byRole.isEmpty()
                && CharMatcher.anyOf(",;|\t").matchesNoneOf(headers.get(0))) {
            byRole.put(Role.TIME, 0);
            return;
        }
        if (!layout.headed()) {
            throw new Problem(
                    "the first row holds data, not headers. Add a row such as time,status, or name the columns"
                            + " by number: --time 1 --status 2.");
        }
        String caution =
                otherTimes().length > 0 ? " Left or interval censoring and delayed entry are not supported." : "";
        throw new Problem("no header names a time. Give --time one of " + listed()
                + ", or name two columns of dates with" + " --start and --end." + caution);
    }

    private String listed() {
        return Problem.quoteAll(
                headers.stream().filter(header -> !header.isEmpty()).toList());
    }
}
