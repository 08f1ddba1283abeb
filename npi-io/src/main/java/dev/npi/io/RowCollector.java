package dev.npi.io;

import dev.npi.core.spi.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fourth step: from roles to lifetimes. One collector takes the rows of the blocks that one thread reads. */
final class RowCollector {
    /** A column with no more values than this may be a status. */
    static final int FEW_VALUES = 6;
    /** There may be several spellings of each mode, but not so many that the limit on modes can still hold. */
    private static final int MAX_OUTCOMES = 3 * Limits.MODES;

    private final Plan plan;
    private final Cells row;
    private final int width;
    private final boolean labelFirst;
    private final int countColumn;
    private final int withdrawnColumn;
    private final CellMap<Outcome> outcomes;
    private final CellMap<Outcome> openOutcomes;
    private final CellMap<Bucket> buckets;
    private final int[] watchedColumns;
    private final List<CellMap<String>> watched = new ArrayList<>();
    private final RowValues values;
    private long position;
    private long units;

    /** The rows that start with "total" or the like, and the position of the last. */
    long totalRows;

    long totalPosition;
    long rowsKept;
    long rowsSkipped;
    /** A name that was not UTF-8, as it was read. */
    @Nullable
    String inCodePage;

    RowCollector(Plan plan) {
        this.plan = plan;
        Columns columns = plan.columns();
        row = new Cells(plan.layout().separator());
        width = plan.layout().headers().size();
        labelFirst = columns.of(Role.TIME) != 0;
        countColumn = columns.of(Role.COUNT);
        withdrawnColumn = columns.of(Role.WITHDRAWN);
        outcomes = new CellMap<>(cells -> newOutcome(false), columns.of(Role.STATUS), columns.of(Role.MODE));
        openOutcomes = new CellMap<>(cells -> newOutcome(true), columns.of(Role.STATUS), columns.of(Role.MODE));
        buckets = new CellMap<>(cells -> newBucket(), columns.of(Role.BY), columns.of(Role.GROUP));
        watchedColumns = columns.possibleStatuses();
        for (int column : watchedColumns) {
            watched.add(new CellMap<>(cells -> cells.text(column), column));
        }
        values = new RowValues(plan);
    }

    /** Returns the block in the high half and, in the low half, the row in it that is being read, from 0. */
    long position() {
        return position;
    }

    /** Places this collector at the first row of a block, even one that could not be filled. */
    void moveTo(int block) {
        position = (long) block << 32;
    }

    /** Reads the block that it was {@linkplain #moveTo moved to}, and returns the number of its rows, blank ones included. */
    int read(Block block) {
        row.start(block.bytes, block.length, true);
        while (row.nextRow()) {
            int filled = row.width();
            if (filled > 0) {
                checkWidth(filled);
                if (collect()) {
                    rowsKept++;
                } else {
                    rowsSkipped++;
                }
            }
            position++;
        }
        return (int) position;
    }

    Stream<Outcome> outcomes() {
        return Stream.concat(outcomes.values().stream(), openOutcomes.values().stream())
                .filter(outcome -> !outcome.incomplete);
    }

    List<Bucket> buckets() {
        return buckets.values();
    }

    /** Returns the values of the {@code i}-th of the {@link Columns#possibleStatuses}, or enough to rule it out. */
    List<String> watchedValues(int i) {
        return watched.get(i).values();
    }

    boolean sawLongTime() {
        return values.sawLongTime;
    }

    long units() {
        return units;
    }

    private void checkWidth(int filled) {
        if (filled > width) {
            throw wrongWidth(
                    filled,
                    "Put quotes around a cell that holds the delimiter, or name the delimiter with --delimiter.");
        }
        if (filled < width && plan.layout().separator().aligned() && !lacksOnlyItsMode(filled)) {
            throw wrongWidth(filled, "Aligned text cannot show which is blank: write NA there, or save it as CSV.");
        }
    }

    private boolean lacksOnlyItsMode(int filled) {
        Columns columns = plan.columns();
        if (filled != width - 1
                || !columns.has(Role.STATUS)
                || Headers.rank(plan.layout().headers().get(filled), Role.MODE) == Headers.NO_MATCH) {
            return false;
        }
        String status = Labels.code(row.text(columns.of(Role.STATUS)));
        return Vocabulary.saysCensored(status) || Vocabulary.suggestsCensored(status);
    }

    private Problem wrongWidth(int filled, String cure) {
        return new Problem("the row has " + Words.count(filled, "cell") + " but the header has " + width + ". " + cure);
    }

    private boolean collect() {
        double time = values.time(row);
        long count = countColumn < 0 ? 1 : values.count(row, countColumn, RowValues.MISSING);
        long withdrawn = withdrawnColumn < 0 ? 0 : values.count(row, withdrawnColumn, 0);
        if (time == RowValues.MISSING || count == RowValues.MISSING || withdrawn == RowValues.MISSING) {
            return false;
        }
        Bucket bucket = buckets.get(row);
        if (bucket.incomplete) {
            return false;
        }
        Outcome outcome = (values.openEnded ? openOutcomes : outcomes).get(row);
        if (outcome.incomplete) {
            return false;
        }
        units += count + withdrawn;
        if (units > Limits.UNITS) {
            throw Limits.manyUnits();
        }
        if (labelFirst && (row.isWord(0, "total") || row.isWord(0, "sum") || row.isWord(0, "grand total"))) {
            totalRows++;
            totalPosition = position;
        }
        outcome.units += count;
        bucket.rows().failed(time, outcome.provisionalName, count);
        if (withdrawn > 0) {
            bucket.rows().censored(time, withdrawn);
        }
        for (int i = 0; i < watchedColumns.length; i++) {
            if (watched.get(i).values().size() <= 4 * FEW_VALUES) {
                watched.get(i).get(row);
            }
        }
        return true;
    }

    private Outcome newOutcome(boolean openEnded) {
        if (outcomes.values().size() + openOutcomes.values().size() >= MAX_OUTCOMES) {
            throw Limits.manyModes();
        }
        String status = name(Role.STATUS);
        String mode = name(Role.MODE);
        boolean hasStatus = plan.columns().has(Role.STATUS);
        String deciding = hasStatus ? status : mode;
        // A blank mode has a meaning of its own, and so has any value that an option lists or a row with no end.
        boolean meant = (!hasStatus && mode.isEmpty())
                || openEnded
                || Labels.among(deciding, plan.settings().censored)
                || Labels.among(deciding, plan.settings().failed);
        boolean incomplete = !meant && lacks(hasStatus ? Role.STATUS : Role.MODE, deciding);
        return new Outcome(status, mode, openEnded, position, incomplete);
    }

    private Bucket newBucket() {
        String subset = name(Role.BY);
        String group = name(Role.GROUP);
        return new Bucket(subset, group, position, lacks(Role.BY, subset) || lacks(Role.GROUP, group));
    }

    /** Says whether a role's cell is missing. Unless such rows are to be skipped, it refuses one that is. */
    private boolean lacks(Role role, String name) {
        int column = plan.columns().of(role);
        return column >= 0 && Labels.isMissing(name) && values.missing(name, column) == RowValues.MISSING;
    }

    private String name(Role role) {
        int column = plan.columns().of(role);
        String name = Labels.name(row, column);
        if (column >= 0 && inCodePage == null && row.isInCodePage(column)) {
            inCodePage = name;
        }
        return name;
    }
}
