package dev.npi.report.internal.content;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import dev.npi.core.spi.Column;
import dev.npi.core.spi.NameKind;
import dev.npi.core.spi.Report;
import dev.npi.core.spi.Row;
import dev.npi.core.spi.Table;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reports of a document, seen as one: their tables are stacked, and their sentences say whose they are. */
public final class Sections {
    /** With this many subsets, each is small enough to work out whole, a batch at a time, on all cores. */
    private static final int BATCH = 512;

    /** The report on one subset, or on all data if {@code value} is empty. */
    public record Section(String value, Report report) {
        /** Returns its table that has the id of another subset's, if it has one. */
        public Optional<Table> tableLike(Table model) {
            boolean main = report.mainTable().id().equals(model.id());
            for (Table table : main ? List.of(report.mainTable()) : report.tables()) {
                if (table.id().equals(model.id())) {
                    checkAlike(table, model);
                    return Optional.of(table);
                }
            }
            return Optional.empty();
        }

        /** Checks that the tables of two subsets can be stacked. */
        public static void checkAlike(Table table, Table model) {
            checkState(table.columns().equals(model.columns()), "Table %s changes its columns.", table.id());
        }
    }

    private final Names names;
    private final List<Section> all;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Set<String> chartIds = new LinkedHashSet<>();

    public Sections(Names names, List<Section> all) {
        this.names = names;
        this.all = all;
        for (Section section : all) {
            section.report
                    .tables()
                    .forEach(table -> tables.computeIfAbsent(table.id(), id -> areSubsets() ? stacked(table) : table));
            chartIds.addAll(section.report.chartIds());
        }
    }

    public List<Section> all() {
        return all;
    }

    public Report first() {
        return all.get(0).report;
    }

    public boolean areSubsets() {
        return names.subsetColumn().isPresent();
    }

    public List<Table> tables() {
        return List.copyOf(tables.values());
    }

    public Table table(String id) {
        Table table = tables.get(id);
        // No report has it, so the first refuses and lists its tables.
        return table == null ? first().table(id) : table;
    }

    public List<String> chartIds() {
        return List.copyOf(chartIds);
    }

    /** Returns the findings of the first so many subsets. */
    public Stream<String> findings(int subsets) {
        return all.stream()
                .limit(subsets)
                .flatMap(section -> section.report.findings().stream().map(names.prefix(section.value)::concat));
    }

    /** Returns the first finding of each of the first so many subsets. */
    Stream<String> leads(int subsets) {
        return all.stream()
                .limit(subsets)
                .flatMap(section ->
                        section.report.findings().stream().limit(1).map(names.prefix(section.value)::concat));
    }

    /** Returns the notes or the warnings. */
    public Remarks remarks(Function<Report, List<String>> kind) {
        var remarks = new Remarks();
        all.forEach(section -> remarks.add(section.value, kind.apply(section.report)));
        return remarks;
    }

    private Table stacked(Table model) {
        List<Column> columns = Lists.asList(Column.text("by"), model.columns().toArray(Column[]::new));
        Function<Section, Stream<Row>> rowsOf = section -> section.tableLike(model)
                .map(Table::rows)
                .orElseGet(Stream::empty)
                .map(row -> prepend(section.value, row));
        Supplier<Stream<Row>> rows = all.size() < BATCH
                ? () -> all.stream().flatMap(rowsOf)
                : () -> Lists.partition(all, BATCH).stream()
                        .flatMap(batch -> batch.parallelStream().flatMap(rowsOf).toList().stream());
        Table stacked = Table.of(model.id(), model.title(), columns, rows)
                .withProminence(model.prominence())
                .withNames(NameKind.SUBSET, "by");
        for (Column column : model.columns()) {
            stacked = shownLike(model, column.name(), stacked);
        }
        return stacked;
    }

    private static Table shownLike(Table model, String column, Table plain) {
        Table worded = plain.withCellWords(column, cell -> model.cellWords(column, cell));
        Table named =
                model.names(column).map(kind -> worded.withNames(kind, column)).orElse(worded);
        return model.heading(column)
                .map(heading -> named.withHeading(column, heading))
                .orElse(named);
    }

    private static Row prepend(String value, Row row) {
        @Nullable Object[] cells = new Object[row.size() + 1];
        cells[0] = value;
        for (int i = 0; i < row.size(); i++) {
            cells[i + 1] = row.get(i);
        }
        return Row.of(cells);
    }
}
