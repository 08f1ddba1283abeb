package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;

import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Wording;
import dev.npi.core.spi.Words;
import dev.npi.io.Role;
import dev.npi.io.SourceSummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The unit of time as the user states it. It names the times and converts none. */
final class StatedUnit {
    private static final String ANY_COLUMN = "";
    private static final String ALL_TIMES = "the other times";

    static final Parameter<Map.Entry<String, String>> OPTION = Parameter.repeatable(
                    "time-unit",
                    "[COLUMN=]UNIT",
                    "The unit of the times, such as hours, for sentences and axes. With COLUMN=, it overrides that header.",
                    StatedUnit::parse)
            .rare();

    private final SourceSummary source;
    private final List<String> timeColumns;
    /** By column, for those that were read as times. */
    private final Map<String, String> units = new LinkedHashMap<>();

    /** Refuses times in several units, as they would be compared as they stand. */
    StatedUnit(Arguments given, SourceSummary source) {
        this.source = source;
        timeColumns = Stream.of(Role.TIME, Role.ENTRY, Role.LOWER, Role.UPPER, Role.CENSORED_TIME, Role.START, Role.END)
                .map(source.columns()::get)
                .filter(Objects::nonNull)
                .toList();
        for (Map.Entry<String, String> stated : given.all(OPTION)) {
            if (stated.getKey().equals(ANY_COLUMN)) {
                units.put(ALL_TIMES, stated.getValue());
                checkHeaderAgrees(stated.getValue(), given);
            } else if (isTime(stated.getKey())) {
                units.put(quoted(stated.getKey()), stated.getValue());
            }
        }
        checkArgument(
                units.values().stream().distinct().count() <= 1,
                "%s: the times are in several units: %s. Convert them to one.",
                source.name(),
                Words.list(units.entrySet().stream()
                        .map(unit -> unit.getKey() + " in " + unit.getValue())
                        .toList()));
    }

    /** Returns what to call the times. */
    String label() {
        return unit().map(unit -> unit.substring(0, 1).toUpperCase(Locale.ROOT) + unit.substring(1))
                .orElse(source.timeLabel());
    }

    /** Warns if some columns of times have a stated unit and others are bare numbers. */
    Optional<String> warning() {
        List<String> bare = timeColumns.stream()
                .map(StatedUnit::quoted)
                .filter(column -> !units.containsKey(column) && !units.containsKey(ALL_TIMES))
                .toList();
        return unit().filter(unit -> !bare.isEmpty())
                .map(unit -> "The numbers of " + Words.list(bare) + " are taken to be " + unit + ", like those of "
                        + Words.list(units.keySet()) + ". If they are not, convert them.");
    }

    private Optional<String> unit() {
        return units.values().stream().findFirst();
    }

    /** The columns of endpoints have no role, so there any column that was read without one counts. */
    private boolean isTime(String column) {
        return timeColumns.isEmpty()
                ? !source.unusedColumns().contains(column) && !source.columns().containsValue(column)
                : timeColumns.contains(column);
    }

    private void checkHeaderAgrees(String unit, Arguments given) {
        String byHeader = two(source.timeLabel());
        checkArgument(
                byHeader.equals(two(""))
                        || byHeader.equals(two(unit))
                        || given.all(OPTION).stream().anyMatch(stated -> timeColumns.contains(stated.getKey())),
                "%s: the times cannot be in %s, as they are headed \"%s\". Give every time in the unit of the data.",
                source.name(),
                unit,
                source.timeLabel());
    }

    private static String two(String label) {
        return Wording.plain().withTimeLabel(label).time(2);
    }

    private static String quoted(String column) {
        return '"' + column + '"';
    }

    /** Splits at the last equals sign, as a header may hold one and a unit does not. */
    private static Map.Entry<String, String> parse(String text) {
        int sign = text.lastIndexOf('=');
        String column = sign < 0 ? ANY_COLUMN : Parsers.name(text.substring(0, sign));
        return Map.entry(column, Parsers.name(text.substring(sign + 1)));
    }
}
