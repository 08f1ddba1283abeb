package dev.npi.io.internal.layout;

import static dev.npi.io.Role.BY;
import static dev.npi.io.Role.ENTRY;
import static dev.npi.io.Role.GROUP;
import static dev.npi.io.Role.MODE;
import static dev.npi.io.Role.STATUS;
import static dev.npi.io.Role.TIME;

import dev.npi.core.spi.Words;
import dev.npi.io.internal.Limits;
import dev.npi.io.internal.Message;
import dev.npi.io.internal.Option;
import dev.npi.io.internal.Problem;
import dev.npi.io.internal.Settings;
import dev.npi.io.internal.meaning.Columns;
import dev.npi.io.internal.meaning.Evidence;
import dev.npi.io.internal.meaning.Findings;
import dev.npi.io.internal.meaning.Profile;
import dev.npi.io.internal.meaning.RowFilter;
import dev.npi.io.internal.meaning.UnitIds;
import dev.npi.io.internal.meaning.Vocabulary;
import dev.npi.io.internal.meaning.doubt.Doubts;
import dev.npi.io.internal.table.CellMap;
import dev.npi.io.internal.table.Cursor;
import dev.npi.io.internal.table.Row;
import dev.npi.io.internal.table.Separator;
import dev.npi.io.internal.value.Labels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the rows that one thread reads. It checks what all layouts share, and hands each row to the layout. */
final class RowCollector {
    private static final int SKIPPED_KINDS = 3 * Limits.MODES;

    final Layout layout;
    final RowFilter filter;
    final @Nullable IdSketch ids;
    /** With entry ages an id may repeat, and its rows are checked here instead. */
    final @Nullable Chains chains;

    final @Nullable SheetCheck sheet;
    final Map<Findings.Gap, Long> skipped = new HashMap<>();
    /** The values of each column that may be a status, or enough to rule it out. */
    final Map<Integer, CellMap<String>> watched = new HashMap<>();

    long rowsLeftOut;

    /** The rows that start with "total" or the like, and the position of the last. */
    long totalRows;

    long totalPosition;

    private final Columns columns;
    private final Settings settings;
    private final int width;
    private final boolean aligned;
    private final boolean filters;
    private final boolean labelFirst;
    private final CellMap<Bucket> buckets;
    private final int subsetColumn;
    private final int groupColumn;
    private final RowLog log = new RowLog();
    private final List<CellMap<String>> stillWatched = new ArrayList<>();
    private long position;

    RowCollector(Plan plan) {
        Evidence evidence = plan.evidence();
        columns = plan.columns();
        settings = plan.settings();
        layout = plan.newLayout();
        filter = new RowFilter(columns);
        filters = !columns.conditions().isEmpty();
        int id = UnitIds.column(evidence);
        ids = id < 0 ? null : new IdSketch(id, UnitIds.scope(evidence, id));
        chains = id >= 0 && columns.has(ENTRY) ? new Chains() : null;
        sheet = evidence.table().sheet().isPresent() ? new SheetCheck(columns, settings) : null;
        width = columns.size();
        aligned = evidence.table().separator().filter(Separator::aligned).isPresent();
        labelFirst = columns.of(TIME) != 0 && columns.returns().isEmpty();
        subsetColumn = columns.of(BY);
        groupColumn = columns.of(GROUP);
        buckets = new CellMap<>(this::newBucket, subsetColumn, groupColumn);
        Doubts.statusSuspects(evidence)
                .forEach(column -> watched.put(column, new CellMap<>(row -> row.text(column), column)));
        stillWatched.addAll(watched.values());
    }

    /** Reads the rows of the cursor's block. */
    void read(Cursor cursor) {
        while (cursor.nextRow()) {
            collect(cursor.row(), cursor.position());
        }
    }

    List<Bucket> buckets() {
        return buckets.values();
    }

    private boolean isWanted(Row row) {
        if (filters && !filter.test(row)) {
            if (sheet != null) {
                sheet.checkConditions(row, layout.values);
            }
            rowsLeftOut++;
            return false;
        }
        return sheet == null || sheet.takes(row);
    }

