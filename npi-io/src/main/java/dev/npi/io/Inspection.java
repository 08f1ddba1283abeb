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

    /**
     * What one column is for, as data.
     *
     * @param name what a setting calls the column: its header, or its number if that is blank or repeated
     * @param role the name of the first of its settings, or "period" or "returns" in a warranty chart, or else blank
     * @param settings the settings that make it so
     */
    public record Use(String name, String role, List<Setting> settings) {}

    /**
     * One value of a column that says which units are censored.
     *
     * @param column the {@linkplain Use#name name} of the column
     * @param value the value as a setting lists it, so that a blank is "(blank)"
     * @param censored whether it means censored, which is unknown if the reading was refused before that was settled
     * @param rows how many rows have it, among the first rows only if the reading was refused before the last
     */
    public record Status(String column, String value, Optional<Boolean> censored, long rows) {}

    private final String name;
    private final List<Column> columns;
    private final List<List<String>> firstRows;

    private final List<Use> uses;
    private final List<Status> statuses;
    private final List<Remark> remarks;
    private final @Nullable LifetimeData data;
    private final String settings;
    private final List<Setting> settingList;

    Inspection(SourceReading reading, @Nullable LifetimeData data, List<Remark> remarks) {
        var account = new ReadingAccount(reading.attempt);
        this.data = data;
        this.remarks = List.copyOf(remarks);
        name = reading.name;
        columns = account.columns();
        firstRows = account.firstRows();

        uses = account.uses();
        statuses = account.statuses();
        settings = reading.attempt.evidence.settings().adviceStyle().of(account.settings());
        settingList = Setting.of(account.settings());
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
        return texts(Remark.Kind.NOTE);
    }

    /** Returns what {@link LifetimeData#warnings} would, as far as the reading got. */
    public List<String> warnings() {
        return texts(Remark.Kind.WARNING);
    }

    /** Returns the message with which reading would be refused, if it would. */
    public Optional<String> refusal() {
        return texts(Remark.Kind.REFUSAL).stream().findFirst();
    }

    /** Returns what was read, unless it was refused. */
    public Optional<LifetimeData> data() {
        return Optional.ofNullable(data);
    }

    /** Returns the calls, or the command's options, that repeat this reading and leave nothing to be worked out. */
    public String settings() {
        return settings;
    }

    /** Returns the {@link #settings} as data. */
    public List<Setting> settingList() {
        return settingList;
    }

    /** Returns up to ten rows from the top, among those that are read, each with a text for every column. */
    public List<List<String>> firstRows() {
        return firstRows;
    }

    /** Returns what each of the {@link #columns} is for, in the same order. */
    public List<Use> uses() {
        return uses;
    }

    /** Returns the values of the status column, or else of the mode column, in order of first sight. */
    public List<Status> statuses() {
        return statuses;
    }

    /** Returns the refusal, the warnings and the notes as data, with the cures that were tried. */
    public List<Remark> remarks() {
        return remarks;
    }

    private List<String> texts(Remark.Kind kind) {
        return remarks.stream()
                .filter(remark -> remark.kind() == kind)
                .map(Remark::text)
                .toList();
    }
}
