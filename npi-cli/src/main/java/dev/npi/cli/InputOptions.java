package dev.npi.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import dev.npi.core.spi.Analysis;
import dev.npi.core.spi.Arguments;
import dev.npi.core.spi.Parameter;
import dev.npi.core.spi.Parsers;
import dev.npi.core.spi.Words;
import dev.npi.io.LifetimeReader;
import dev.npi.io.Role;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The options that say how to read the files. */
final class InputOptions {
    private static final Map<Role, Parameter<String>> COLUMNS = ImmutableMap.of(
            Role.TIME, column(Role.TIME, "The column of lifetimes."),
            Role.STATUS, column(Role.STATUS, "The column that says failed or censored."),
            Role.MODE, column(Role.MODE, "The column of failure modes."),
            Role.COUNT, column(Role.COUNT, "The column of how many units each row stands for."),
            Role.GROUP, column(Role.GROUP, "The column of groups."),
            Role.WITHDRAWN, column(Role.WITHDRAWN, "The column of further units censored at the row's time."),
            Role.BY, column(Role.BY, "Run the analysis once for each value of this column."),
            Role.START, column(Role.START, "The column of start dates, with --end in place of --time."),
            Role.END, column(Role.END, "The column of end dates. Lifetimes are then in days."));
    private static final Parameter<LocalDate> AS_OF = Parameter.single(
            "as-of", "DATE", "Censor units with no end at this date, such as 2025-12-31.", InputOptions::date);
    private static final Parameter<String> DATE_FORMAT =
            Parameter.single("date-format", "FORMAT", "The order in dates, such as dd/MM/yyyy.", Parsers::name);
    private static final Parameter<String> IGNORE = Parameter.list(
            "ignore", "COLUMN,...", "Give these columns no role, whatever their headers.", Parsers::name);
    private static final Parameter<String> CENSORED =
            Parameter.list("censored", "V,...", "The status or mode values that mean censored.", Parsers::name);
    private static final Parameter<String> FAILED =
            Parameter.list("failed", "V,...", "The status or mode values that mean failed.", Parsers::name);
    private static final Parameter<Boolean> UNCENSORED = Parameter.flag("uncensored", "Every row is a failure.");
    private static final Parameter<Boolean> SKIP_INCOMPLETE =
            Parameter.flag("skip-incomplete", "Drop rows with missing cells, and count them in a note.");
    private static final Parameter<String> SHEET =
            Parameter.single("sheet", "NAME", "The sheet of a workbook, by name or number.", Parsers::name);
    private static final Parameter<Charset> ENCODING =
            Parameter.single("encoding", "NAME", "The encoding, such as windows-1250.", InputOptions::encoding);
    private static final Parameter<Character> DELIMITER = Parameter.single(
            "delimiter", "CHAR", "A character, or comma, semicolon, tab or space.", InputOptions::character);
    private static final Parameter<Character> DECIMAL =
            Parameter.single("decimal", "MARK", "The decimal mark: point or comma.", InputOptions::character);
    private static final Parameter<Long> THREADS = Parameter.single(
            "threads", "N", "Threads for reading a large file (default: one a core, up to 8).", Parsers::count);

    static final List<Parameter<?>> ALL = Stream.<Parameter<?>>concat(
                    COLUMNS.values().stream(),
                    Stream.of(
                            AS_OF,
                            DATE_FORMAT,
                            IGNORE,
                            CENSORED,
                            FAILED,
                            UNCENSORED,
                            SKIP_INCOMPLETE,
                            SHEET,
                            ENCODING,
                            DELIMITER,
                            DECIMAL,
                            THREADS))
            .toList();

    private InputOptions() {}

    static LifetimeReader reader(Arguments given, Analysis analysis) {
        LifetimeReader reader = LifetimeReader.create()
                .withIgnoredColumns(given.all(IGNORE).toArray(String[]::new))
                .withCensored(given.all(CENSORED).toArray(String[]::new))
                .withFailed(given.all(FAILED).toArray(String[]::new));
        for (Map.Entry<Role, Parameter<String>> column : COLUMNS.entrySet()) {
            Optional<String> header = given.get(column.getValue());
            reader = header.isPresent() ? reader.withColumn(column.getKey(), header.get()) : reader;
        }
        reader = given.get(AS_OF).map(reader::withAsOf).orElse(reader);
        reader = given.get(DATE_FORMAT).map(reader::withDateFormat).orElse(reader);
        reader = given.get(SHEET).map(reader::withSheet).orElse(reader);
        reader = given.get(ENCODING).map(reader::withEncoding).orElse(reader);
        reader = given.get(DELIMITER).map(reader::withDelimiter).orElse(reader);
        reader = given.get(DECIMAL).map(reader::withDecimal).orElse(reader);
        reader = given.get(THREADS)
                .map(Ints::saturatedCast)
                .map(reader::withThreads)
                .orElse(reader);
        reader = given.has(UNCENSORED) ? reader.withUncensored() : reader;
        reader = given.has(SKIP_INCOMPLETE) ? reader.withSkipIncomplete() : reader;
        reader = analysis.usesModes() ? reader : reader.withoutModes();
        return analysis.usesGroups() ? reader : reader.withoutGroups();
    }

    private static Parameter<String> column(Role role, String description) {
        return Parameter.single(Words.constant(role), "COLUMN", description, Parsers::name);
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
