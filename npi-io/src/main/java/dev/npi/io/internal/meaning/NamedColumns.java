package dev.npi.io.internal.meaning;

import static dev.npi.io.Role.COUNT;
import static dev.npi.io.Role.END;
import static dev.npi.io.Role.FAILURES;
import static dev.npi.io.Role.LOWER;
import static dev.npi.io.Role.START;
import static dev.npi.io.Role.SURVIVORS;
import static dev.npi.io.Role.TIME;
import static dev.npi.io.Role.UPPER;

import com.google.common.primitives.Ints;
import dev.npi.io.Role;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the columns that the settings name, and refuses settings that do not go together. */
final class NamedColumns {

    private final Settings settings;
    private final Columns columns;

    NamedColumns(Evidence evidence) {
        settings = evidence.settings();
        columns = evidence.columns();
    }

    void find() {
        settings.values(Option.IGNORE).forEach(header -> columns.ignored.addAll(all(header, Option.IGNORE)));
        for (Enum<?> role : Columns.USES) {
            settings.value(role).ifPresent(header -> assign(role, header));
        }
        settings.each(Option.ENDPOINT).forEach(this::assign);
        for (List<String> where : settings.each(Option.WHERE)) {
            columns.conditions.add(
                    new Columns.Condition(only(where.get(0), Option.WHERE), where.subList(1, where.size())));
        }
        checkCombinations();
    }

    private void assign(Enum<?> role, String header) {
        int found = only(header, role);
        for (Enum<?> other : Columns.USES) {
            if (columns.of(other) == found && !(Clashes.LABELS.contains(role) && Clashes.LABELS.contains(other))) {
                throw new Problem("{} and {} name the same column. Give each its own.", other, role);
            }
        }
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

    /** Refuses settings, or roles that were recognised, that belong to different layouts. */
    void checkLayout() {
        Clashes.LAYOUTS.forEach((one, others) -> others.stream()
                .filter(other -> has(one) && has(other))
                .findFirst()
                .ifPresent(other -> {
                    throw new Problem("{} and {} describe different layouts. Leave one of them out.", one, other)
                            .offer(
                                    one == LOWER && other == FAILURES
                                            ? Cure.of(COUNT, columns.name(columns.of(other)))
                                            : Cure.NONE,
                                    "For the number that failed in each interval");
                }));
    }

    /** Refuses a setting that needs a column which was neither named nor recognised. */
    void checkCompanions() {
        if (has(Option.TESTED) && !has(FAILURES)) {
            throw new Problem(
                    "{} needs the number of those units that had failed. Name its column with {}.",
                    Option.TESTED,
                    FAILURES);
        }
        if (has(Option.AFTER_FAILURE) && (!has(Option.ID) || has(SURVIVORS))) {
            throw new Problem(
                    "{} is for the records of single units. Name the column that tells them apart with {}.",
                    Option.AFTER_FAILURE,
                    Option.ID);
        }
        if (has(Option.ID) && columns.counts().findAny().isPresent() && !has(SURVIVORS)) {
            throw new Problem(
                    "with {} a row is a record of one unit, so no column can count units. Leave one of them out.",
                    Option.ID);
        }
    }

    private boolean has(Enum<?> setting) {
        return columns.has(setting) || (!(setting instanceof Role) && settings.has(setting));
    }

    private void checkCombinations() {
        if (has(LOWER) != has(UPPER)) {
            throw new Problem("give both {} and {}, or neither.", LOWER, UPPER);
        }
        if (has(START) != has(END) && (has(START) || !has(Option.ID))) {
            throw new Problem("give either {}, or both {} and {}.", TIME, START, END);
        }
        if (has(Option.AS_OF) && !has(END)) {
            throw new Problem("{} is for dates. Name their columns with {} and {}.", Option.AS_OF, START, END);
        }
        checkLayout();
    }

    private int only(String header, Object setting) {
        List<Integer> found = all(header, setting);
        if (found.size() > 1) {
            throw new Problem(
                    "{} fits {} columns. Give {} the number of one, counting from 1.",
                    Message.quote(header),
                    found.size(),
                    setting);
        }
        return found.get(0);
    }

    /** Returns the columns that a setting names: those spelled just so, or else those that resemble it or have that number. */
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
        Integer number = Ints.tryParse(wanted.strip());
        if (number != null && 0 < number && number <= columns.size()) {
            return List.of(number - 1);
        }
        throw new Problem(
                "there is no column {}. Give {} one of {}.", Message.quote(wanted), setting, columns.listed());
    }
}
