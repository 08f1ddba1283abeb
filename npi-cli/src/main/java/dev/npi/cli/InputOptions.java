package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.HistoryAnalysis;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.ValueKind;
import dev.npi.core.spi.Words;
import dev.npi.io.AfterFailure;
import dev.npi.io.LifetimeReader;
import dev.npi.io.Role;
import dev.npi.io.Source;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The options that say how to read the files. */
final class InputOptions {
    static final String STANDARD_INPUT = "-";

    private static final Map<Role, Parameter<String>> COLUMNS = ImmutableMap.ofEntries(
            column(Role.TIME, "The column of lifetimes."),
            column(Role.STATUS, "The column that says failed or censored."),
            column(Role.MODE, "The column of failure modes."),
            column(Role.COUNT, "The column of how many units each row stands for."),
            column(Role.GROUP, "The column of groups."),
            column(Role.WITHDRAWN, "The column of how many more units were censored at the row's time."),
            column(Role.FAILURES, "The column of how many units failed at the row's time."),
            column(Role.SURVIVORS, "The column of how many units are left at the row's time."),
            column(
                    Role.CENSORED_TIME,
                    "The column of censored units' times or last dates, if --time or --end has only those of failures."),
            column(Role.ENTRY, "The column of ages at which observation began (delayed entry)."),
            column(Role.LOWER, "The column of ages when last seen working, with --upper in place of --time."),
            column(Role.UPPER, "The column of ages when found failed. A blank means not failed."),
            column(Role.BY, "Run the analysis once for each value of this column."),
            column(Role.START, "The column of start dates or day numbers, with --end in place of --time."),
            column(Role.END, "The column of end dates or day numbers. Lifetimes are then in days."));
    private static final Parameter<Map.Entry<String, List<String>>> ENDPOINT = Parameter.repeatable(
                    "endpoint",
                    "MODE=TIME,STATUS",
                    "The columns of one mode. A unit ends at its earliest time. Repeatable.",
                    Parsers.assignment(InputOptions::pair))
            .withPairs(ValueKind.TEXT, ValueKind.COLUMN)
            .rare();
    private static final Parameter<String> ID = column(
                    "id", "The column of ids, where a unit has several rows, as in a log.")
            .rare();
    private static final Parameter<AfterFailure> AFTER_FAILURE = Parameter.choice(
                    "after-failure",
                    "With --id: the first failure ends the life, or each starts a new one.",
                    AfterFailure.class)
            .rare();
    private static final Parameter<String> TESTED = column(
                    "tested", "The column of how many were inspected once, with --failures for those found failed.")
            .rare();
    private static final Parameter<Boolean> NEVADA = Parameter.flag(
                    "nevada", "Read a warranty chart: shipments in rows, and their returns by period.")
            .rare();
    private static final Parameter<Map.Entry<String, List<String>>> WHERE = Parameter.repeatable(
                    "where",
                    "COLUMN=V,...",
                    "Read only the rows with one of these values. Repeatable.",
                    Parsers.assignment(Parsers::list))
            .withPairs(ValueKind.COLUMN, ValueKind.TEXT);
    private static final Parameter<Boolean> STRICT = Parameter.flag(
                    "strict", "Refuse a file whose reading raises a warning.")
            .rare();
    private static final Parameter<HiddenRows> HIDDEN_ROWS = Parameter.choice(
                    "hidden-rows", "What to do with the rows that a sheet hides.", HiddenRows.class)
            .rare();
    private static final Parameter<LocalDate> AS_OF = Parameter.single(
                    "as-of",
                    "DATE",
                    "Censor at this date, such as 2025-12-31, the units that had not ended.",
                    InputOptions::date)
            .withKind(ValueKind.DATE)
            .rare();
    private static final Parameter<String> DATE_FORMAT = Parameter.single(
                    "date-format", "FORMAT", "The order in dates, such as dd/MM/yyyy.", Parsers::name)
            .rare();
    private static final Parameter<String> IGNORE = Parameter.list(
                    "ignore", "COLUMN,...", "Give these columns no role, whatever their headers.", Parsers::name)
            .withKind(ValueKind.COLUMN)
            .rare();
    private static final Parameter<String> CENSORED = Parameter.list(
                    "censored", "V,...", "The status or mode values that mean censored.", Parsers::name)
            .withKind(ValueKind.STATUS);
    private static final Parameter<String> FAILED = Parameter.list(
                    "failed", "V,...", "The status or mode values that mean failed.", Parsers::name)
            .withKind(ValueKind.STATUS)
            .rare();
    private static final Parameter<Boolean> UNCENSORED =
            Parameter.flag("uncensored", "Every row is a failure.").rare();
    private static final Parameter<Boolean> SKIP_INCOMPLETE = Parameter.flag(
                    "skip-incomplete", "Drop rows with missing cells, and count them in a note.")
            .rare();
    private static final Parameter<String> SHEET = Parameter.single(
                    "sheet", "NAME", "The sheet of a workbook, by name or number.", Parsers::name)
            .withKind(ValueKind.SHEET);
    private static final Parameter<Long> HEADER_ROW = Parameter.single(
                    "header-row", "N", "The row that holds the headers, whatever it looks like.", Parsers::count)
            .withKind(ValueKind.COUNT)
            .rare();
    private static final Parameter<Charset> ENCODING = Parameter.single(
                    "encoding", "NAME", "The encoding, such as windows-1250.", InputOptions::encoding)
            .rare();
    private static final Parameter<Character> DELIMITER = Parameter.single(
                    "delimiter", "CHAR", "A character, or comma, semicolon, tab or space.", InputOptions::character)
            .rare();
    private static final Parameter<Character> DECIMAL = Parameter.single(
                    "decimal", "MARK", "The decimal mark: point or comma.", InputOptions::character)
            .rare();
    private static final Parameter<String> STDIN_NAME = Parameter.single(
                    "stdin-name", "TEXT", "What results and messages call standard input.", Parsers::name)
            .rare();
    private static final Parameter<Long> THREADS = Parameter.single(
                    "threads", "N", "Threads for reading a large file (default: one a core, up to 8).", Parsers::count)
            .withKind(ValueKind.COUNT)
            .rare();

