package dev.npi.io.internal.meaning;

import static dev.npi.io.internal.ColumnRole.BY;
import static dev.npi.io.internal.ColumnRole.CENSORED_TIME;
import static dev.npi.io.internal.ColumnRole.COUNT;
import static dev.npi.io.internal.ColumnRole.END;
import static dev.npi.io.internal.ColumnRole.ENTRY;
import static dev.npi.io.internal.ColumnRole.FAILURES;
import static dev.npi.io.internal.ColumnRole.GROUP;
import static dev.npi.io.internal.ColumnRole.LOWER;
import static dev.npi.io.internal.ColumnRole.MODE;
import static dev.npi.io.internal.ColumnRole.START;
import static dev.npi.io.internal.ColumnRole.STATUS;
import static dev.npi.io.internal.ColumnRole.SURVIVORS;
import static dev.npi.io.internal.ColumnRole.TIME;
import static dev.npi.io.internal.ColumnRole.UPPER;
import static dev.npi.io.internal.ColumnRole.WITHDRAWN;

import dev.npi.io.internal.ColumnRole;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the columns that the settings name, and refuses settings that do not go together. */
final class NamedColumns {
    /** One column may well be both status and mode, or both group and subset. */
    private static final Set<ColumnRole> LABELS = EnumSet.of(STATUS, MODE, GROUP, BY);

    private final Settings settings;
    private final Columns columns;

    NamedColumns(Evidence evidence) {
        settings = evidence.settings();
        columns = evidence.columns();
    }

    void find() {
        settings.ignoredColumns.forEach(header -> columns.ignored.addAll(all(header, Option.IGNORE)));
        settings.columns.forEach(this::assign);
        settings.endpoints.forEach(this::assign);
        for (Settings.Condition condition : settings.conditions) {
            columns.conditions.add(new Columns.Condition(only(condition.header(), Option.WHERE), condition.values()));
        }
        checkCombinations();
    }

    private void assign(ColumnRole role, String header) {
        int found = only(header, role);
        columns.byRole.forEach((other, column) -> {
            if (column == found && !(LABELS.contains(role) && LABELS.contains(other))) {
                throw new Problem("{} and {} name the same column. Give each its own.", other, role);
            }
        });
        columns.byRole.put(role, found);
    }

    /** Modes may share a time, as where each has a column of flags. */
    private void assign(Settings.Endpoint named) {
        var endpoint = new Columns.Endpoint(
                named.mode(), only(named.time(), Option.ENDPOINT), only(named.status(), Option.ENDPOINT));
        if (endpoint.time() == endpoint.status() || columns.isUsed(endpoint.status())) {
            throw new Problem(
                    endpoint.status(),
                    "it has another use, so it cannot be the status of {}. Give each {} a status of its own.",
                    Message.quote(named.mode()),
                    Option.ENDPOINT);
        }
        columns.endpoints.add(endpoint);
        columns.otherUses.merge(
                endpoint.time(), "time of " + named.mode(), (first, more) -> first + ", " + named.mode());
        columns.otherUses.put(endpoint.status(), "status of " + named.mode());
    }

    /** Refuses entry ages or intervals, named or recognised, beside a layout that has no place for them. */
    void checkHistories() {
        for (ColumnRole role : List.of(ENTRY, LOWER)) {
            exclude(settings.nevada, Option.NEVADA, role);
            exclude(!settings.endpoints.isEmpty(), Option.ENDPOINT, role);
            exclude(columns.has(role), role, START, FAILURES, SURVIVORS, CENSORED_TIME);
        }
        exclude(columns.has(LOWER), LOWER, TIME, WITHDRAWN);
    }

    private void checkCombinations() {
        if (columns.has(LOWER) != columns.has(UPPER)) {
            throw new Problem("give both {} and {}, or neither.", LOWER, UPPER);
        }
        checkHistories();
        if (columns.has(START) != columns.has(END) || (columns.has(START) && columns.has(TIME))) {
            throw new Problem("give either {}, or both {} and {}.", TIME, START, END);
        }
        if (settings.asOf != null && !columns.has(START)) {
            throw new Problem("{} is for dates. Name their columns with {} and {}.", Option.AS_OF, START, END);
        }
        exclude(
                settings.nevada,
                Option.NEVADA,
                TIME,
                START,
                STATUS,
                MODE,
                WITHDRAWN,
                FAILURES,
                SURVIVORS,
                CENSORED_TIME);
        exclude(
                !settings.endpoints.isEmpty(),
                Option.ENDPOINT,
                TIME,
                START,
                STATUS,
                MODE,
                WITHDRAWN,
                FAILURES,
                SURVIVORS,
                CENSORED_TIME);
        exclude(columns.has(SURVIVORS), SURVIVORS, STATUS, MODE, COUNT, CENSORED_TIME);
        exclude(columns.has(FAILURES), FAILURES, STATUS, COUNT, CENSORED_TIME);
        exclude(columns.has(CENSORED_TIME), CENSORED_TIME, START);
        if (settings.nevada && !settings.endpoints.isEmpty()) {
            throw conflict(Option.NEVADA, Option.ENDPOINT);
        }
    }

    private void exclude(boolean given, Object setting, ColumnRole... others) {
        for (ColumnRole other : others) {
            if (given && columns.has(other)) {
                throw conflict(setting, other);
            }
        }
    }

    private static Problem conflict(Object one, Object other) {
        return new Problem("{} and {} describe different layouts. Leave one of them out.", one, other);
    }

    private int only(String header, Object setting) {
        List<Integer> found = all(header, setting);
        if (found.size() > 1) {
            throw new Problem(
                    "{} fits {} columns, so {} cannot name it. Give them different headers.",
                    Message.quote(header),
                    found.size(),
                    setting);
        }
        return found.get(0);
    }

    /** Returns the columns that a setting names: those spelled just so, or else those that resemble it. */
    private List<Integer> all(String wanted, Object setting) {
        var like = new Header(wanted);
        List<Predicate<Header>> tests = List.of(
                header -> header.text().equals(wanted),
                header -> header.text().equalsIgnoreCase(wanted.strip()),
                header -> header.resembles(like));
        for (Predicate<Header> test : tests) {
            List<Integer> found = IntStream.range(0, columns.size())
                    .filter(column -> test.test(columns.header(column)))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        throw new Problem(
                "there is no column {}. Give {} one of {}.", Message.quote(wanted), setting, columns.listed());
    }
}
