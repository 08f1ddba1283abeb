package dev.npi.io.internal.meaning;

import dev.npi.io.Role;
import dev.npi.io.internal.Cure;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.table.Table;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that is known of a table before its rows are read: the settings, the headers and their roles, and the first rows. */
public final class Evidence {
    private final Settings settings;
    private final Table table;
    private final Columns columns;
    private @Nullable Sample sample;
    private @Nullable Candidates candidates;

    /** Starts with no roles. */
    public Evidence(Settings settings, Table table) {
        this.settings = settings;
        this.table = table;
        columns = new Columns(table.heading());
    }

    public Settings settings() {
        return settings;
    }

    public Table table() {
        return table;
    }

    public Columns columns() {
        return columns;
    }

    /** Takes the sample when first asked, which must be after the conditions are known and before the rows are read. */
    public Sample sample() {
        if (sample == null) {
            var filter = new RowFilter(columns);
            sample = new Sample(table, row -> !(row.isHidden() && settings.skipsHiddenRows()) && filter.test(row));
        }
        return sample;
    }

    public Candidates candidates() {
        if (candidates == null) {
            candidates = new Candidates(this);
        }
        return candidates;
    }

    public Profile values(int column) {
        return sample().column(column);
    }

    public Header header(int column) {
        return columns.header(column);
    }

    public String name(int column) {
        return header(column).text();
    }

    public String quoted(int column) {
        return Message.quote(columns.name(column));
    }

    public String quoted(List<Integer> several) {
        return Message.quoteAll(several.stream().map(columns::name).toList());
    }

    /** Returns the advice to give a column a role. */
    public Cure use(Enum<?> role, int column) {
        return Cure.of(role, columns.name(column));
    }

    /** Returns the advice to ignore a column, beside those that are ignored already. */
    public Cure ignore(int column) {
        return Option.IGNORE.of(Stream.concat(settings.values(Option.IGNORE).stream(), Stream.of(columns.name(column)))
                .toList());
    }

    /** Returns the column of a role if the reader chose it, or -1 if there is none or the settings name it. */
    public int guessed(Role role) {
        return settings.has(role) ? -1 : columns.of(role);
    }

    /** Returns the cells that say which sample a row of the sample is in. */
    public List<String> sampleOf(int row) {
        return codes(row, columns.parting());
    }

    public List<String> codes(int row, IntStream some) {
        return some.mapToObj(column -> values(column).code(row)).toList();
    }
}