    static final List<Parameter<?>> ALL = Stream.<Parameter<?>>concat(
                    COLUMNS.values().stream(),
                    Stream.of(
                            ID,
                            AFTER_FAILURE,
                            TESTED,
                            ENDPOINT,
                            NEVADA,
                            WHERE,
                            AS_OF,
                            DATE_FORMAT,
                            IGNORE,
                            CENSORED,
                            FAILED,
                            UNCENSORED,
                            SKIP_INCOMPLETE,
                            STRICT,
                            SHEET,
                            HIDDEN_ROWS,
                            HEADER_ROW,
                            ENCODING,
                            DELIMITER,
                            DECIMAL,
                            STDIN_NAME,
                            THREADS))
            .toList();

    private enum HiddenRows {
        KEEP,
        SKIP
    }

    private InputOptions() {}

    static Source source(String file, Arguments given, Console console) {
        return file.equals(STANDARD_INPUT)
                ? Source.of(given.get(STDIN_NAME).orElse("standard input"), console.in())
                : Source.of(Path.of(file));
    }

    /** Returns a reader that leaves unread what an analysis has no use for. */
    static LifetimeReader reader(Arguments given, Analysis analysis, Collection<Analysis> catalogue) {
        LifetimeReader reader =
                analysis.usesModes() ? reader(given) : reader(given).withoutModes();
        List<String> takers = catalogue.stream()
                .filter(HistoryAnalysis.class::isInstance)
                .map(Analysis::name)
                .toList();
        reader = analysis instanceof HistoryAnalysis
                ? reader.withHistories()
                : reader.withoutHistories("The analysis " + analysis.name() + " does not take such data"
                        + (takers.isEmpty() ? "." : "; use " + String.join(" or ", takers) + "."));
        return analysis.usesGroups() ? reader : reader.withoutGroups();
    }

