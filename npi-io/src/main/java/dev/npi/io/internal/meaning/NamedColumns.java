package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.BY;
import static dev.npi.io.Role.CENSORED_TIME;
import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.END;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.GROUP;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;
import static dev.npi.io.Role.WITHDRAWN;

import dev.npi.io.Role;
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
    private static final Set<Role> LABELS = EnumSet.of(STATUS, MODE, GROUP, BY);

    private final Settings settings;
    private final Columns columns;

    NamedColumns(Evidence evidence) {
        settings = evidence.settings();
        columns = evidence.columns();
    }

    void find() {
        settings.values(Option.IGNORE).forEach(header -> columns.ignored.addAll(all(header, Option.IGNORE)));
        for (Role role : Role.values()) {
            settings.value(role).ifPresent(header -> assign(role, header));
        }
        settings.each(Option.ENDPOINT).forEach(this::assign);
        for (List<String> where : settings.each(Option.WHERE)) {
            columns.conditions.add(
                    new Columns.Condition(only(where.get(0), Option.WHERE), where.subList(1, where.size())));
        }
        checkCombinations();
    }

    private void assign(Role role, String header) {
        int found = only(header, role);
        columns.byRole.forEach((other, column) -> {
            if (column == found && !(LABELS.contains(role) && LABELS.contains(other))) {
                throw new Problem("{} and {} name the same column. Give each its own.", other, role);
            }
        });
        columns.byRole.put(role, found);
    }

    /** Modes may share a time, as where each has a column of flags. */
    private void assign(List<String> named) {
        var endpoint = new Columns.Endpoint(
                named.get(0), only(named.get(1), Option.ENDPOINT), only(named.get(2), Option.ENDPOINT));
        if (endpoint.time() == endpoint.status() || columns.isUsed(endpoint.status())) {
            throw new Problem(
                    endpoint.status(),
                    "it has another use, so it cannot be the status of {}. Give each {} a status of its own.",
                    Message.quote(named.get(0)),
                    Option.ENDPOINT);
        }
        columns.endpoints.add(endpoint);
        columns.otherUses.merge(
                endpoint.time(), "time of " + named.get(0), (first, more) -> first + ", " + named.get(0));
        columns.otherUses.put(endpoint.status(), "status of " + named.get(0));
    }

    /** Refuses entry ages or intervals, named or recognised, beside a layout that has no place for them. */
    void checkHistories() {
        for (Role role : List.of(ENTRY, LOWER)) {
            exclude(settings.has(Option.NEVADA), Option.NEVADA, role);
            exclude(settings.has(Option.ENDPOINT), Option.ENDPOINT, role);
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
        if (settings.asOf() != null && !columns.has(START)) {
            throw new Problem("{} is for dates. Name their columns with {} and {}.", Option.AS_OF, START, END);
        }
        exclude(
                settings.has(Option.NEVADA),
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
                settings.has(Option.ENDPOINT),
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
        if (settings.has(Option.NEVADA) && settings.has(Option.ENDPOINT)) {
            throw conflict(Option.NEVADA, Option.ENDPOINT);
        }
    }

    private void exclude(boolean given, Object setting, Role... others) {
        for (Role other : others) {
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
