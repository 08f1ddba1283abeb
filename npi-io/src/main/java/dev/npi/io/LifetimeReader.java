package dev.npi.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.npi.core.spi.Words;
import dev.npi.io.internal.AdviceStyle;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.DateOrder;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.value.Labels;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * Reads lifetimes from CSV, TSV, aligned text or {@code .xlsx}, plain, gzipped or alone in a zip archive.
 *
 * <pre>{@code
 * Lifetimes pumps = LifetimeReader.create()
 *         .withColumn(Role.TIME, "Hours")
 *         .withCensored("In service")
 *         .read(Path.of("pumps.xlsx"))
 *         .lifetimes();
 * }</pre>
 *
 * <p>It works out the encoding, the separators, the columns and the coding of censored units from the file. Where a
 * wrong guess would change the answer, it throws {@link InputException} instead. Where the guess may well be right but
 * the file offers another reading, it adds one of the {@link LifetimeData#warnings}. It never drops a row unasked. A
 * reader is immutable, and each setting returns a new one.
 */
public final class LifetimeReader {
    private final Settings settings;

    private LifetimeReader(Settings settings) {
        this.settings = settings;
    }

    /** Returns a reader that works everything out from the file. */
    public static LifetimeReader create() {
        return new LifetimeReader(Settings.DEFAULT);
    }

    /** Gives a role to the column with a header. A column may also be named by its number, as "1", "2" and so on. */
    public LifetimeReader withColumn(Role role, String header) {
        return with(Cure.of(role, header));
    }

    /**
     * Takes the rows that have one value in a column, within a group, as the records of one unit, in any order. Their times
     * are its ages. With {@link Role#END} and no {@link Role#START}, its earliest date is age 0, and {@link #withAsOf} says
     * until when it ran. Beside {@link Role#SURVIVORS}, the column tells the vials or rigs apart instead.
     *
     * <p>The records are held in memory, so there may be 15 million of them, of 1.5 million units.
     */
    public LifetimeReader withId(String header) {
        return with(Option.ID.of(header));
    }

    /** Says what the records after a failure are, which is needed if a unit of {@link #withId} has any. */
    public LifetimeReader withAfterFailure(AfterFailure rule) {
        return with(Option.AFTER_FAILURE.of(Words.constant(rule)));
    }

    /**
     * Names the column of how many units were inspected once, at the row's time. {@link Role#FAILURES} says how many of
     * them had failed by then. Such data need {@link #withHistories}.
     */
    public LifetimeReader withTested(String header) {
        return with(Option.TESTED.of(header));
    }

    /** Gives no role to some columns, whatever their headers suggest. */
    public LifetimeReader withIgnoredColumns(String... headers) {
        return with(Option.IGNORE.of(headers));
    }

    /** Says which values mean censored, in the status column or else the mode column. The others are failures. A blank cell is listed as "(blank)". */
    public LifetimeReader withCensored(String... values) {
        return with(Option.CENSORED.of(values));
    }

    /** Says which values mean failed, in the status column or else the mode column. The others are censored. */
    public LifetimeReader withFailed(String... values) {
        return with(Option.FAILED.of(values));
    }

    /**
     * Says which of the values that mean censored are those of units that still run, for a forecast. The data then have
     * those units as {@link dev.npi.core.GroupedLifetimes#running}. With {@link #withAsOf}, "(open)" stands for the
     * censored units that had not ended before that date. With no values all count as running, and there is a warning,
     * which is never thrown, if some seem to be gone.
     */
    public LifetimeReader withRunning(String... values) {
        return with(Option.RUNNING.of(values));
    }

    /** Says that every row is a failure. */
    public LifetimeReader withUncensored() {
        return with(Option.UNCENSORED.of());
    }

    /** Drops rows that lack a cell which is needed, and counts them in a note. */
    public LifetimeReader withSkipIncomplete() {
        return with(Option.SKIP_INCOMPLETE.of());
    }

    /**
     * Reads only the rows in which a column has one of some values, and counts the others in a note. A row must meet the
     * condition of every such call. A blank cell is listed as "(blank)".
     */
    public LifetimeReader withRowsWhere(String header, String... values) {
        checkArgument(values.length > 0, "List at least one value for the column \"%s\".", header);

        return with(Option.WHERE.of(Lists.asList(header, values)));
    }

    /**
     * Adds a mode that has a column of times and a column of statuses to itself. A unit ends at its earliest time.
     * There a failure beats a censoring, and the mode that was added first beats the others.
     */
    public LifetimeReader withEndpoint(String mode, String timeHeader, String statusHeader) {
        checkArgument(!Labels.isMissing(mode), "\"%s\" cannot be the name of an endpoint's mode.", mode);

        return with(Option.ENDPOINT.of(mode.strip(), timeHeader, statusHeader));
    }

    /**
     * Reads a warranty chart: a row for each period's shipment, its size, and then a column of returns for each later
     * period. The first of those is one period after the first shipment.
     */
    public LifetimeReader withNevadaChart() {
        return with(Option.NEVADA.of());
    }

    /**
     * Also reads delayed entry and failures that were found at inspections, which are otherwise refused. Such data are
     * in {@link LifetimeData#histories}. Data that turn out to have neither are plain lifetimes, as without this.
     */
    public LifetimeReader withHistories() {
        return with(Option.HISTORIES.of());
    }

    /** Refuses delayed entry and inspections, as a new reader does, with a sentence of advice for the program's users. */
    public LifetimeReader withoutHistories(String advice) {
        return with(Option.HISTORIES.of(advice));
    }

    /** Says whether to read the rows that a sheet hides, as a filter does. Otherwise they are read, with a warning. */
    public LifetimeReader withHiddenRows(boolean read) {
        return with(Option.HIDDEN_ROWS.of(read ? "keep" : "skip"));
    }

    /** Throws what would be the first of the {@link LifetimeData#warnings} as an {@link InputException}. */
    public LifetimeReader withStrict() {
        return with(Option.STRICT.of());
    }

    /** Makes messages name the options of the {@code npi} command, in place of the methods of this class. */
    public LifetimeReader withCommandWording() {
        return new LifetimeReader(settings.with(AdviceStyle.COMMAND));
    }

    /** Leaves the mode column unread if a status column tells which units failed. */
    public LifetimeReader withoutModes() {
        return with(Option.NO_MODES.of());
    }

    /** Leaves the group column unread, and so pools its groups. */
    public LifetimeReader withoutGroups() {
        return with(Option.NO_GROUPS.of());
    }

    /** Sets the encoding of text that has no byte-order mark. */
    public LifetimeReader withEncoding(Charset encoding) {
        return with(Option.ENCODING.of(encoding.name()));
    }

    /** Sets the ASCII character between cells. A space stands for any run of spaces and tabs. */
    public LifetimeReader withDelimiter(char delimiter) {
        checkArgument(
                delimiter < 128 && !Character.isLetterOrDigit(delimiter) && "\"\r\n".indexOf(delimiter) < 0,
                "A delimiter must be a tab, a space or ASCII punctuation other than the quote.");
        return with(Option.DELIMITER.of(String.valueOf(delimiter)));
    }

    /** Sets the decimal mark, a point or a comma. The other is then a thousands separator. */
    public LifetimeReader withDecimal(char mark) {
        checkArgument(mark == '.' || mark == ',', "The decimal mark must be a point or a comma.");
        return with(Option.DECIMAL.of(String.valueOf(mark)));
    }

    /** Says which row holds the headers, counting from 1, whatever it looks like. The rows above it are passed over. */
    public LifetimeReader withHeaderRow(int row) {
        checkArgument(row > 0, "The header row must be 1 or more, not %s.", row);
        return with(Option.HEADER_ROW.of(String.valueOf(row)));
    }

    /** Chooses a workbook's sheet by name, or by its number from 1. */
    public LifetimeReader withSheet(String sheet) {
        return with(Option.SHEET.of(sheet));
    }

    /** Sets the order of day, month and year, from a pattern such as {@code dd/MM/yyyy} or just {@code dmy}. */
    public LifetimeReader withDateFormat(String format) {
        return with(Option.DATE_FORMAT.of(Words.constant(DateOrder.of(format))));
    }

    /** Censors, at a date, the units that have a start and no end, or a later end. */
    public LifetimeReader withAsOf(LocalDate date) {
        return with(Option.AS_OF.of(date.toString()));
    }

    /** Sets how many threads read a large source. The result is the same with any number. */
    public LifetimeReader withThreads(int threads) {
        checkArgument(1 <= threads && threads <= 256, "The number of threads must be from 1 to 256, not %s.", threads);
        return with(Option.THREADS.of(String.valueOf(threads)));
    }

    /** Tells a listener the number of bytes of each piece read. Calls may come from any thread, one at a time. */
    public LifetimeReader withProgress(LongConsumer bytesRead) {
        return new LifetimeReader(settings.with(requireNonNull(bytesRead)));
    }

    /** Also works out {@link SourceSummary#sha256}. */
    public LifetimeReader withChecksums() {
        return with(Option.CHECKSUMS.of());
    }

    /**
     * Reads one or more files.
     *
     * @throws InputException if a file is missing, unreadable, damaged or ambiguous
     */
    public LifetimeData read(Path... files) {
        return read(Stream.of(files).map(Source::of).toList());
    }

    /**
     * Reads one or more sources.
     *
     * @throws InputException if a source is missing, unreadable, damaged or ambiguous
     */
    public LifetimeData read(List<Source> sources) {
        checkArgument(!sources.isEmpty(), "Name at least one file to read.");
        return newReading().read(sources);
    }

    /**
     * Reads a source, and tells what it made of each column. What {@link #read} would refuse is part of the result.
     *
     * @throws InputException if the source is missing or unreadable, or cannot be split into cells
     */
    public Inspection inspect(Source source) {
        return newReading().inspect(source);
    }

    /**
     * Returns the names of a workbook's visible sheets, or none if the source is text.
     *
     * @throws InputException if the source is missing or unreadable
     */
    public List<String> sheets(Source source) {
        return SourceReading.sheets(source);
    }

    private Reading newReading() {
        check(
                !settings.has(Option.UNCENSORED)
                        || (settings.censored().isEmpty() && settings.failed().isEmpty()),
                Message.of(
                        "{} says that nothing is censored. Leave out {} and {}.",
                        Option.UNCENSORED,
                        Option.CENSORED,
                        Option.FAILED));
        check(
                settings.censored().stream().noneMatch(value -> Labels.among(value, settings.failed())),
                Message.of("A value cannot be both {} and {}.", Option.CENSORED, Option.FAILED));
        return new Reading(settings);
    }

    private void check(boolean condition, Message otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise.in(settings.adviceStyle()));
        }
    }

    LifetimeReader with(Cure choices) {
        return new LifetimeReader(settings.with(choices));
    }
}