    void collect(Row row, long rowPosition) {
        position = rowPosition;
        int filled = row.width();
        if (filled == 0) {
            return;
        }
        if (filled != width) {
            checkWidth(row, filled);
        }
        if (!isWanted(row)) {
            return;
        }
        Bucket bucket = buckets.get(row);
        if (bucket.gapColumn >= 0 || !layout.read(row, position, bucket)) {
            skip(row, bucket);
            return;
        }
        bucket.rowsRead++;
        if (labelFirst && startsWithTotal(row)) {
            totalRows++;
            totalPosition = position;
        }
        if (ids != null) {
            noteId(ids, row);
        }
        for (int i = stillWatched.size() - 1; i >= 0; i--) {
            stillWatched.get(i).get(row);
            // Spellings may differ, so a few values can look like several times as many.
            if (stillWatched.get(i).values().size() > 4 * Profile.FEW_VALUES) {
                stillWatched.remove(i);
            }
        }
    }

    private void noteId(IdSketch sketch, Row row) {
        Chains spans = chains;
        if (spans == null) {
            sketch.add(row);
        } else {
            sketch.idOf(row).ifPresent(id -> layout.link(spans, id));
        }
    }

    /** Returns the problem to tell of a row. Whatever is wrong with a row of totals, it had better be deleted. */
    Problem explain(Problem problem, Row row) {
        return problem.column() >= 0 && totalRows == 0 && startsWithTotal(row) ? SheetCheck.totals() : problem;
    }

    static boolean startsWithTotal(Row row) {
        boolean letter = row.to(0) > row.from(0) && row.bytes()[row.from(0)] > '9';
        return letter && (row.isWord(0, "total") || row.isWord(0, "sum") || row.isWord(0, "grand total"));
    }

    private void skip(Row row, Bucket bucket) {
        bucket.rowsSkipped++;
        int column = bucket.gapColumn >= 0 ? bucket.gapColumn : layout.values.gapColumn;
        int deciding = columns.decidingFor(column);
        String label = deciding < 0 ? "" : row.text(deciding);
        skipped.merge(new Findings.Gap(column, label), 1L, Long::sum);
        if (skipped.size() > SKIPPED_KINDS) {
            throw Limits.manyModes();
        }
    }

    private void checkWidth(Row row, int filled) {
        if (filled > width) {
            throw wrongWidth(
                    filled,
                    sheet == null
                            ? Message.of(
                                    "Put quotes around a cell that holds the delimiter, or name the delimiter with {}.",
                                    Option.DELIMITER)
                            : Message.of("Give each column a header."));
        }
        if (aligned && !lacksOnlyItsMode(row, filled)) {
            throw wrongWidth(
                    filled, Message.of("Aligned text cannot show which is blank: write NA there, or save it as CSV."));
        }
    }

    private boolean lacksOnlyItsMode(Row row, int filled) {
        if (filled != width - 1
                || !columns.has(STATUS)
                || !columns.header(filled).names(MODE)) {
            return false;
        }
        String status = Labels.code(row.text(columns.of(STATUS)));
        return Vocabulary.saysCensored(status) || Vocabulary.suggestsCensored(status);
    }

    private Problem wrongWidth(int filled, Message cure) {
        return new Problem("the row has {} but the header has {}. {}", Words.count(filled, "cell"), width, cure);
    }

    private Bucket newBucket(Row row) {
        String subset = name(row, subsetColumn);
        String group = name(row, groupColumn);
        boolean incomplete =
                settings.has(Option.SKIP_INCOMPLETE) && (subset.equals(Labels.BLANK) || group.equals(Labels.BLANK));
        return new Bucket(
                subset, group, position, incomplete ? columns.of(subset.equals(Labels.BLANK) ? BY : GROUP) : -1, log);
    }

    private String name(Row row, int column) {
        if (Labels.isError(row, column)) {
            layout.values.missing(row, column);
            return Labels.BLANK;
        }
        String name = layout.values.name(row, position, column);
        return column >= 0 && Labels.isMissing(name) ? Labels.BLANK : name;
    }
}
