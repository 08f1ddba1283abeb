package dev.npi.io;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a {@link LifetimeReader} understands one source, whether or not it would read it. It is immutable. */
public final class Inspection {
    /**
     * One column.
     *
     * @param header its header, which is blank if it has none
     * @param used whether it is read
     * @param meaning its role if it is read, or else why it has none
     * @param values a few of its first values, each once
     */
    public record Column(String header, boolean used, String meaning, List<String> values) {
        /** Copies the values. */
        public Column {
            values = List.copyOf(values);
        }
    }

    private final String name;
    private final List<Column> columns;
    private final List<String> notes;
    private final List<String> warnings;
    private final @Nullable String refusal;
    private final @Nullable LifetimeData data;
    private final String settings;

    Inspection(SourceReading reading, @Nullable LifetimeData data, @Nullable String refusal) {
        var account = new ReadingAccount(reading);
        this.data = data;
        this.refusal = refusal;
        name = reading.name();
        columns = account.columns();
        notes = data == null ? reading.notes() : data.notes();
        warnings = reading.warnings();
        settings = reading.evidence().settings().adviceStyle().of(account.settings());
    }

    /** Returns the name of the source, with the sheet if it is a workbook. */
    public String name() {
        return name;
    }

    /** Returns the columns in their order. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns what {@link LifetimeData#notes} would, as far as the reading got. */
    public List<String> notes() {
        return notes;
    }

    /** Returns what {@link LifetimeData#warnings} would, as far as the reading got. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the message with which reading would be refused, if it would. */
    public Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** Returns what was read, unless it was refused. */
    public Optional<LifetimeData> data() {
        return Optional.ofNullable(data);
    }

    /** Returns the calls, or the command's options, that repeat this reading and leave nothing to be worked out. */
    public String settings() {
        return settings;
    }
}
