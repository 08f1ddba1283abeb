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

import com.google.common.collect.ImmutableMap;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Cure.Choice;
import dev.npi.io.internal.Option;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which settings cannot stand together. The reader refuses such a pair, and a cure takes the place of one of them. */
public final class Clashes {
    /** One column may well be both status and mode, or both group and subset. */
    static final Set<Enum<?>> LABELS = Set.of(STATUS, MODE, GROUP, BY);

    private static final List<Enum<?>> OF_ROWS = List.of(
            TIME,
            START,
            END,
            STATUS,
            MODE,
            WITHDRAWN,
            FAILURES,
            SURVIVORS,
            CENSORED_TIME,
            ENTRY,
            LOWER,
            UPPER,
            Option.ID,
            Option.TESTED,
            Option.ENDPOINT);
    /** What each layout has no place for. */
    static final Map<Enum<?>, List<Enum<?>>> LAYOUTS = ImmutableMap.of(
            Option.NEVADA,
            OF_ROWS,
            Option.ENDPOINT,
            OF_ROWS.subList(0, OF_ROWS.size() - 1),
            Option.TESTED,
            List.of(STATUS, COUNT, WITHDRAWN, SURVIVORS, ENTRY, LOWER, Option.ID),
            Option.ID,
            List.of(COUNT, CENSORED_TIME, LOWER),
            ENTRY,
            List.of(START, END, FAILURES, SURVIVORS, CENSORED_TIME),
            LOWER,
            List.of(TIME, START, END, WITHDRAWN, FAILURES, SURVIVORS, CENSORED_TIME),
            SURVIVORS,
            List.of(STATUS, MODE, COUNT, CENSORED_TIME),
            FAILURES,
            List.of(STATUS, COUNT, CENSORED_TIME),
            TIME,
            List.of(START, END));

    private Clashes() {}

    /** Returns those of some given settings that must be left out for a cure. */
    public static Cure displaced(Cure given, Cure cure) {
        return given.only(old ->
                        !old.values().isEmpty() || old.setting() == Option.UNCENSORED || old.setting() == Option.NEVADA)
                .only(old -> !cure.choices().contains(old))
                .only(old -> cure.choices().stream().anyMatch(fresh -> excludes(old, fresh) || excludes(fresh, old)));
    }

    private static boolean excludes(Choice one, Choice other) {
        Enum<?> first = one.setting();
        Enum<?> second = other.setting();
        if (first == second) {
            return !one.isKeyed()
                    || one.values().get(0).equalsIgnoreCase(other.values().get(0));
        }
        boolean codes = second == Option.CENSORED || second == Option.FAILED;
        if (codes
                && (first == Option.UNCENSORED || first == FAILURES || first == SURVIVORS || first == Option.FAILED)) {
            return true;
        }
        boolean oneColumn = namesColumn(first)
                && (namesColumn(second) || second == Option.IGNORE)
                && !(LABELS.contains(first) && LABELS.contains(second))
                && other.values().stream()
                        .anyMatch(header -> header.equalsIgnoreCase(one.values().get(0)));
        return oneColumn || LAYOUTS.getOrDefault(first, List.of()).contains(second);
    }

    private static boolean namesColumn(Enum<?> setting) {
        return Columns.USES.contains(setting);
    }
}