    static LifetimeReader reader(Arguments given) {
        LifetimeReader reader = LifetimeReader.create()
                .withCommandWording()
                .withIgnoredColumns(given.all(IGNORE).toArray(String[]::new))
                .withCensored(given.all(CENSORED).toArray(String[]::new))
                .withFailed(given.all(FAILED).toArray(String[]::new));
        for (Map.Entry<Role, Parameter<String>> column : COLUMNS.entrySet()) {
            Optional<String> header = given.get(column.getValue());
            reader = header.isPresent() ? reader.withColumn(column.getKey(), header.get()) : reader;
        }
        for (Map.Entry<String, List<String>> mode : given.all(ENDPOINT)) {
            reader = reader.withEndpoint(
                    mode.getKey(), mode.getValue().get(0), mode.getValue().get(1));
        }
        for (Map.Entry<String, List<String>> condition : given.all(WHERE)) {
            reader = reader.withRowsWhere(
                    condition.getKey(), condition.getValue().toArray(String[]::new));
        }
        reader = given.get(HIDDEN_ROWS)
                .map(HiddenRows.KEEP::equals)
                .map(reader::withHiddenRows)
                .orElse(reader);
        reader = given.get(ID).map(reader::withId).orElse(reader);
        reader = given.get(AFTER_FAILURE).map(reader::withAfterFailure).orElse(reader);
        reader = given.get(TESTED).map(reader::withTested).orElse(reader);
        reader = given.get(AS_OF).map(reader::withAsOf).orElse(reader);
        reader = given.get(DATE_FORMAT).map(reader::withDateFormat).orElse(reader);
        reader = given.get(SHEET).map(reader::withSheet).orElse(reader);
        reader = given.get(HEADER_ROW)
                .map(Ints::saturatedCast)
                .map(reader::withHeaderRow)
                .orElse(reader);
        reader = given.get(ENCODING).map(reader::withEncoding).orElse(reader);
        reader = given.get(DELIMITER).map(reader::withDelimiter).orElse(reader);
        reader = given.get(DECIMAL).map(reader::withDecimal).orElse(reader);
        reader = given.get(THREADS)
                .map(Ints::saturatedCast)
                .map(reader::withThreads)
                .orElse(reader);
        reader = given.has(UNCENSORED) ? reader.withUncensored() : reader;
        reader = given.has(SKIP_INCOMPLETE) ? reader.withSkipIncomplete() : reader;
        reader = given.has(NEVADA) ? reader.withNevadaChart() : reader;
        return given.has(STRICT) ? reader.withStrict() : reader;
    }

    private static Map.Entry<Role, Parameter<String>> column(Role role, String description) {
        Parameter<String> column = column(Words.constant(role), description);
        boolean usual = List.of(Role.TIME, Role.STATUS, Role.MODE, Role.COUNT, Role.GROUP, Role.BY)
                .contains(role);
        return Map.entry(role, usual ? column : column.rare());
    }

    private static Parameter<String> column(String name, String description) {
        return Parameter.single(name, "COLUMN", description, Parsers::name).withKind(ValueKind.COLUMN);
    }

    private static List<String> pair(String text) {
        List<String> columns = Parsers.list(text);
        checkArgument(
                columns.size() == 2, "\"%s\" must be two columns, a time and a status, with a comma between.", text);
        return columns;
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("\"" + text + "\" is not a date like 2025-12-31.", e);
        }
    }

    private static Charset encoding(String text) {
        try {
            return Charset.forName(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("\"" + text + "\" is unknown. Try UTF-8, UTF-16LE or windows-1252.", e);
        }
    }

    private static char character(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "comma" -> ',';
            case "point", "dot" -> '.';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            default -> {
                checkArgument(text.length() == 1, "\"%s\" must be one character, or its name, such as comma.", text);
                yield text.charAt(0);
            }
        };
    }
}
